// A whole table, row by row.
import { TimeError } from "../../time/error.ts";
import { splitRecords } from "./csv.ts";
import type { Dates } from "./dates.ts";
import {
  type Days,
  type Document,
  orProblem,
  type SourceRecord,
} from "./document.ts";
import { gridItems, openGrid } from "./grid.ts";
import { Table } from "./table.ts";
import { isGrid, isRule, type Shape } from "./table_shape.ts";

export function readTable(
  text: string,
  shape: Shape,
  dates: Dates,
  linesBefore = 0,
  heading?: Days,
): Document {
  const table = new Table(shape, dates, heading);
  const problems: Document["problems"] = [];
  const hasDayCells = (shape.date ?? shape.weekday) !== undefined;
  let [context, above] = [heading, heading];

  const records = Array.from(splitRecords(text, shape.delimiter), (row) => {
    const { cells, text, line } = row;
    const kept = (): SourceRecord => ({
      text,
      line: line + linesBefore,
      items: [],
      context,
      create: table.creator(context),
    });
    const values = cells.map((_, i) => table.valueIn(cells, i));
    const isHeaderAgain = shape.headings.some(Boolean) &&
      shape.headings.every((name, i) => name === values[i]);
    if (
      line < shape.firstLine || /^\s*#\s/.test(text) || isRule(row) ||
      isHeaderAgain || !values.some(Boolean)
    ) return kept();
    return orProblem(kept(), problems, () => {
      if (values.slice(shape.headings.length).some(Boolean)) {
        throw new TimeError(
          text,
          `it has more than ${shape.headings.length} cells; put quotes around the label`,
        );
      }
      const [only, another] = values.filter(Boolean);
      if (!another && dates.areDays(only)) {
        context = above = dates.readDays(only);
        return kept();
      }
      if (isGrid(shape)) {
        return { ...kept(), items: gridItems(table, cells, context) };
      }
      // A spreadsheet's merged cells have the date only in their first row.
      const isDitto = hasDayCells && !table.daysIn(cells).days &&
        above !== undefined;
      const timing = table.timingOf(
        table.valueIn(cells, shape.start),
        cells,
        isDitto ? above : context,
      );
      above = timing.days;
      return { ...table.record(cells, timing, context), isDitto };
    });
  });
  return {
    records,
    problems,
    ...shape.dayColumns && { open: (day) => openGrid(table, records, day) },
  };
}
