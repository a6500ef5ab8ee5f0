// A schedule as it was written, so that an edit can keep all that it does not change.
import { TimeError } from "../time/error.ts";
import type { Weekdays } from "../time/parse/day_words.ts";
import type { EntryTimes, ScheduleProblem } from "./entry.ts";

/** Days are the wall times of their midnights. With `weekdays`, those from `first` to `last`. */
export interface Days {
  readonly first?: number;
  readonly last?: number;
  readonly weekdays?: Weekdays;
}

/** Its times count from the midnight of each of its days; without any, of every day. */
export interface Timing extends EntryTimes {
  readonly days?: Days;
  readonly zone?: string;
  readonly allDay?: boolean;
}

export interface Item extends Timing {
  readonly label: string;
  readonly row?: string;
}

/** A line or a table's row. */
export interface SourceRecord {
  readonly text: string;
  readonly line?: number;
  /** Several only in a grid. */
  readonly items: readonly Item[];
  /** The day that it takes from a line above, or gives to those below. */
  readonly context?: Days;
  /** Whether its day is that of the row before, whichever that is. */
  readonly isDitto?: boolean;
  /** What it has besides its times and label: a comment, or other cells. */
  readonly notes?: readonly string[];
  /** The same record at other times, or with other notes. */
  rewrite?(timing: Timing, notes?: readonly string[]): SourceRecord;
  /** A new record to stand after this one, from the text after the `=` of an edit. */
  create(timing: Timing, value: string): SourceRecord;
}

export interface ScheduleDocument {
  readonly records: SourceRecord[];
  readonly problems: ScheduleProblem[];
  /** For a grid: a record for each cell of one day, and how to put them back. */
  open?(
    day: number,
  ): {
    records: SourceRecord[];
    close(records: SourceRecord[]): SourceRecord[];
  };
}

/** Reads a record; a bad one is kept as it is, and noted as a problem. */
export function parseOrReport(
  kept: SourceRecord,
  problems: ScheduleProblem[],
  read: () => SourceRecord,
): SourceRecord {
  try {
    return { line: kept.line, ...read() };
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    problems.push({ line: kept.line!, message: error.message });
    return kept;
  }
}

export function isSameDays(a?: Days, b?: Days): boolean {
  return a?.first === b?.first && a?.last === b?.last &&
    a?.weekdays === b?.weekdays;
}

/** An edit that has been read. */
export interface Edit {
  readonly text: string;
  readonly when: EntryTimes;
  /** Unset for a clearing. */
  readonly value?: string;
}

export function nothingToClear({ text }: Edit): TimeError {
  return new TimeError(text, "there is nothing to clear at that time");
}
