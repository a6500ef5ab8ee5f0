import {
  type Duration,
  type DurationLike,
  durationToMilliseconds,
  parseClockDuration,
  parseDuration,
  positiveMilliseconds,
} from "../duration/duration.ts";
import { TimeError } from "../error.ts";
import { type TimeInput, toMoment } from "../parse/moment.ts";
import {
  DAY,
  isEndOfDay,
  millisecondsOfDay,
  modulo,
  type Time,
  timeFromMilliseconds,
  type TimeLike,
} from "../time.ts";
import { gapBetween, shiftTime } from "./dated.ts";

export type { TimeInput };

/** Which way to round. A tie goes up. */
export type RoundingMode = "nearest" | "down" | "up";

/**
 * The milliseconds since midnight.
 *
 * @example
 * ```ts
 * import { toMilliseconds } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(toMilliseconds("00:01"), 60_000);
 * ```
 */
export function toMilliseconds(time: TimeInput): number {
  return isEndOfDay(time as TimeLike) ? DAY : millisecondsOfDay(toMoment(time));
}

/**
 * The time that many milliseconds after midnight, wrapping in both directions.
 *
 * @example
 * ```ts
 * import { fromMilliseconds } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(fromMilliseconds(-60_000).hour, 23);
 * ```
 */
export function fromMilliseconds(milliseconds: number): Time {
  if (Number.isFinite(milliseconds)) return timeFromMilliseconds(milliseconds);
  throw new TimeError(String(milliseconds), "it is not a finite number");
}

/**
 * A later time, wrapping at midnight. If it has a date and a zone, their clocks count.
 *
 * @example
 * ```ts
 * import { addDuration, formatTime } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(formatTime(addDuration("22:30", "1h45m")), "00:15");
 * ```
 */
export function addDuration(time: TimeInput, duration: DurationLike): Time {
  return shiftTime(time, parseClockDuration(duration), 1);
}

/**
 * An earlier time, wrapping at midnight.
 *
 * @example
 * ```ts
 * import { formatTime, subtractDuration } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(formatTime(subtractDuration("00:15", "30m")), "23:45");
 * ```
 */
export function subtractDuration(
  time: TimeInput,
  duration: DurationLike,
): Time {
  return shiftTime(time, parseClockDuration(duration), -1);
}

/**
 * How long it is from one time forward to another: at least zero and less than
 * a day, across midnight if need be. Between two that have dates it is the time
 * that passes, of any length and sign.
 *
 * @example
 * ```ts
 * import { difference } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(difference("22:00", "06:00").hours, 8);
 * ```
 */
export function difference(from: TimeInput, to: TimeInput): Duration {
  const { gap, hasDays, isEven } = gapBetween(from, to);
  const length = hasDays || (isEven && gap === DAY)
    ? Math.abs(gap)
    : modulo(gap, DAY);
  const { hour, minute: minutes, second: seconds, millisecond: milliseconds } =
    timeFromMilliseconds(length);
  // Across a change of the clocks, a day is not 24 hours.
  const days = Math.floor(length / DAY);
  const amounts = {
    days: isEven ? days : 0,
    hours: hour + (isEven ? 0 : 24 * days),
    minutes,
    seconds,
    milliseconds,
  };
  const sign = hasDays && gap < 0 ? -1 : 1;
  return parseDuration(
    Object.fromEntries(
      Object.entries(amounts).map(([unit, amount]) => [unit, sign * amount]),
    ),
  );
}

/** A time counts as the duration since midnight. Text that could be either is a duration. */
function toLength(value: DurationLike | TimeInput): number {
  if (
    value instanceof Date ||
    (typeof value === "object" && value !== null && "hour" in value)
  ) return toMilliseconds(value);
  try {
    return durationToMilliseconds(value);
  } catch (error) {
    if (
      typeof value !== "string" || !/:|\d ?[ap]\.?m|noon|night/i.test(value)
    ) throw error;
    return toMilliseconds(value);
  }
}

/**
 * How many times a step goes into a duration, or into a time since midnight.
 *
 * @example
 * ```ts
 * import { quotient } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(quotient("1h45m", "30m"), 3.5);
 * ```
 */
export function quotient(
  value: DurationLike | TimeInput,
  step: DurationLike,
): number {
  return toLength(value) / positiveMilliseconds(step);
}

/**
 * Whether a step goes evenly into a duration, or into a time since midnight.
 *
 * @example
 * ```ts
 * import { isDivisible, parseTime } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(isDivisible(parseTime("09:45"), "15m"), true);
 * ```
 */
export function isDivisible(
  value: DurationLike | TimeInput,
  step: DurationLike,
): boolean {
  return toLength(value) % positiveMilliseconds(step) === 0;
}

/** The milliseconds by which rounding moves a time. */
export function roundingShift(
  time: TimeLike,
  step: number,
  mode: RoundingMode = "nearest",
): number {
  const at = millisecondsOfDay(time);
  const back = at % step;
  // Steps start afresh each midnight, even those that do not divide a day.
  const ahead = back && Math.min(step - back, DAY - at);
  if (mode === "nearest") return back < ahead ? -back : ahead;
  if (mode === "up" || mode === "down") return mode === "up" ? ahead : -back;
  throw new TimeError(String(mode), "expected nearest, down or up");
}

/**
 * Rounds to a multiple of a step, counted from midnight.
 *
 * @example
 * ```ts
 * import { formatTime, roundTime } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(formatTime(roundTime("09:38", "15m")), "09:45");
 * assertEquals(formatTime(roundTime("09:38", "15m", "down")), "09:30");
 * ```
 */
export function roundTime(
  time: TimeInput,
  step: DurationLike,
  mode: RoundingMode = "nearest",
): Time {
  const moment = toMoment(time);
  return shiftTime(
    moment,
    parseDuration(roundingShift(moment, positiveMilliseconds(step), mode)),
    1,
  );
}

/**
 * -1, 0 or 1 as the first time is earlier, the same or later: a comparator for
 * `toSorted`.
 *
 * @example
 * ```ts
 * import { compareTimes } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(["1pm", "9am"].toSorted(compareTimes), ["9am", "1pm"]);
 * ```
 */
export function compareTimes(a: TimeInput, b: TimeInput): number {
  return Math.sign(gapBetween(b, a).gap);
}
