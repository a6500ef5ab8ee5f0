import {
  describeDuration,
  type DurationLike,
} from "../time/duration/duration.ts";
import { TimeError } from "../time/error.ts";
import { resolveLocale } from "../time/locale.ts";
import { type InstantLike, toEpoch } from "../time/options.ts";
import { SECOND } from "../time/time.ts";
import { isValidDate, toWall, wallToEpoch } from "../time/zone/wall_clock.ts";
import { timerZone } from "../time/zone/zone.ts";
import { checkDurationFormat, millisecondsOf } from "./format.ts";
import type { TimerOptions } from "./types.ts";

/** A timer's options, checked and in milliseconds. */
export interface TimerConfig {
  /** `Infinity` for a stopwatch or a deadline. */
  readonly length: number;
  readonly deadline?: number;
  readonly from: number;
  readonly runs: number;
  readonly overrun: boolean;
  readonly isStopwatch: boolean;
  /** Whether the shown value is the time left. */
  readonly countsDown: boolean;
  readonly interval: number;
  /** The smallest change that the text shows. */
  readonly resolution: number;
}

/** How often a text with milliseconds changes. */
export const FINE_INTERVAL = 50;

export function checkedMilliseconds(duration: DurationLike, least = 0): number {
  const length = millisecondsOf(duration);
  if (length >= least) return length;
  throw new TimeError(
    describeDuration(duration),
    `it must be at least ${least} ms`,
  );
}

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(Z|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?(?:\[(.+)\])?$/i;

/**
 * Only ISO 8601 text is accepted, so that a page with a timer need not load the
 * full parser.
 */
function deadlineOf(until: InstantLike | string, timeZone?: string): number {
  if (typeof until !== "string") return toEpoch(until);
  const [, year, month, day, hour = 0, minute = 0, second = 0, offset, zone] =
    ISO.exec(until.trim()) ?? [];
  const date = { year: +year, month: +month, day: +day };
  if (!isValidDate(date)) {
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
  return wallToEpoch(wall, timerZone(offset ?? zone ?? timeZone));
}

export function resolveTimerConfig(options: TimerOptions): TimerConfig {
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
  if (options.locale) resolveLocale(options.locale);
  if (options.timeZone !== undefined) timerZone(options.timeZone);
  const isStopwatch = duration === undefined && until === undefined;
  const fine = typeof format !== "function" &&
    checkDurationFormat(format).endsWith("mmm");
  return {
    length: duration === undefined
      ? Infinity
      : checkedMilliseconds(duration, runs > 1 ? 1 : 0),
    deadline: until === undefined
      ? undefined
      : deadlineOf(until, options.timeZone),
    from: checkedMilliseconds(from ?? 0),
    runs,
    overrun,
    isStopwatch,
    countsDown: !isStopwatch && !options.rising,
    interval: checkedMilliseconds(
      options.interval ?? (fine ? FINE_INTERVAL : SECOND),
      1,
    ),
    resolution: fine ? 1 : SECOND,
  };
}
