import { describeDuration, type DurationLike } from "../time/duration.ts";
import { TimeError } from "../time/error.ts";
import { ownLocale } from "../time/locale.ts";
import { epochOf } from "../time/options.ts";
import { SECOND } from "../time/time.ts";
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

export function lengthOf(duration: DurationLike, least = 0): number {
  const length = millisecondsOf(duration);
  if (length >= least) return length;
  throw new TimeError(
    describeDuration(duration),
    `it must be at least ${least} ms`,
  );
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
    deadline: until === undefined ? undefined : epochOf(until),
    from: lengthOf(from ?? 0),
    runs,
    overrun,
    isStopwatch,
    falls: !isStopwatch && !options.rising,
    interval: lengthOf(options.interval ?? (fine ? 50 : SECOND), 1),
    resolution: fine ? 1 : SECOND,
  };
}
