import { epochOf, type ParseOptions } from "../options.ts";
import { checkMoment, type KnownMoment, type TimeLike } from "../time.ts";
import { wallClock } from "../zone/wall_clock.ts";
import { zoneOrSystem } from "../zone/zone.ts";
import { parseTime } from "./parse_time.ts";

/** A time: text that `parseTime` reads, a `Date`, or an `hour` and a `minute`. */
export type TimeInput = string | Date | TimeLike;

/** A time with the date and zone that it has. */
export function momentOf(time: TimeInput, options?: ParseOptions): KnownMoment {
  if (time instanceof Date) {
    return wallClock(epochOf(time), zoneOrSystem(options?.localTimeZone));
  }
  return checkMoment(
    typeof time === "string" ? parseTime(time, options) : time,
  );
}
