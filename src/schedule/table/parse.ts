// Parses a table row by row.
import { splitRecords } from "../../time/csv.ts";
import { TimeError } from "../../time/error.ts";
import type { DateParser } from "../dates.ts";
import {
  type Days,
  parseOrReport,
  type ScheduleDocument,
  type SourceRecord,
} from "../document.ts";
import { gridItems } from "./grid.ts";
import { openGrid } from "./grid_writer.ts";
import { isGrid, isRule, type TableLayout } from "./layout.ts";
import { RowParser } from "./row.ts";
import { TableWriter } from "./writer.ts";

export function parseTable(
  text: string,
  layout: TableLayout,
  dates: DateParser,
  linesBefore = 0,
  heading?: Days,
): ScheduleDocument {
  const table = new RowParser(layout, dates);
  const writer = new TableWriter(table, heading);
  const problems: ScheduleDocument["problems"] = [];
  const hasDayCells = (layout.date ?? layout.weekday) !== undefined;
  let [context, above] = [heading, heading];

  const records = Array.from(splitRecords(text, layout.delimiter), (row) => {
    const { cells, text, line } = row;
    const kept = (): SourceRecord => ({
      text,
      line: line + linesBefore,
      items: [],
      context,
      create: writer.creator(context),
    });
    const values = cells.map((_, i) => table.valueIn(cells, i));
    const isHeaderAgain = layout.headings.some(Boolean) &&
      layout.headings.every((name, i) => name === values[i]);
    if (
      line < layout.firstLine || /^\s*#\s/.test(text) || isRule(row) ||
      isHeaderAgain || !values.some(Boolean)
    ) return kept();
    return parseOrReport(kept(), problems, () => {
      if (values.slice(layout.headings.length).some(Boolean)) {
        throw new TimeError(
          text,
          `it has more than ${layout.headings.length} cells; put quotes around the label`,
        );
      }
      const [only, another] = values.filter(Boolean);
      if (!another && dates.areDays(only)) {
        context = above = dates.parseDays(only);
        return kept();
      }
      if (isGrid(layout)) {
        return { ...kept(), items: gridItems(table, cells, context) };
      }
      // A spreadsheet's merged cells have the date only in their first row.
      const isDitto = hasDayCells && !table.daysIn(cells).days &&
        above !== undefined;
      const timing = table.timingOf(
        table.valueIn(cells, layout.start),
        cells,
        isDitto ? above : context,
      );
      above = timing.days;
      return { ...writer.record(cells, timing, context), isDitto };
    });
  });
  return {
    records,
    problems,
    ...layout.dayColumns && { open: (day) => openGrid(table, records, day) },
  };
}
