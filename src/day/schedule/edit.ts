import { TimeError } from "../../time/error.ts";
import { readSpan, type Span } from "../../time/range.ts";
import { DAY, MINUTE, modulo } from "../../time/time.ts";
import {
  type Document,
  isOn,
  readWhen,
  type ScheduleOptions,
  type SourceRecord,
  type When,
} from "./entry.ts";
import { wholeTimes } from "./jotted.ts";
import { readSource } from "./parse.ts";
import {
  changesOf,
  entriesOf,
  isOnOff,
  type Programme,
  type Step,
} from "./programme.ts";

/** `{ set: "06:20-08:30=1" }`, or `{ clear: "07:00" }` with a time or a range. */
export type ScheduleEdit = { readonly set: string } | {
  readonly clear: string;
};

interface Edit {
  readonly text: string;
  readonly when: When;
  /** Unset for a clearing. */
  readonly value?: string;
}

const MINUTES = DAY / MINUTE;

function readEdit(edit: ScheduleEdit, options: ScheduleOptions): Edit {
  const text = "set" in edit ? edit.set : edit.clear;
  const [, times, value] = "set" in edit
    ? /^([^=]*)=\s*(\S.*)$/.exec(text) ?? []
    : [text, text];
  if (times === undefined) {
    throw new TimeError(text, "expected RANGE=VALUE, as in 06:20-08:30=1");
  }
  const [start, end] = wholeTimes(times.trim()) ?? [];
  return {
    text,
    value,
    when: start ? readWhen(start, end, options) : readSpan(times, options),
  };
}

function nothingThere({ text }: Edit): TimeError {
  return new TimeError(text, "there is nothing to clear at that time");
}

function valuesFor(
  { text, value, when }: Edit,
  steps: readonly Step[],
): number[] {
  const fields = value!.trim().replace(/^on$/i, "1").replace(/^off$/i, "0")
    .split(/[,/]/);
  const count = steps[0]?.values.length ?? Math.min(2, fields.length);
  if (
    fields.length !== count ||
    !fields.every((field) => /^ ?-?\d{1,9}(\.\d+)?$/.test(field))
  ) {
    throw new TimeError(
      text,
      `this programme takes ${count > 1 ? "HIGH,LOW" : "one number"}`,
    );
  }
  if (when.end === undefined) {
    throw new TimeError(text, "a programme needs a range");
  }
  return fields.map(Number);
}

function editSteps(
  steps: readonly Step[],
  edit: Edit,
  switches: boolean,
): Step[] {
  const holding = (minute: number) =>
    (steps.findLast((step) => step.minute <= modulo(minute, MINUTES)) ??
      steps.at(-1))?.values;
  let { when } = edit;
  let values: readonly number[];
  if (edit.value !== undefined) values = valuesFor(edit, steps);
  else {
    const entries = entriesOf(steps);
    const entry = entries.find((entry) => isOn(entry, when.start));
    const isMoment = when.end === undefined;
    if (
      !entry || (isMoment && (switches ? !entry.value : entries.length < 2))
    ) throw nothingThere(edit);
    if (isMoment) when = entry;
    // A switch goes off; a level carries on from before.
    values = switches ? [0] : holding(when.start / MINUTE - 1)!;
  }
  if (when.start % MINUTE || when.end! % MINUTE) {
    throw new TimeError(edit.text, "a programme has whole minutes");
  }

  const day = Array.from({ length: MINUTES }, (_, minute) => ({
    minute,
    values: isOn(when, minute * MINUTE)
      ? values
      : holding(minute) ?? values.map(() => 0),
  }));
  const changes = changesOf(day);
  const keepsMidnight = (steps[0]?.minute ?? 0) === 0 && changes[0].minute > 0;
  return keepsMidnight ? [day[0], ...changes] : changes;
}

function editProgramme({ steps, write }: Programme, edits: Edit[]): string {
  const switches = isOnOff(steps);
  return write(
    edits.reduce((steps, edit) => editSteps(steps, edit, switches), steps),
  );
}

/** The same span yesterday, today and tomorrow. */
function repeats({ start, end }: Span): Span[] {
  return [-DAY, 0, DAY].map((shift) => ({
    start: start + shift,
    end: end + shift,
  }));
}

