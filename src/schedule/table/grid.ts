// A table with a column for each day and a row for each time, the other way round, or with a column for each room.
import { splitRecords } from "../../time/csv.ts";
import { TimeError } from "../../time/error.ts";
import { includesWeekday } from "../../time/parse/day_words.ts";
import type {
  Days,
  Item,
  ScheduleDocument,
  SourceRecord,
  Timing,
} from "../document.ts";
import type { Table } from "./row.ts";

const TICK = /^(x|y|yes|true|1|✓|✔)$/i;
const NOTHING = /^(0|n|no|false|[-–—]*)$/i;

export function gridItems(
  table: Table,
  cells: readonly string[],
  context?: Days,
): Item[] {
  const { dayColumns, timeColumns, rowColumns, headings, start, labels } =
    table.layout;
  return (timeColumns ?? rowColumns ?? [...dayColumns!.keys()]).flatMap(
    (index) => {
      const value = table.valueIn(cells, index);
      if (NOTHING.test(value)) return [];
      if (rowColumns) {
        return {
          ...table.timingOf(table.valueIn(cells, start), cells, context),
          label: value,
          row: headings[index],
        };
      }
      const timing = dayColumns
        ? table.timingOf(
          table.valueIn(cells, start),
          cells,
          table.dates.parseDays(dayColumns.get(index)!),
        )
        : table.timingOf(headings[index], cells);
      return {
        ...timing,
        label: TICK.test(value) && table.valueIn(cells, labels[0]) || value,
      };
    },
  );
}

function includes({ first, weekdays }: Days, day: number): boolean {
  return weekdays ? includesWeekday(weekdays, day) : first === day;
}

/** Takes one day's cells out as rows of their own. Those that end up at a row's time go back into it. */
export function openGrid(
  table: Table,
  rows: SourceRecord[],
  day: number,
): ReturnType<NonNullable<ScheduleDocument["open"]>> {
  const { dayColumns, delimiter, headings, start } = table.layout;
  const [column, name] =
    [...dayColumns!].find(([, name]) =>
      includes(table.dates.parseDays(name), day)
    ) ?? [];
  const days = name === undefined ? undefined : table.dates.parseDays(name);
  const cellsOf = (text: string): string[] =>
    splitRecords(text, delimiter).next().value.cells;
  const blank = headings.map(() => "");

  function piece(timing: Timing, label: string): SourceRecord {
    if (!days) {
      throw new TimeError(label, "the grid has no column for that day");
    }
    const cells = table.withCell(
      table.withTimes(blank, { ...timing, days: undefined }),
      column,
      label,
    );
    return {
      text: cells.join(delimiter),
      items: [{ ...timing, days, label }],
      context: days,
      rewrite: (timing) => piece(timing, label),
      create: piece,
    };
  }

  /** The rows without that day, by their times. */
  const slots = new Map<string, SourceRecord>();
  const keyOf = ({ start, end }: Timing) => `${start} ${end}`;
  const records = rows.flatMap((row) => {
    const cells = cellsOf(row.text);
    const [own] = row.items.filter((item) => includes(item.days!, day));
    const isRow = row.line! >= table.layout.firstLine &&
      /\d/.test(table.valueIn(cells, start));
    if (!isRow || TICK.test(table.valueIn(cells, column))) {
      return { ...row, create: piece };
    }
    const record = {
      text: own ? table.withCell(cells, column, "").join(delimiter) : row.text,
      items: row.items.filter((item) => item !== own),
      create: piece,
    };
    slots.set(
      keyOf(table.timingOf(table.valueIn(cells, start), cells, days)),
      record,
    );
    return own ? [record, piece(own, own.label)] : record;
  });

  function close(edited: SourceRecord[]): SourceRecord[] {
    const filled = new Map<SourceRecord, SourceRecord>();
    const loose = edited.filter((record) => {
      const slot = record.rewrite && slots.get(keyOf(record.items[0]));
      if (!slot || filled.has(slot)) return true;
      const cells = cellsOf(slot.text);
      cells[column!] = cellsOf(record.text)[column!];
      filled.set(slot, {
        ...slot,
        text: Array.from(cells, (cell) => cell ?? "").join(delimiter),
        items: [...slot.items, ...record.items],
      });
    });
    return loose.map((record) => filled.get(record) ?? record);
  }
  return { records, close };
}
