// One range, or one set of days, as the stretches of time that it stands for.
import { blame, refuse } from "../../time/error.ts";
import type { ParseOptions } from "../../time/options.ts";
import { isAmong, readWeekdays } from "../../time/read/day_words.ts";
import { certainInstant } from "../../time/read/evaluate.ts";
import { readExpression } from "../../time/read/expression.ts";
import { isDated, type Reading } from "../../time/read/reading.ts";
import { joinDistinctEnds, splitRange } from "../../time/read/span.ts";
import type { Span } from "../../time/span.ts";
import { DAY, modulo, sinceMidnight } from "../../time/time.ts";
import {
  dayAt,
  instantOfWall,
  midnightOf,
  toWall,
  wallClock,
  weekdayOf,
} from "../../time/zone/wall_clock.ts";

/** Whether a day, as the wall time of its midnight, is one of them. */
export type DayTest = (day: number) => boolean;

export interface Window {
  /** For what happens once: epoch milliseconds, or infinite. */
  readonly once?: Span;
  /** For what repeats: the wall times that start on a day. */
  spanOn?(day: number): Span | undefined;
  /** How many days before a time a span may start that holds it. */
  readonly reach?: number;
  /** Whether it may be absent for more than a week. */
  readonly isRare?: boolean;
  /** The hours, if it is nothing but hours. */
  readonly hours?: Span;
  /** The days, if it is whole days, or hours on one date: more hours may go with them. */
  readonly days?: DayTest;
  readonly isWholeDays?: boolean;
  /** Its end is a date without a time. */
  readonly endsAtDate?: boolean;
}

export function onDays(
  days: DayTest,
  { start, end }: Span,
  isRare = false,
): Window {
  return {
    spanOn: (day) =>
      days(day) ? { start: day + start, end: day + end } : undefined,
    reach: Math.ceil(end / DAY),
    isRare,
  };
}

function dateOf({ date }: Reading): number {
  return date!.doubt ? refuse(date!.doubt) : toWall(date!.candidates[0]);
}

function daysOf(reading: Reading): DayTest {
  const date = dateOf(reading);
  const named = dayAt(date);
  if (reading.date!.recurs !== "years") return (day) => day === date;
  return (day) =>
    dayAt(day).day === named.day && dayAt(day).month === named.month;
}

/** From a time that has a date to the next time that the clock shows another. */
function hoursOf(from: Reading, to: Reading, options: ParseOptions): Span {
  return joinDistinctEnds({ ...from, date: undefined }, to, options);
}

function datedWindow(
  from: Reading | undefined,
  to: Reading | undefined,
  options: ParseOptions,
): Window {
  const first = from && certainInstant(from, options);
  const start = first?.epoch ?? -Infinity;
  let end = Infinity;
  if (to && isDated(to)) end = certainInstant(to, options).epoch;
  else if (to) {
    const time = wallClock(first!.epoch, first!.zone);
    const span = hoursOf({ time, shifts: [], warnings: [] }, to, options);
    end = instantOfWall(midnightOf(toWall(time)) + span.end, first!.zone);
  }
  if (end <= start) refuse("it does not end after it starts");
  const isOneDay = to && !isDated(to) && from!.date && !from!.zone;
  return { once: { start, end }, days: isOneDay ? daysOf(from!) : undefined };
}

function weeklyWindow(from: Reading, to: Reading): Window {
  const start = sinceMidnight(from.time);
  const length = modulo(
    dateOf(to) + sinceMidnight(to.time) - dateOf(from) - start,
    7 * DAY,
  );
  if (length === 0) refuse("it ends where it starts");
  // "Friday 6pm to Sunday" takes Sunday in, as "Friday to Sunday" does.
  const end = start + length + (to.isDateAlone ? DAY : 0);
  return onDays((day) => weekdayOf(day) === weekdayOf(dateOf(from)), {
    start,
    end,
  });
}

function yearlyWindow(from: Reading, to: Reading): Window {
  const inYear = (year: number, end: Reading) =>
    toWall({ ...dayAt(dateOf(end)), ...end.time, year });
  const years = Math.sign(inYear(2000, from) - inYear(2000, to));
  if (years === 0) refuse("it ends where it starts");
  return {
    spanOn(day) {
      const { year } = dayAt(day);
      const start = inYear(year, from);
      return midnightOf(start) === day
        ? { start, end: inYear(year + Math.max(0, years), to) }
        : undefined;
    },
    reach: 366,
    isRare: true,
  };
}

function windowBetween(
  from: Reading | undefined,
  to: Reading | undefined,
  options: ParseOptions,
): Window {
  if (from && !isDated(from)) {
    refuse("the end has a date, so the start needs one");
  }
  const isPlain = from && to &&
    [from, to].every(({ zone, shifts }) => !zone && shifts.length === 0);
  const [recurs, endRecurs] = [from?.date?.recurs, to?.date?.recurs];
  if (recurs === "weeks" || endRecurs === "weeks") {
    if (
      isPlain && recurs === endRecurs && !(from.isDateAlone && to.isDateAlone)
    ) return weeklyWindow(from, to);
    if (!from || !to || !isDated(to) || recurs === endRecurs) {
      refuse(
        "weekdays take daily hours or two ends, as in mon-fri 9am-5pm or fri 6pm..mon 8am; --tz gives their zone",
      );
    }
  }
  if (!isPlain || recurs !== "years") return datedWindow(from, to, options);
  if (endRecurs === "years") return yearlyWindow(from, to);
  if (isDated(to)) return datedWindow(from, to, options);
  return {
    ...onDays(daysOf(from), hoursOf(from, to, options), true),
    days: daysOf(from),
  };
}

export function readRange(text: string, options: ParseOptions): Window {
  const read = (text: string) =>
    readExpression(text, { ...options, dateAlone: true });
  return blame(text, () => {
    const [from, to] = splitRange(
      text,
      (...ends) => ends.map((end) => end ? read(end) : undefined),
    );
    if (!from && !to) refuse("it has neither a start nor an end");
    if (isDated(from) || isDated(to)) {
      return {
        ...windowBetween(from, to, options),
        endsAtDate: to?.isDateAlone && to.date?.recurs !== "weeks",
      };
    }
    const hours = joinDistinctEnds(
      from ?? read("00:00"),
      to ?? read("24:00"),
      options,
    );
    return { ...onDays(() => true, hours), hours };
  });
}

/** Weekdays, or a date alone. */
export function readDays(text: string, options: ParseOptions): Window {
  const wholeDays = (days: DayTest, isRare: boolean) => ({
    ...onDays(days, { start: 0, end: DAY }, isRare),
    days,
    isWholeDays: true,
  });
  const weekdays = readWeekdays(text, options.locale);
  if (weekdays) return wholeDays((day) => isAmong(weekdays, day), false);
  return blame(text, () => {
    const reading = readExpression(text, { ...options, dateAlone: true });
    if (
      !reading.isDateAlone || reading.zone || reading.shifts.length > 0 ||
      reading.date!.recurs === "months"
    ) {
      refuse("it is not a day");
    }
    if (reading.date!.recurs === "years") {
      return wholeDays(daysOf(reading), true);
    }
    const [start, end] = [0, DAY].map((after) =>
      instantOfWall(dateOf(reading) + after, options.localTimeZone)
    );
    return { once: { start, end }, days: daysOf(reading), isWholeDays: true };
  });
}
