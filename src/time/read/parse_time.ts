import { blame, refuse, TimeError } from "../error.ts";
import type { ParseOptions } from "../options.ts";
import { strictMinute, timeOfMinute } from "../strict.ts";
import { checkTime, type KnownMoment, type Time, withOrigin } from "../time.ts";
import { wallClock } from "../zone/wall_clock.ts";
import { resolvePlace, warnAbout } from "../zone/zone.ts";
import { asWritten, certainInstant, instantForClocks } from "./evaluate.ts";
import { readExpression } from "./expression.ts";
import { announce, isDated, type Reading } from "./reading.ts";

/**
 * Reads a time of day as people and programs write it, in any language that
 * CLDR has. A time with a zone is returned as written, unless
 * `options.timeZone` asks for another zone. The functions here still know the
 * result's date and zone; a copy of it has only the time.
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
      const moment = wallClock(epoch, target.zone);
      const doubt = reading.date?.doubt;
      return withOrigin(
        checkTime(moment),
        () => doubt ? { ...checkTime(moment), doubt } : moment,
      );
    }
    const isComputed = zone?.place || instant !== undefined ||
      shifts.length > 0;
    const clock = isComputed ? checkTime(asWritten(reading, options)) : time;
    announce(reading, options);
    return zone || reading.date || instant !== undefined
      ? withOrigin(clock, () => originOf(reading, options))
      : clock;
  });
}

function originOf(reading: Reading, given: ParseOptions): KnownMoment {
  const options = { ...given, onWarning: undefined };
  const { time, date, zone } = reading;
  try {
    return blame("", () => {
      if (date?.doubt) refuse(date.doubt);
      if (!zone?.place) return asWritten(reading, options);
      if (!isDated(reading)) return { ...time, timeZoneId: zone.place().zone };
      const instant = certainInstant(reading, options);
      return wallClock(instant.epoch, instant.zone);
    });
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    return { ...time, doubt: error.reason };
  }
}
