// CSV and TSV as spreadsheets save them.
import { TimeError } from "../../time/error.ts";
import { type CsvRecord, splitRecords, toCell, valueOf } from "./csv.ts";
import {
  type Document,
  endText,
  readRecords,
  type ScheduleOptions,
  type SourceRecord,
  timeText,
  type When,
  whenText,
} from "./entry.ts";
import { wholeTimes } from "./jotted.ts";
import { readWhen } from "./when.ts";

/** Where each field is; -1 if it is absent. */
interface Shape {
  readonly delimiter: string;
  readonly firstLine: number;
  readonly width: number;
  readonly start: number;
  readonly end: number;
  readonly label: number;
  readonly row: number;
}

const RECORDS_SEARCHED = 30;
// For each field, its likeliest headings first.
const HEADINGS = {
  start: [
    /^((start|begin)(s|n|ning)?( ?(time|at|zeit))?|from|von|début|inicio)$/,
    /^(time|when)$/,
  ],
  end: [/^((end|finish|stop)(s|e)?( ?(time|at|zeit))?|to|until|bis|fin)$/],
  label: [
    /^(label|title|event|activity|task|subject|summary|what)$/,
    /^(name|description)$/,
  ],
  row: [
    /^(row|lane|track)( name)?$/,
    /^(group|room|who|person|resource|category|name)$/,
  ],
};

function complete(record: CsvRecord, found: Omit<Shape, "width">): Shape {
  const { start, end, label, row } = found;
  const spare = record.cells.map((_, i) => i)
    .filter((i) =>
      ![start, end, label, row].includes(i) && valueOf(record.cells[i])
    );
  return {
    ...found,
    width: record.cells.length,
    label: label >= 0 ? label : spare.shift() ?? -1,
    row: label < 0 && row < 0 && spare.length === 1 ? spare[0] : row,
  };
}

function shapeFromHeader(
  record: CsvRecord,
  delimiter: string,
): Shape | undefined {
  const names = record.cells.map((cell) =>
    valueOf(cell).toLowerCase().replace(/[\s_-]+/g, " ")
  );
  const find = (patterns: RegExp[], taken = -1) =>
    patterns.map((pattern) =>
      names.findIndex((name, i) => i !== taken && pattern.test(name))
    )
      .find((index) => index >= 0) ?? -1;
  const start = find(HEADINGS.start);
  if (start < 0 || names.length < 2 || names.some((name) => /^\d/.test(name))) {
    return undefined;
  }
  const label = find(HEADINGS.label);
  const columns = {
    start,
    end: find(HEADINGS.end),
    label,
    row: find(HEADINGS.row, label),
  };
  return complete(record, {
    delimiter,
    firstLine: record.line + 1,
    ...columns,
  });
}

/** Without a header that we know, the times are the start and then the end. */
function shapeFromData(
  records: CsvRecord[],
  delimiter: string,
): Shape | undefined {
  for (const record of records) {
    const times = record.cells.flatMap((cell, i) =>
      wholeTimes(valueOf(cell)) ? [i] : []
    );
    const isBare = (i: number) => /^\d{1,2}$/.test(valueOf(record.cells[i]));
    const [start, end] = times.length > 2
      ? times.filter((i) => !isBare(i))
      : times;
    if (end === undefined || (isBare(end) && !isBare(start))) continue;
    const first = records.find(({ cells }) =>
      cells.length > end && /\d/.test(cells[start] + cells[end])
    )!;
    return complete(record, {
      delimiter,
      firstLine: (first ?? record).line,
      start,
      end,
      label: -1,
      row: -1,
    });
  }
}

export function findShape(text: string): Shape | undefined {
  const samples = [..."\t;,|"].map((delimiter) => {
    const records: CsvRecord[] = [];
    for (const record of splitRecords(text, delimiter)) {
      if (/^\s*(#\s|$)/.test(record.text)) continue;
      if (records.push(record) === RECORDS_SEARCHED) break;
    }
    return { delimiter, records };
  });
  return [
    ...samples.flatMap(({ delimiter, records }) =>
      records.map((record) => shapeFromHeader(record, delimiter))
    ),
    ...samples.map(({ delimiter, records }) =>
      shapeFromData(records, delimiter)
    ),
  ].find((shape) => shape !== undefined);
}

function withTimes(cells: string[], shape: Shape, when: When): string {
  const changed = [...cells];
  changed[shape.start] = shape.end < 0 ? whenText(when) : timeText(when.start);
  if (shape.end >= 0) {
    changed[shape.end] = when.end === undefined ? "" : endText(when.end);
  }
  return changed.join(shape.delimiter);
}

function recordOf(cells: string[], shape: Shape, when: When): SourceRecord {
  const [label, row] = [shape.label, shape.row].map((i) =>
    valueOf(cells[i]).replace(/\s+/g, " ")
  );
  return {
    text: cells.join(shape.delimiter),
    entry: { ...when, label, ...row && { row } },
    retime: (when) => withTimes(cells, shape, when),
  };
}

function readRow(
  { cells, text }: CsvRecord,
  shape: Shape,
  options: ScheduleOptions,
): SourceRecord {
  const [start, end] = [valueOf(cells[shape.start]), valueOf(cells[shape.end])];
  if (!start) throw new TimeError(text, "it has no start");
  if (cells.slice(shape.width).some((cell) => valueOf(cell))) {
    throw new TimeError(
      text,
      `it has more than ${shape.width} cells; put quotes around the label`,
    );
  }
  const times = (!end && wholeTimes(start)) || [start, end];
  return recordOf(cells, shape, readWhen(times[0], times[1], options));
}

export function readTable(
  text: string,
  shape: Shape,
  options: ScheduleOptions,
): Document {
  const { records, problems } = readRecords(
    splitRecords(text, shape.delimiter),
    ({ line, text, cells }) =>
      line < shape.firstLine || /^\s*#\s/.test(text) ||
      !cells.some((cell) => valueOf(cell)),
    (record) => readRow(record, shape, options),
  );

  function create(when: When, value: string): SourceRecord {
    const comma = shape.row < 0 ? value.length : value.lastIndexOf(",");
    if (comma < 0) {
      throw new TimeError(value, "this table has rows; write LABEL,ROW");
    }
    if (shape.label < 0) {
      throw new TimeError(value, "this table has no column for labels");
    }
    const cells = new Array<string>(shape.width).fill("");
    cells[shape.label] = toCell(value.slice(0, comma), shape.delimiter);
    if (shape.row >= 0) {
      cells[shape.row] = toCell(value.slice(comma + 1), shape.delimiter);
    }
    return {
      ...recordOf(cells, shape, when),
      text: withTimes(cells, shape, when),
    };
  }
  return { records, problems, create };
}
