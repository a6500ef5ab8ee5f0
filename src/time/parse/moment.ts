import { type ParseOptions, toEpoch } from "../options.ts";
import { checkMoment, type KnownMoment, type TimeLike } from "../time.ts";
import { momentAt } from "../zone/wall_clock.ts";
import { zoneOrSystem } from "../zone/zone.ts";
import { parseTime } from "./parse_time.ts";

/** A time: text that `parseTime` reads, a `Date`, or an `hour` and a `minute`. */
export type TimeInput = string | Date | TimeLike;

/** A time with the date and zone that it has. */
export function toMoment(time: TimeInput, options?: ParseOptions): KnownMoment {
  if (time instanceof Date) {
    return momentAt(toEpoch(time), zoneOrSystem(options?.localTimeZone));
  }
  return checkMoment(
    typeof time === "string" ? parseTime(time, options) : time,
  );
}
