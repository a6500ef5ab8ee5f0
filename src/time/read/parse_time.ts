import { blame, refuse, TimeError } from "../error.ts";
import { epochOf, type ParseOptions } from "../options.ts";
import { strictMinute, timeOfMinute } from "../strict.ts";
import {
  checkTime,
  type KnownMoment,
  type Time,
  timeAt,
  withOrigin,
} from "../time.ts";
import { wallClock } from "../zone/wall_clock.ts";
import { resolvePlace, warnAbout } from "../zone/zone.ts";
import { asWritten, certainInstant, instantForClocks } from "./evaluate.ts";
import { readExpression } from "./expression.ts";
import { announce, isDated, type Reading } from "./reading.ts";

const NO_OPTIONS: ParseOptions = {};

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

function parseAnyTime(text: string, options: ParseOptions = NO_OPTIONS): Time {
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
      const doubt = reading.date?.doubt;
      return withOrigin(
        checkTime(wallClock(epoch, target.zone)),
        converted(epoch, target.zone, doubt),
      );
    }
    const isComputed = (zone?.place && zone.offset) || instant !== undefined ||
      shifts.length > 0;
    const clock = isComputed ? checkTime(asWritten(reading, options)) : time;
    announce(reading, options);
    if (!zone && !reading.date && instant === undefined) return clock;
    const isFixed = reading.isPlain && !reading.date?.recurs;
    return withOrigin(
      clock,
      readAgain(
        text,
        options,
        isFixed ? undefined : instant ?? epochOf(options.now),
      ),
    );
  });
}

function converted(
  epoch: number,
  zone: string,
  doubt?: string,
): () => KnownMoment {
  return () => doubt ? { ...timeAt(0), doubt } : wallClock(epoch, zone);
}

/** Few results are ever asked for their date, and keeping the text is cheaper than keeping the reading. */
function readAgain(
  text: string,
  given: ParseOptions,
  now?: number,
): () => KnownMoment {
  return () => {
    const options = { ...given, now, onWarning: undefined };
    return originOf(readExpression(text, options), options);
  };
}

function originOf(reading: Reading, options: ParseOptions): KnownMoment {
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
