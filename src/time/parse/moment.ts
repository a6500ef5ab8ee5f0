import { type ParseOptions, toEpoch } from "../options.ts";
import { checkMoment, type KnownMoment, type TimeLike } from "../time.ts";
import { momentAt } from "../zone/wall_clock.ts";
import { zoneOrSystem } from "../zone/zone.ts";
import { parseTime } from "./parse_time.ts";

/** A time: text that `parseTime` reads, a `Date`, or an `hour` and a `minute`. */
export type TimeInput = string | Date | TimeLike;

/**
 * Converts any time input to a moment, with its date and zone if it has them.
 */
export function toMoment(time: TimeInput, options?: ParseOptions): KnownMoment {
  if (time instanceof Date) {
    return momentAt(toEpoch(time), zoneOrSystem(options?.localTimeZone));
  }
  return checkMoment(
    typeof time === "string" ? parseTime(time, options) : time,
  );
}
