import type { ParseOptions } from "../time/options.ts";
import { DAY, MINUTE, modulo } from "../time/time.ts";

/** One thing in a day. Times are milliseconds since the midnight that starts the schedule. */
export interface ScheduleEntry {
  /** When it starts. */
  readonly start: number;
  /** When it ends; unset for a moment. Without dates, more than a day if it runs past midnight. */
  readonly end?: number;
  /** Its name. For a programme: `on`, `off`, or the values. */
  readonly label: string;
  /** The row that a table puts it in. */
  readonly row?: string;
  /** A programme's value, or the higher of its two. */
  readonly value?: number;
  /** The lower of a programme's two values. */
  readonly low?: number;
  /** In a schedule with dates, the day of `start`: `2026-03-16`. */
  readonly date?: string;
  /** It fills whole days. */
  readonly allDay?: boolean;
  /** Its real start, if that is before the days shown: `2026-03-15T22:00`. */
  readonly since?: string;
  /** Its real end, if that is after them. */
  readonly until?: string;
}

/** A line that could not be read. */
export interface ScheduleProblem {
  /** Its number, from 1. */
  readonly line: number;
  /** The text and the cause. */
  readonly message: string;
}

/** A day's entries, in order of their start. Without `date`, they are the same every day. */
export interface Schedule {
  /** What could be read. */
  readonly entries: readonly ScheduleEntry[];
  /** What could not. */
  readonly problems: readonly ScheduleProblem[];
  /** The day, if entries have dates or weekdays: `2026-03-16`. */
  readonly date?: string;
  /** How many days it covers, if more than that one. */
  readonly days?: number;
  /** What starts first after its end. */
  readonly later?: readonly ScheduleEntry[];
  /** How many other days, or days of the week, have entries. */
  readonly otherDays?: number;
  /** There are still more than `otherDays`, as some entries repeat. */
  readonly repeats?: boolean;
}

/** How to read a schedule, and which day of it to take. */
export interface ScheduleOptions
  extends Pick<ParseOptions, "meridiem" | "locale" | "now" | "onWarning"> {
  /** Any date, such as `2026-03-16` or `friday`. Default: today, else the next day with entries, else the last. */
  readonly date?: string;
  /** How many days to take from there, up to 366. Default: 1. */
  readonly days?: number;
  /** The zone to show it in, and that of entries which name none. Default: the system's. */
  readonly timeZone?: string;
}

export type EntryTimes = Pick<ScheduleEntry, "start" | "end">;

export const MAX_ENTRIES = 2000;
export const MAX_SCHEDULE_BYTES = 1 << 20;

export function checkCount(count: number): void {
  if (count > MAX_ENTRIES) {
    throw new RangeError(`A schedule can show at most ${MAX_ENTRIES} entries`);
  }
}

/** An entry without a date comes round again each day. */
export function isActiveAt(
  { start, end, date }: EntryTimes & { date?: string },
  time: number,
): boolean {
  const since = date === undefined ? modulo(time - start, DAY) : time - start;
  // A moment is on for the minute that it names.
  return since >= 0 && since < (end === undefined ? MINUTE : end - start);
}

export function entryName({ label, row }: ScheduleEntry): string {
  return (label || "untitled") + (row ? ` (${row})` : "");
}
