import { fail, TimeError, withInputContext } from "../error.ts";
import { type ParseOptions, toEpoch } from "../options.ts";
import { strictMinute, timeOfMinute } from "../strict.ts";
import {
  checkTime,
  type KnownMoment,
  type Time,
  timeFromMilliseconds,
  withOrigin,
} from "../time.ts";
import { momentAt } from "../zone/wall_clock.ts";
import { resolvePlace, warnAboutPlace } from "../zone/zone.ts";
import {
  resolveInstant,
  resolveInstantForZones,
  writtenMoment,
} from "./evaluate.ts";
import { parseExpression } from "./expression.ts";
import { isDated, type ParseResult, reportWarnings } from "./result.ts";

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
  return withInputContext(String(text), () => {
    const parsed = parseExpression(text, options);
    const { time, shifts, instant, zone } = parsed;
    const target = asked ?? parsed.target;
    if (target) {
      const { epoch } = resolveInstantForZones(parsed, options, [target.zone]);
      if (asked) warnAboutPlace(asked, epoch, options.onWarning);
      const ambiguity = parsed.date?.ambiguity;
      return withOrigin(
        checkTime(momentAt(epoch, target.zone)),
        converted(epoch, target.zone, ambiguity),
      );
    }
    const isComputed = (zone?.place && zone.offset) || instant !== undefined ||
      shifts.length > 0;
    const clock = isComputed ? checkTime(writtenMoment(parsed, options)) : time;
    reportWarnings(parsed, options);
    if (!zone && !parsed.date && instant === undefined) return clock;
    const isFixed = parsed.isPlain && !parsed.date?.recurs;
    return withOrigin(
      clock,
      readAgain(
        text,
        options,
        isFixed ? undefined : instant ?? toEpoch(options.now),
      ),
    );
  });
}

function converted(
  epoch: number,
  zone: string,
  ambiguity?: string,
): () => KnownMoment {
  return () =>
    ambiguity
      ? { ...timeFromMilliseconds(0), ambiguity }
      : momentAt(epoch, zone);
}

/** Few results are ever asked for their date, and keeping the text is cheaper than keeping the reading. */
function readAgain(
  text: string,
  given: ParseOptions,
  now?: number,
): () => KnownMoment {
  return () => {
    const options = { ...given, now, onWarning: undefined };
    return originOf(parseExpression(text, options), options);
  };
}

function originOf(parsed: ParseResult, options: ParseOptions): KnownMoment {
  const { time, date, zone } = parsed;
  try {
    return withInputContext("", () => {
      if (date?.ambiguity) fail(date.ambiguity);
      if (!zone?.place) return writtenMoment(parsed, options);
      if (!isDated(parsed)) return { ...time, timeZoneId: zone.place().zone };
      const instant = resolveInstant(parsed, options);
      return momentAt(instant.epoch, instant.zone);
    });
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    return { ...time, ambiguity: error.reason };
  }
}
