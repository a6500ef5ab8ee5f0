// Entries on any days, and the schedule of one day among them.
import { epochOf, type ParseOptions } from "../../time/options.ts";
import { readInstant } from "../../time/read/parse_timestamp.ts";
import { clockText, DAY } from "../../time/time.ts";
import { wallAt } from "../../time/zone/offset.ts";
import {
  dateText,
  dayAt,
  fromWall,
  midnightOf,
} from "../../time/zone/wall_clock.ts";
import { zoneOrSystem } from "../../time/zone/zone.ts";
import {
  checkCount,
  MOST_ENTRIES,
  type Schedule,
  type ScheduleEntry,
  type ScheduleOptions,
  type ScheduleProblem,
} from "./entry.ts";

/** All times are wall times in the zone that it is shown in. */
export interface Diary {
  /** More may turn up as days are looked at. */
  readonly problems: readonly ScheduleProblem[];
  /** The entries, if they are the same every day. */
  readonly daily?: readonly ScheduleEntry[];
  /** No entry is before the one or after the other. */
  readonly first: number;
  readonly last: number;
  /** What overlaps a stretch, in any order. It may stop once it has `enough`. */
  between(start: number, end: number, enough: number): ScheduleEntry[];
  /** The days that have entries, as far as they can be listed. */
  busyDays(around: number): { days: Set<number>; isAll: boolean };
}

const MOST_DAYS = 366;
/** What repeats does so at least this often: the 29th of February. */
const LONGEST_WAIT = 9 * 366 * DAY;

/** A schedule's options as the reader takes them, with the days that they mean. */
export interface Setting extends ParseOptions {
  readonly localTimeZone: string;
  readonly today: number;
  readonly asked?: number;
}

export function settingOf(
  { meridiem, locale, onWarning, timeZone, date, ...rest }: ScheduleOptions,
): Setting {
  const now = epochOf(rest.now);
  const options = {
    meridiem,
    locale,
    onWarning,
    now,
    localTimeZone: zoneOrSystem(timeZone),
  };
  const dayOf = (epoch: number) =>
    midnightOf(wallAt(epoch, options.localTimeZone));
  return {
    ...options,
    today: dayOf(now),
    asked: date === undefined ? date : dayOf(readInstant(date, options).epoch),
  };
}

export function overlaps(
  { start, end = start + 1 }: Pick<ScheduleEntry, "start" | "end">,
  from: number,
  to: number,
): boolean {
  return start < to && end > from;
}

export function markDays(
  days: Set<number>,
  { start, end = start + 1 }: Pick<ScheduleEntry, "start" | "end">,
): void {
  for (
    let day = midnightOf(start);
    day < Math.min(end, start + LONGEST_WAIT);
    day += DAY
  ) days.add(day);
}

/** The nearest day on which an entry starts: from a day on, or for a direction of -1 before it. */
function nearestDay(
  diary: Diary,
  day: number,
  direction: 1 | -1,
): number | undefined {
  const edge = direction > 0
    ? Math.max(day, midnightOf(diary.first))
    : Math.min(day, midnightOf(diary.last) + DAY);
  const limit = direction > 0
    ? (diary.last === Infinity ? edge + LONGEST_WAIT : diary.last)
    : diary.first;
  const hasAny = (near: number, far: number) => {
    const [start, end] = direction > 0
      ? [edge + near * DAY, edge + far * DAY]
      : [edge - far * DAY, edge - near * DAY];
    return diary.between(start, end, 1).length > 0;
  };
  let [near, far] = [0, 1];
  for (; !hasAny(near, far); [near, far] = [far, 4 * far]) {
    if (!(far * DAY <= (limit - edge) * direction)) return undefined;
  }
  while (far - near > 1) {
    const middle = (near + far) >> 1;
    if (hasAny(near, middle)) far = middle;
    else near = middle;
  }
  return direction > 0 ? edge + near * DAY : edge - far * DAY;
}

/** The day that was asked for; else today, the next day with entries, or the last. */
export function dayToShow(
  diary: Diary,
  { asked, today }: Pick<Setting, "asked" | "today">,
): number {
  if (asked !== undefined || diary.daily) return asked ?? today;
  return nearestDay(diary, today, 1) ?? nearestDay(diary, today, -1) ?? today;
}

/** What starts first from a midnight on. Long entries may be under way for a while before that. */
function firstFrom(diary: Diary, from: number): ScheduleEntry[] {
  let day = nearestDay(diary, from, 1);
  for (
    let tries = 0;
    day !== undefined && tries < 31;
    tries++, day = nearestDay(diary, day + DAY, 1)
  ) {
    const starting = diary.between(day, day + DAY, MOST_ENTRIES).filter((
      { start },
    ) => start >= from);
    const soonest = Math.min(...starting.map(({ start }) => start));
    if (starting.length > 0) {
      return starting.filter(({ start }) => start === soonest);
    }
  }
  return [];
}

function stampOf(wall: number): string {
  return `${dateText(dayAt(wall))}T${clockText(fromWall(wall))}`;
}

/** The part of an entry in a stretch, counted from `origin`. */
function clip(
  entry: ScheduleEntry,
  from: number,
  to: number,
  origin: number,
): ScheduleEntry {
  const { start, end } = entry;
  return {
    ...entry,
    start: Math.max(start, from) - origin,
    ...end !== undefined && { end: Math.min(end, to) - origin },
    date: dateText(dayAt(Math.max(start, from))),
    ...start < from && { since: stampOf(start) },
    ...end! > to && { until: stampOf(end!) },
  };
}

export function scheduleOn(diary: Diary, day: number, days = 1): Schedule {
  if (!Number.isInteger(days) || days < 1 || days > MOST_DAYS) {
    throw new RangeError(
      `A schedule can show from 1 to ${MOST_DAYS} days, not ${days}`,
    );
  }
  if (diary.daily && days === 1) {
    return { entries: diary.daily, problems: diary.problems };
  }
  const end = day + days * DAY;
  const entries = diary.between(day, end, MOST_ENTRIES + 1).map((entry) =>
    clip(entry, day, end, day)
  );
  checkCount(entries.length);
  const later = firstFrom(diary, end).map((entry) =>
    clip(entry, end, midnightOf(entry.start) + DAY, day)
  );
  const busy = diary.busyDays(day);
  return {
    entries: entries.sort((a, b) =>
      a.start - b.start || +!a.allDay - +!b.allDay
    ),
    problems: [...diary.problems],
    date: dateText(dayAt(day)),
    ...days > 1 && { days },
    later,
    otherDays: busy.days.values().filter((other) => other < day || other >= end)
      .toArray().length,
    ...!busy.isAll && { repeats: true },
  };
}

export function pickSchedule(
  read: (setting: Setting) => Diary,
  options: ScheduleOptions,
): Schedule {
  const setting = settingOf(options);
  const diary = read(setting);
  return scheduleOn(diary, dayToShow(diary, setting), options.days);
}
