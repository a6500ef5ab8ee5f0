// Detects whether a text is a table, where its rows begin, and what its columns
// are.
import { cellValue, type CsvRecord, splitRecords } from "../../time/csv.ts";
import { WEEKDAYS } from "../../time/english.ts";
import { parseWeekdayNames } from "../../time/parse/day_words.ts";
import { listSome, quote } from "../../time/quote.ts";
import type { DateParser } from "../dates.ts";
import { timesAtStart } from "../line_times.ts";
import { bodyOf } from "../notes/entry_line.ts";
import {
  type Column,
  contentOf,
  contentOfCell,
  holdsTimes,
  type Roles,
  rolesOf,
} from "./columns.ts";
import { namesExtra, parseHeading } from "./headings.ts";

export interface TableLayout extends Roles {
  readonly delimiter: string;
  readonly firstLine: number;
  readonly headings: readonly string[];
  /** For a grid: the columns whose headings are days, or else times. */
  readonly dayColumns?: ReadonlyMap<number, string>;
  readonly timeColumns?: readonly number[];
  /**
   * For a grid, the columns that are rooms or tracks. Each becomes a row of the
   * picture.
   */
  readonly rowColumns?: readonly number[];
  /** Whether dates go with times that have AM or PM. */
  readonly is12Hour: boolean;
}

const RECORDS_SEARCHED = 40;
const ROWS_SAMPLED = 30;

export function isGrid(
  { dayColumns, timeColumns, rowColumns }: TableLayout,
): boolean {
  return (dayColumns ?? timeColumns ?? rowColumns) !== undefined;
}

