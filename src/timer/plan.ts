import { describeDuration, type DurationLike } from "../time/duration.ts";
import { TimeError } from "../time/error.ts";
import { ownLocale } from "../time/locale.ts";
import { epochOf, type InstantLike } from "../time/options.ts";
import { SECOND } from "../time/time.ts";
import { instantOfWall, isRealDate, toWall } from "../time/zone/wall_clock.ts";
import { optionalZone } from "../time/zone/zone.ts";
import { checkFormat, millisecondsOf } from "./text.ts";
import type { TimerOptions } from "./types.ts";

/** A timer's options, checked and in milliseconds. */
export interface Plan {
  /** `Infinity` for a stopwatch or a deadline. */
  readonly length: number;
  readonly deadline?: number;
  readonly from: number;
  readonly runs: number;
  readonly overrun: boolean;
  readonly isStopwatch: boolean;
  /** Whether the shown value is the time left. */
  readonly falls: boolean;
  readonly interval: number;
  /** The smallest change that the text shows. */
  readonly resolution: number;
}

/** How often a text with milliseconds changes. */
export const FINE_INTERVAL = 50;

export function lengthOf(duration: DurationLike, least = 0): number {
  const length = millisecondsOf(duration);
  if (length >= least) return length;
  throw new TimeError(
    describeDuration(duration),
    `it must be at least ${least} ms`,
  );
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?(?:\[(.+)\])?$/i;

/** Only ISO 8601, so that a page with a timer need not load the reader. */
function deadlineOf(until: InstantLike | string, timeZone?: string): number {
  if (typeof until !== "string") return epochOf(until);
  const [, year, month, day, hour = 0, minute = 0, second = 0, offset, zone] =
    ISO.exec(until.trim()) ?? [];
  const date = { year: +year, month: +month, day: +day };
  if (!isRealDate(date)) {
    throw new TimeError(
      until,
      "expected ISO 8601, as in 2027-01-01T09:00Z; parseTimestamp reads other forms",
    );
  }
  const wall = toWall({
    ...date,
    hour: +hour,
    minute: +minute,
    millisecond: Math.round(+second * SECOND),
  });
  return instantOfWall(wall, optionalZone(offset ?? zone ?? timeZone));
}

export function planOf(options: TimerOptions): Plan {
  const {
    duration,
    until,
    from,
    loop = false,
    overrun = false,
    format = "auto",
  } = options;
  if (
    [duration, until, from].filter((given) => given !== undefined).length > 1
  ) {
    throw new TypeError("A timer takes only one of duration, until and from");
  }
  const runs = loop === true ? Infinity : loop === false ? 1 : loop;
  if (!(runs >= 1) || Math.floor(runs) !== runs) {
    throw new RangeError(
      `loop must be true or a whole number of runs, not ${loop}`,
    );
  }
  if (runs > 1 && (duration === undefined || overrun)) {
    throw new TypeError("Only a duration without overrun can loop");
  }
  if (options.locale) ownLocale(options.locale);
  optionalZone(options.timeZone);
  const isStopwatch = duration === undefined && until === undefined;
  const fine = typeof format !== "function" &&
    checkFormat(format).endsWith("mmm");
  return {
    length: duration === undefined
      ? Infinity
      : lengthOf(duration, runs > 1 ? 1 : 0),
    deadline: until === undefined
      ? undefined
      : deadlineOf(until, options.timeZone),
    from: lengthOf(from ?? 0),
    runs,
    overrun,
    isStopwatch,
    falls: !isStopwatch && !options.rising,
    interval: lengthOf(options.interval ?? (fine ? FINE_INTERVAL : SECOND), 1),
    resolution: fine ? 1 : SECOND,
  };
}
