import { momentOf } from "../../time/read/moment.ts";
import type { TimeInput } from "../../time/reckon/arithmetic.ts";
import { DAY, modulo, sinceMidnight } from "../../time/time.ts";
import { type DatedMoment, toWall } from "../../time/zone/wall_clock.ts";
import { isOn, type Schedule, type ScheduleEntry } from "./entry.ts";

/** What a schedule has at one time of day. */
export interface Agenda {
  /** What is on. A moment is on for one minute. */
  readonly current: readonly ScheduleEntry[];
  /** What starts soonest of the rest, which may be on a later day. */
  readonly next: readonly ScheduleEntry[];
}

/**
 * What is on at a time of day, and what is next.
 *
 * @example
 * ```ts
 * import { agendaAt, parseSchedule } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const { current, next } = agendaAt(parseSchedule("10pm-6am Sleep\n7:00 Run"), "3am");
 * assertEquals([current[0].label, next[0].label], ["Sleep", "Run"]);
 * ```
 */
export function agendaAt(schedule: Schedule, time: TimeInput): Agenda {
  return agendaAfter(schedule, offsetOf(schedule, time));
}

/** How long it is until an entry starts; below zero if it has a date and is past. */
export function waitFor({ start, date }: ScheduleEntry, at: number): number {
  return date === undefined ? modulo(start - at, DAY) : start - at;
}

/** The same at some milliseconds after the schedule's first midnight, or before it. */
export function agendaAfter(
  { entries, later = [] }: Schedule,
  at: number,
): Agenda {
  const waiting = [...entries, ...later].filter((entry) =>
    !isOn(entry, at) && waitFor(entry, at) >= 0
  );
  const soonest = Math.min(...waiting.map((entry) => waitFor(entry, at)));
  return {
    current: entries.filter((entry) => isOn(entry, at)),
    next: waiting.filter((entry) => waitFor(entry, at) === soonest),
  };
}

/** The milliseconds from a schedule's first midnight to a time. */
export function offsetOf({ date }: Schedule, at: TimeInput): number {
  const moment = momentOf(at);
  return date !== undefined && moment.year !== undefined
    ? toWall(moment as DatedMoment) - Date.parse(date)
    : sinceMidnight(moment);
}
