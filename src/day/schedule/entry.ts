import { TimeError } from "../../time/error.ts";
import type { ParseOptions } from "../../time/options.ts";
import { clockText, DAY, MINUTE, modulo, timeAt } from "../../time/time.ts";

/** One thing in a day. Times are milliseconds since midnight. */
export interface ScheduleEntry {
  /** When it starts. */
  readonly start: number;
  /** When it ends: more than a day if it runs past midnight, unset for a moment. */
  readonly end?: number;
  /** Its name. For a programme: `on`, `off`, or the values. */
  readonly label: string;
  /** The row that a table puts it in. */
  readonly row?: string;
  /** A programme's value, or the higher of its two. */
  readonly value?: number;
  /** The lower of a programme's two values. */
  readonly low?: number;
}

/** A line that could not be read. */
export interface ScheduleProblem {
  /** Its number, from 1. */
  readonly line: number;
  /** The text and the cause. */
  readonly message: string;
}

/** A day's entries, in order of their start. */
export interface Schedule {
  /** What could be read. */
  readonly entries: readonly ScheduleEntry[];
  /** What could not. */
  readonly problems: readonly ScheduleProblem[];
}

/** How to read the times in a schedule. */
export type ScheduleOptions = Pick<ParseOptions, "meridiem" | "locale">;

export type When = Pick<ScheduleEntry, "start" | "end">;

/** A line or table row as it was written, so that an edit can keep it. */
export interface SourceRecord {
  readonly text: string;
  readonly entry?: ScheduleEntry;
  /** The same record at other times. */
  retime?(when: When): string;
}

/** A schedule in plain text or a table. */
export interface Document {
  readonly records: SourceRecord[];
  readonly problems: ScheduleProblem[];
  /** The record for a new entry, from the text after the `=` of an edit. */
  create(when: When, value: string): SourceRecord;
}

const MOST_ENTRIES = 2000;
export const LARGEST_SCHEDULE = 1 << 20;

export function checkCount(count: number): void {
  if (count > MOST_ENTRIES) {
    throw new RangeError(`A schedule can have at most ${MOST_ENTRIES} entries`);
  }
}

/** Reads each record that is not passed over; a bad one is kept, as a problem. */
export function readRecords<T extends { line: number; text: string }>(
  written: Iterable<T>,
  isPassedOver: (record: T) => boolean,
  read: (record: T) => SourceRecord,
): Pick<Document, "records" | "problems"> {
  const problems: ScheduleProblem[] = [];
  let count = 0;
  const records = Array.from(written, (record) => {
    const { line, text } = record;
    if (isPassedOver(record)) return { text };
    checkCount(++count);
    try {
      return read(record);
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      problems.push({ line, message: error.message });
      return { text };
    }
  });
  return { records, problems };
}

export function timeText(time: number): string {
  return clockText(timeAt(time));
}

export function endText(end: number): string {
  return end === DAY ? "24:00" : timeText(end);
}

export function whenText({ start, end }: When): string {
  return timeText(start) + (end === undefined ? "" : `-${endText(end)}`);
}

export function isOn({ start, end }: When, time: number): boolean {
  // A moment is on for the minute that it names.
  return modulo(time - start, DAY) < (end === undefined ? MINUTE : end - start);
}

/** An edit that has been read. */
export interface Edit {
  readonly text: string;
  readonly when: When;
  /** Unset for a clearing. */
  readonly value?: string;
}

export function nothingThere({ text }: Edit): TimeError {
  return new TimeError(text, "there is nothing to clear at that time");
}
