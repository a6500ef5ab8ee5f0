// Selects the schedule of some days from a source of entries.
import { toEpoch } from "../time/options.ts";
import { parseInstant } from "../time/parse/parse_timestamp.ts";
import { localNow, type Settings, toSettings } from "../time/settings.ts";
import { DAY, formatClockTime, type WallMs } from "../time/time.ts";
import { epochToWall } from "../time/zone/offsets.ts";
import {
  dateFromWall,
  formatDate,
  momentFromWall,
  startOfDay,
} from "../time/zone/wall_clock.ts";
import { resolvePlace } from "../time/zone/zone.ts";
import {
  checkCount,
  MAX_ENTRIES,
  type Schedule,
  type ScheduleEntry,
  type ScheduleOptions,
  type ScheduleProblem,
} from "./entry.ts";

/**
 * Supplies entries for any span of time. All times are wall times in the zone
 * that is shown.
 */
export interface EventSource {
  /** More problems may be added as further days are requested. */
  readonly problems: readonly ScheduleProblem[];
  /** The entries, if they are the same every day. */
  readonly daily?: readonly ScheduleEntry[];
  readonly sources?: Schedule["sources"];
  /** All entries lie between these two times. */
  readonly first: number;
  readonly last: number;
  /**
   * Returns the entries that overlap a span, in any order. It may stop once it
   * has `enough`.
   */
  between(start: number, end: number, enough: number): ScheduleEntry[];
  /**
   * Returns the days that have entries. `isAll` is false if repeating entries
   * made the list incomplete.
   */
  busyDays(around: number): { days: Set<number>; isAll: boolean };
}

const MAX_DAYS = 366;
/** The longest gap between two repetitions is that of 29 February. */
const MAX_WAIT = 9 * 366 * DAY;

/** The settings for parsing a schedule, and the days that its options name. */
export interface ScheduleContext extends Settings {
  readonly today: WallMs;
  /** The day of the `date` option. */
  readonly asked?: WallMs;
}

export function createScheduleContext(
  options: ScheduleOptions,
): ScheduleContext {
  const { timeZone: localTimeZone, date } = options;
  const settings = toSettings(
    { ...options, now: toEpoch(options.now), localTimeZone },
    resolvePlace,
  );
  return {
    ...settings,
    today: startOfDay(localNow(settings)),
    asked: date === undefined ? date : startOfDay(
      epochToWall(parseInstant(date, settings).epoch, settings.localZone()),
    ),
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
    let day = startOfDay(start);
    day < Math.min(end, start + MAX_WAIT);
    day += DAY
  ) days.add(day);
}

/**
 * Returns the first day from `day` on which an entry starts. With a direction
 * of -1, it searches the days before.
 */
function nearestDay(
  eventSource: EventSource,
  day: number,
  direction: 1 | -1,
): number | undefined {
  const edge = direction > 0
    ? Math.max(day, startOfDay(eventSource.first))
    : Math.min(day, startOfDay(eventSource.last) + DAY);
  const limit = direction > 0
    ? (eventSource.last === Infinity ? edge + MAX_WAIT : eventSource.last)
    : eventSource.first;
  const hasAny = (near: number, far: number) => {
    const [start, end] = direction > 0
      ? [edge + near * DAY, edge + far * DAY]
      : [edge - far * DAY, edge - near * DAY];
    return eventSource.between(start, end, 1).length > 0;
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

/**
 * Returns the day that was asked for, or else today. If today has no entries,
 * it returns the next day with entries, or else the most recent one.
 */
export function dayToShow(
  eventSource: EventSource,
  { asked, today }: Pick<ScheduleContext, "asked" | "today">,
): number {
  if (asked !== undefined || eventSource.daily) return asked ?? today;
  return nearestDay(eventSource, today, 1) ??
    nearestDay(eventSource, today, -1) ?? today;
}

/**
 * Returns the first entries that start on or after a midnight. Entries that
 * started earlier are skipped.
 */
function firstFrom(eventSource: EventSource, from: number): ScheduleEntry[] {
  let day = nearestDay(eventSource, from, 1);
  for (
    let tries = 0;
    day !== undefined && tries < 31;
    tries++, day = nearestDay(eventSource, day + DAY, 1)
  ) {
    const starting = eventSource.between(day, day + DAY, MAX_ENTRIES).filter((
      { start },
    ) => start >= from);
    const soonest = Math.min(...starting.map(({ start }) => start));
    if (starting.length > 0) {
      return starting.filter(({ start }) => start === soonest);
    }
  }
  return [];
}

function formatDateTime(wall: number): string {
  return `${formatDate(dateFromWall(wall))}T${
    formatClockTime(momentFromWall(wall))
  }`;
}

/**
 * Returns the part of an entry inside a span, with its times counted from
 * `origin`.
 */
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
    date: formatDate(dateFromWall(Math.max(start, from))),
    ...start < from && { since: formatDateTime(start) },
    ...end! > to && { until: formatDateTime(end!) },
  };
}

export function scheduleOn(
  eventSource: EventSource,
  day: number,
  days = 1,
): Schedule {
  if (!Number.isInteger(days) || days < 1 || days > MAX_DAYS) {
    throw new RangeError(
      `A schedule can show from 1 to ${MAX_DAYS} days, not ${days}`,
    );
  }
  const { daily, sources } = eventSource;
  if (daily && days === 1) {
    return {
      entries: daily,
      problems: eventSource.problems,
      ...sources && { sources },
    };
  }
  const end = day + days * DAY;
  const entries = eventSource.between(day, end, MAX_ENTRIES + 1).map((entry) =>
    clip(entry, day, end, day)
  );
  checkCount(entries.length);
  const later = firstFrom(eventSource, end).map((entry) =>
    clip(entry, end, startOfDay(entry.start) + DAY, day)
  );
  const busy = eventSource.busyDays(day);
  return {
    entries: entries.sort((a, b) =>
      a.start - b.start || +!a.allDay - +!b.allDay
    ),
    problems: [...eventSource.problems],
    date: formatDate(dateFromWall(day)),
    ...days > 1 && { days },
    later,
    otherDays: busy.days.values().filter((other) => other < day || other >= end)
      .toArray().length,
    ...!busy.isAll && { repeats: true },
    ...sources && { sources },
  };
}

export function pickSchedule(
  read: (context: ScheduleContext) => EventSource,
  options: ScheduleOptions,
): Schedule {
  const context = createScheduleContext(options);
  const eventSource = read(context);
  return scheduleOn(
    eventSource,
    dayToShow(eventSource, context),
    options.days,
  );
}
