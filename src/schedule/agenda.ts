import type { TimeInput } from "../time/arithmetic/arithmetic.ts";
import { toMoment } from "../time/parse/moment.ts";
import { DAY, millisecondsOfDay, modulo } from "../time/time.ts";
import { type DatedMoment, toWall } from "../time/zone/wall_clock.ts";
import { isActiveAt, type Schedule, type ScheduleEntry } from "./entry.ts";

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
  return agendaAfter(schedule, timeInSchedule(schedule, time));
}

/** How long it is until an entry starts; below zero if it has a date and is past. */
export function timeUntil({ start, date }: ScheduleEntry, at: number): number {
  return date === undefined ? modulo(start - at, DAY) : start - at;
}

/** The same at some milliseconds after the schedule's first midnight, or before it. */
export function agendaAfter(
  { entries, later = [] }: Schedule,
  at: number,
): Agenda {
  const waiting = [...entries, ...later].filter((entry) =>
    !isActiveAt(entry, at) && timeUntil(entry, at) >= 0
  );
  const soonest = Math.min(...waiting.map((entry) => timeUntil(entry, at)));
  return {
    current: entries.filter((entry) => isActiveAt(entry, at)),
    next: waiting.filter((entry) => timeUntil(entry, at) === soonest),
  };
}

/** The milliseconds from a schedule's first midnight to a time. */
export function timeInSchedule({ date }: Schedule, at: TimeInput): number {
  const moment = toMoment(at);
  return date !== undefined && moment.year !== undefined
    ? toWall(moment as DatedMoment) - Date.parse(date)
    : millisecondsOfDay(moment);
}