function fromMidnight({ start, end }: Span): Span {
  const first = modulo(start, DAY);
  return end - start >= DAY
    ? { start: 0, end: DAY }
    : { start: first, end: first + end - start };
}

/** What is left of a record's span outside another. */
function cutOut(record: SourceRecord, hole: Span): SourceRecord[] {
  const entry = record.entry!;
  const pieces = repeats(hole).reduce(
    (pieces, { start, end }) =>
      pieces.flatMap((piece) => [
        { start: piece.start, end: Math.min(piece.end, start) },
        { start: Math.max(piece.start, end), end: piece.end },
      ]).filter((piece) => piece.start < piece.end),
    [entry as Span],
  );
  if (pieces[0]?.start === entry.start && pieces[0].end === entry.end) {
    return [record];
  }
  return pieces.map(fromMidnight)
    .map((when) => ({
      ...record,
      text: record.retime!(when),
      entry: { ...entry, ...when },
    }));
}

function clearRecords(records: SourceRecord[], edit: Edit): SourceRecord[] {
  const { when } = edit;
  if (when.end !== undefined) {
    return records.flatMap((record) => {
      if (!record.entry) return record;
      if (record.entry.end !== undefined) return cutOut(record, when as Span);
      return isOn(when, record.entry.start) ? [] : record;
    });
  }
  const kept = records.filter(({ entry }) =>
    !entry || !isOn(entry, when.start)
  );
  if (kept.length === records.length) throw nothingThere(edit);
  return kept;
}

function setRecord(
  records: SourceRecord[],
  { when, value }: Edit,
  create: Document["create"],
): SourceRecord[] {
  let added = create(when, value!);
  let rest = records;
  if (when.end !== undefined) {
    const { label, row } = added.entry!;
    const isNeighbour = ({ entry }: SourceRecord) =>
      entry?.end !== undefined && entry.row === row;
    let span = when as Span;
    rest = records.flatMap((record) => {
      if (!isNeighbour(record)) return record;
      const touching = repeats(record.entry as Span).filter(({ start, end }) =>
        start <= when.end! && end >= when.start
      );
      if (record.entry!.label !== label || touching.length === 0) {
        return cutOut(record, when as Span);
      }
      span = {
        start: Math.min(span.start, touching[0].start),
        end: Math.max(span.end, touching.at(-1)!.end),
      };
      // Its comment or other columns live on in the merged record.
      added = record;
      return [];
    });
    span = fromMidnight(span);
    added = {
      ...added,
      text: added.retime!(span),
      entry: { ...added.entry!, ...span },
    };
  }
  const later = rest.findIndex(({ entry }) =>
    entry && entry.start > added.entry!.start
  );
  const end = rest.findLastIndex(({ text }) => text.trim()) + 1;
  return rest.toSpliced(later < 0 ? end : later, 0, added);
}

/**
 * Inserts and removes intervals, splitting and merging their neighbours, and
 * returns the schedule in the form that it came in.
 *
 * @example
 * ```ts
 * import { editSchedule } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const edited = editSchedule("[[0,0,0]]", [{ set: "06:20-08:30=1" }]);
 * assertEquals(edited, "[[0,0,0],[6,20,1],[8,30,0]]");
 * ```
 *
 * @throws {TimeError} If an edit or any line cannot be read.
 */
export function editSchedule(
  text: string,
  edits: readonly ScheduleEdit[],
  options: ScheduleOptions = {},
): string {
  const source = readSource(text, options);
  const [problem] = source.problems;
  if (problem) throw new TimeError(`line ${problem.line}`, problem.message);
  const checked = edits.map((edit) => readEdit(edit, options));
  const edited = "steps" in source
    ? editProgramme(source, checked)
    : checked.reduce(
      (records, edit) =>
        edit.value === undefined
          ? clearRecords(records, edit)
          : setRecord(records, edit, source.create),
      source.records,
    ).map(({ text }) => text).join("\n");
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + edited.replaceAll("\n", /\r\n?|\n/.exec(text)?.[0] ?? "\n");
}
