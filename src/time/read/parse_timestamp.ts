import { blame, refuse, TimeError } from "../error.ts";
import { epochOf, type InstantLike, type ParseOptions } from "../options.ts";
import { checkTime, inIsoCalendar, type Moment } from "../time.ts";
import { optionalZone, systemZone } from "../zone/zone.ts";
import { certainInstant, readExpression } from "./expression.ts";
import { possibleDate } from "./numeric_date.ts";

/** A date, with any of the time fields, and perhaps a zone or an offset. */
export interface TimestampParts extends Partial<Moment> {
  /** The year in the ISO calendar. */
  readonly year: number;
  /** 1 to 12. */
  readonly month: number;
  /** 1 to 31. */
  readonly day: number;
}

function fromParts(
  parts: TimestampParts,
  options: ParseOptions,
): Temporal.ZonedDateTime {
  const { hour = 0, minute = 0, second, millisecond } = parts;
  const { year, month, day } = inIsoCalendar(parts);
  if (![year, month, day].every(Number.isInteger) || Math.abs(year) > 270_000) {
    refuse("the year, month and day must be whole numbers");
  }
  const named = optionalZone(parts.timeZoneId);
  return certainInstant({
    time: checkTime({ hour, minute, second, millisecond }),
    date: possibleDate([{ year, month, day }]),
    zone: {
      offset: parts.offset &&
        optionalZone(parts.offset)!.replace("UTC", "+00:00"),
      named: named === undefined ? undefined : () => named,
    },
    shifts: [],
  }, options);
}

/**
 * An exact time in a zone, from text, a `Date`, epoch milliseconds or parts.
 * Text without a date means today, and a date alone means its 00:00. The result
 * is in `options.timeZone`, else in the zone that was written, else local.
 *
 * @example
 * ```ts
 * import { parseTimestamp } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const sent = parseTimestamp("Sat, 07 Mar 2026 15:52:09 +0100");
 * assertEquals(sent.add({ months: 1 }).toPlainDate().toString(), "2026-04-07");
 * ```
 *
 * @throws {TimeError} If it cannot be read, or its date or zone is in doubt.
 */
export function parseTimestamp(
  input: string | InstantLike | TimestampParts,
  options: ParseOptions = {},
): Temporal.ZonedDateTime {
  const target = optionalZone(options.timeZone);
  const inTarget = (zoned: Temporal.ZonedDateTime) =>
    target ? zoned.withTimeZone(target) : zoned;
  if (typeof input === "string") {
    const withDates = { ...options, dateAlone: true };
    return inTarget(
      blame(
        input,
        () => certainInstant(readExpression(input, withDates), options),
      ),
    );
  }
  if (input === undefined || input === null) {
    throw new TimeError(String(input), "it is not an instant");
  }
  if (input instanceof Temporal.ZonedDateTime) return inTarget(input);
  if (typeof input === "object" && "year" in input) {
    return inTarget(
      blame(JSON.stringify(input), () => fromParts(input, options)),
    );
  }
  return Temporal.Instant.fromEpochMilliseconds(Math.floor(epochOf(input)))
    .toZonedDateTimeISO(
      target ?? optionalZone(options.localTimeZone) ?? systemZone(),
    );
}
