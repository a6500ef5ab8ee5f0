import { blame } from "../error.ts";
import type { ParseOptions } from "../options.ts";
import { strictMinute, timeOfMinute } from "../strict.ts";
import { checkTime, type Time } from "../time.ts";
import { wallClock } from "../zone/wall_clock.ts";
import { resolvePlace, warnAbout } from "../zone/zone.ts";
import { asWritten, instantForClocks } from "./evaluate.ts";
import { readExpression } from "./expression.ts";
import { announce } from "./reading.ts";

/**
 * Reads a time of day as people and programs write it, in any language that
 * CLDR has. A time with a zone is returned as written, unless
 * `options.timeZone` asks for another zone.
 *
 * @example
 * ```ts
 * import { parseTime } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(parseTime("quarter to 3 pm").hour, 14);
 * assertEquals(parseTime("22:30 + 1h45m").minute, 15);
 * assertEquals(parseTime("2026-03-07T15:52Z", { timeZone: "tokyo" }).hour, 0);
 * ```
 *
 * @throws {TimeError} If it cannot be read, or could be read in two ways.
 */
export function parseTime(text: string, options?: ParseOptions): Time {
  if (typeof text === "string" && !options?.meridiem && !options?.timeZone) {
    const minute = strictMinute(text);
    if (minute >= 0) return timeOfMinute(minute);
  }
  return parseAnyTime(text, options);
}

function parseAnyTime(text: string, options: ParseOptions = {}): Time {
  const asked = options.timeZone === undefined
    ? undefined
    : resolvePlace(options.timeZone);
  return blame(String(text), () => {
    const reading = readExpression(text, options);
    const { time, shifts, instant, zone } = reading;
    const target = asked ?? reading.target;
    if (target) {
      const { epoch } = instantForClocks(reading, options, [target.zone]);
      if (asked) warnAbout(asked, epoch, options.onWarning);
      return checkTime(wallClock(epoch, target.zone));
    }
    if (zone?.place || instant !== undefined || shifts.length > 0) {
      return checkTime(asWritten(reading, options));
    }
    announce(reading, options);
    return time;
  });
}