export function isRule({ cells }: CsvRecord): boolean {
  return cells.every((cell) => /^\s*(:?-[-+]*:?|```\w*)?\s*$/.test(cell));
}

/**
 * Returns the headings that are days, by column. A name such as "mar" counts
 * only if its neighbours are days too.
 */
function dayHeadings(
  names: readonly string[],
  dates: DateParser,
): Map<number, string> {
  const others = [...names.entries()].slice(1).filter(([, name]) => name);
  const weekdays = others.length > 1 &&
    parseWeekdayNames(
      others.map(([, name]) => name),
      dates.options.userLocale(),
    );
  return new Map(
    weekdays
      ? others.map(([i], nth) => [i, WEEKDAYS[weekdays[nth]]])
      : [...names.entries()].filter(([, name]) => dates.areDays(name)),
  );
}

function layoutBelow(
  header: CsvRecord | undefined,
  rows: CsvRecord[],
  delimiter: string,
  dates: DateParser,
): { layout: TableLayout; unused: Column[] } | undefined {
  const headings = (header ?? rows[0]).cells.map((cell) =>
    header ? cellValue(cell, delimiter) : ""
  );
  // A row with one cell may be the heading of a day.
  const full = rows.filter(({ cells }) =>
    cells.filter((cell) => cell.trim()).length > 1
  );
  const cellsOf = (index: number) =>
    (full.length > 0 ? full : rows).map(({ cells }) =>
      cellValue(cells[index], delimiter)
    ).filter(Boolean);
  const days = dayHeadings(headings, dates);
  const times = [...headings.keys()].filter((i) =>
    contentOfCell(headings[i], dates) === "time"
  );
  const inGrid = days.size > 1
    ? [...days.keys()]
    : times.length > 1
    ? times
    : [];
  const columns = headings.map((text, index) => ({
    ...parseHeading(text),
    index,
    first: cellsOf(index)[0],
    content: contentOf(cellsOf(index).slice(0, ROWS_SAMPLED), dates),
  })).filter(({ index }) => !inGrid.includes(index));
  const first = columns.find(({ content }) =>
    content === "date" || content === "weekday"
  );
  const location = columns.find((column) => namesExtra(column, "location"));
  const names = columns.find(({ content }) => content === "text");
  const found = inGrid === times
    ? first &&
      {
        roles: { labels: [], [first.content]: first.index, row: names?.index },
        unused: [],
      }
    : rolesOf(columns);
  if (!found) return undefined;
  const { roles, unused } = found;
  const is12Hour = (roles.date ?? roles.weekday) !== undefined &&
    /\d [AP]M$/.test(cellsOf(roles.start ?? -1)[0] ?? "");
  const rooms = columns.filter(({ text, meanings, content }) =>
    /^\p{L}+[ _]?(\d+|[A-Z])$/u.test(text) &&
    /track|group/.test(`${meanings}`) && /text|empty/.test(content)
  );
  const grid = rooms.length > 1 && inGrid.length === 0
    ? { rowColumns: rooms.map(({ index }) => index) }
    : inGrid === times
    ? { timeColumns: times }
    : inGrid.length > 0
    ? { dayColumns: days }
    : {};
  return {
    layout: {
      ...roles,
      ...grid,
      // In a grid the cells are the labels, so a location column is never needed as one.
      ...Object.keys(grid).length > 0 && { location: location?.index },
      delimiter,
      headings,
      is12Hour,
      firstLine: header ? header.line + 1 : rows[0].line,
    },
    unused,
  };
}

/**
 * Whether a row is a known header: it names a start or date column, or it heads
 * a grid.
 */
function isHeader(
  { cells }: CsvRecord,
  next: CsvRecord | undefined,
  delimiter: string,
  dates: DateParser,
): boolean {
  const names = cells.map((cell) => cellValue(cell, delimiter));
  const contents = names.map((name) => contentOfCell(name, dates));
  const count = (...wanted: string[]) =>
    contents.filter((content) => wanted.includes(content)).length;
  const below = (i: number) =>
    contentOfCell(cellValue(next?.cells[i], delimiter), dates);
  if (dayHeadings(names, dates).size > 1 && count("time", "stamp") === 0) {
    return names.some((_, i) =>
      contents[i] !== "date" && contents[i] !== "weekday" && below(i) === "time"
    );
  }
  if (
    count("time") > 1 && /text|empty/.test(contents[0]) &&
    /date|weekday/.test(below(0))
  ) return true;
  return names.length > 1 && !names.some((name) => /^\d/.test(name)) &&
    names.map(parseHeading).some(({ meanings, isPlain }, i) =>
      meanings.some((meaning) => /^(start|time|date)$/.test(meaning)) &&
      (/time|stamp|date|weekday/.test(below(i)) ||
        (isPlain && !meanings.includes("date") &&
          /^[^a-z]*$/i.test(cellValue(next?.cells[i]))))
    );
}

/**
 * Finds the first row of a table without a known header. That row has two
 * times, a day and a time, or a time under a heading.
 */
function dataStart(
  records: CsvRecord[],
  delimiter: string,
  dates: DateParser,
): number {
  const isEntryLine = ({ cells: [first] }: CsvRecord) => {
    const { lead, body } = bodyOf(first.trim());
    const times = timesAtStart(body, dates);
    return times?.from.time && (lead !== "" || times.length < body.length);
  };
  if (records.filter(isEntryLine).length * 2 >= records.length) return -1;
  return records.findIndex(({ cells }, i) => {
    const contents = cells.map((cell) =>
      contentOfCell(cellValue(cell, delimiter), dates)
    );
    const count = (wanted: RegExp) =>
      contents.filter((content) => wanted.test(content)).length;
    const hours = cells.filter((cell) =>
      /^\s*([01]?\d|2[0-4])\s*$/.test(cell)
    ).length;
    const hasHeading = i === 1 && records[0].cells.length === cells.length &&
      !/\d|noon|midnight|past|quarter/i.test(records[0].text);
    const startsAtHour = /^\s*([2-9]|1\d|2[0-3])\s*$/.test(
      cells[contents.indexOf("time") - 1] ?? "",
    );
    return count(/time|stamp/) > 1 || startsAtHour ||
      (count(/time|stamp/) === 0 && hours === 2 && cells.length <= 4 &&
        !/\d/.test(cells.filter((cell) => isNaN(+cell)).join())) ||
      (cells.length > 1 && count(/time|stamp/) === 1 &&
        (count(/date|weekday/) > 0 || hasHeading));
  });
}

export function detectTableLayout(
  text: string,
  dates: DateParser,
  delimiters = "\t;,|",
): TableLayout | undefined {
  const samples = [...delimiters].filter((delimiter) =>
    text.includes(delimiter)
  ).map((delimiter) => ({
    delimiter,
    records: splitRecords(text, delimiter).filter((record) =>
      !/^\s*#\s/.test(record.text) && !isRule(record)
    ).toArray(),
  }));
  const byHeader = samples.values().map(({ delimiter, records }) => {
    const at = records.slice(0, RECORDS_SEARCHED).findIndex((record, i) =>
      record.cells.length > 1 &&
      [1, 2].some((below) =>
        isHeader(record, records[i + below], delimiter, dates)
      )
    );
    return at >= 0 &&
      layoutBelow(records[at], records.slice(at + 1), delimiter, dates);
  });
  const byData = samples.values().map(({ delimiter, records }) => {
    const at = dataStart(records.slice(0, RECORDS_SEARCHED), delimiter, dates);
    // An invalid row above the first valid one still belongs to the table, so
    // that it is reported.
    const first = records.findIndex(({ cells, text }, i) =>
      i === at ||
      (cells.length === records[at]?.cells.length && /\d[:.]\d/.test(text))
    );
    return at >= 0 &&
      layoutBelow(undefined, records.slice(first), delimiter, dates);
  });
  const { layout, unused = [] } = byHeader.find(Boolean) ||
    byData.find(Boolean) || {};
  const zoned = layout?.headings[layout.start ?? -1]?.match(
    /\b(UTC|GMT|[ECMP]T|[A-Z]{1,2}[SDE]T)\b/,
  )?.[0];
  if (zoned) {
    dates.options.onWarning?.({
      kind: "zone",
      message:
        `${zoned} in a heading is not used; the times are shown as written`,
    });
  }
  if (unused.length > 0) {
    const names = listSome(
      unused.map((column) =>
        column.text ? quote(column.text) : `${column.index + 1}`
      ),
    );
    dates.options.onWarning?.({
      kind: "column",
      message: `the ${
        unused.some(holdsTimes) ? "times" : "days"
      } in column ${names} are not used; the headings that count are start, end, date and duration`,
    });
  }
  return layout;
}
