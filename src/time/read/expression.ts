// A time with the durations added to it, placed on a clock or in a zone.
import { type Duration, fixedLength, readDuration } from "../duration.ts";
import { refuse } from "../error.ts";
import { normalize } from "../normalize.ts";
import { epochOf } from "../options.ts";
import { clockText, DAY, type Moment, sinceMidnight, timeAt } from "../time.ts";
import { type CalendarDate, dateText, wallClock } from "../zone/wall_clock.ts";
import { optionalZone, systemZone } from "../zone/zone.ts";
import { hasLostPeriod, readTime } from "./read_time.ts";
import type { Reading, ReadOptions } from "./reading.ts";

export interface Expression extends Reading {
  readonly shifts: readonly Duration[];
}

/** Whether it is tied to one day, by a date or by being an instant. */
export function isDated(expression?: Expression): boolean {
  return expression?.date !== undefined || expression?.instant !== undefined;
}

const SIGN = /[+-](?: |p|[\d.]+ ?[ywdhms])/i;
// A sign is arithmetic if it stands apart or a unit follows; otherwise it
// starts an offset.
const LAST_TERM =
  /^(.*\S) ?([+-])(?: ((?:[\d.]|pt?\d|an? )[^+-]*)|((?:[\d.]+ ?(?:[ywdhms]|ms|(?:yr|year|mo|month|wk|week|day|hr|hour|min|minute|sec|second)s?)(?![a-z])|pt?\d)[^+-]*))$/i;
// In "7 March 2026 - 15:52" the dash only stands between date and time.
const ENDS_IN_DATE = /^[^:]*(?:\d{4}[-/.]\d\d?[-/.]\d\d?|[a-z,/.] ?\d{4})$/i;

export function readExpression(
  input: string,
  options: ReadOptions,
): Expression {
  if (typeof input !== "string") refuse("it is not text");
  let text = normalize(input);
  const shifts: Duration[] = [];
  for (let term; SIGN.test(text) && (term = LAST_TERM.exec(text));) {
    const [, head, sign, apart, attached] = term;
    if (sign === "-" && apart?.includes(":") && ENDS_IN_DATE.test(head)) break;
    shifts.unshift(readDuration(sign + (apart ?? attached).trim(), true));
    text = head;
  }
  const lostPeriod = hasLostPeriod(input, options.locale);
  const reading = readTime(
    text,
    lostPeriod ? { ...options, lostPeriod } : options,
  );
  const { time, endOfDay, half, date, zone, instant } = reading;
  return { time, endOfDay, half, date, zone, instant, shifts };
}

/** The zone that the digits of an expression are meant in. */
export function sourceZone({ zone }: Expression, options: ReadOptions): string {
  return zone?.named?.() ?? zone?.offset ??
    optionalZone(options.localTimeZone) ?? systemZone();
}

function place(
  { time, zone }: Expression,
  { year, month, day }: CalendarDate,
  timeZone: string,
): Temporal.ZonedDateTime {
  const wall = Temporal.PlainDateTime.from({ year, month, day, ...time });
  const name = `${clockText(time)} on ${dateText(wall)}`;
  if (zone?.offset) {
    const zoned = wall.toZonedDateTime(zone.offset).withTimeZone(timeZone);
    if (zoned.offset === zone.offset) return zoned;
    refuse(`${timeZone} is not at ${zone.offset} at ${name}`);
  }
  const early = wall.toZonedDateTime(timeZone, { disambiguation: "earlier" });
  const late = wall.toZonedDateTime(timeZone, { disambiguation: "later" });
  if (early.equals(late)) return early;
  return refuse(
    early.toPlainDateTime().equals(wall)
      ? `${name} happens twice in ${timeZone}; add ${early.offset} or ${late.offset}`
      : `the clocks skip ${name} in ${timeZone}`,
  );
}

function addAll(
  start: Temporal.ZonedDateTime,
  shifts: readonly Duration[],
): Temporal.ZonedDateTime {
  try {
    return shifts.reduce((sum, shift) => sum.add(shift), start);
  } catch {
    return refuse("the result is outside the range of dates");
  }
}

/**
 * The instants that an expression may mean, in its own zone: one, unless its
 * date is in doubt. Without a date it is today.
 */
function possibleInstants(
  expression: Expression,
  options: ReadOptions,
): Temporal.ZonedDateTime[] {
  const { date, instant, endOfDay, shifts } = expression;
  if (date?.candidates.length === 0) refuse(date.doubt!);
  const zone = sourceZone(expression, options);
  const inZone = (epoch: number) =>
    Temporal.Instant.fromEpochMilliseconds(Math.floor(epoch))
      .toZonedDateTimeISO(zone);
  if (instant !== undefined) return [addAll(inZone(instant), shifts)];
  const days = date?.candidates ??
    [
      inZone(epochOf(options.now)).toPlainDate().add({
        days: endOfDay ? 1 : 0,
      }),
    ];
  return days.map((day) => addAll(place(expression, day, zone), shifts));
}

/** The one instant that an expression means, in its own zone. */
export function certainInstant(
  expression: Expression,
  options: ReadOptions,
): Temporal.ZonedDateTime {
  if (expression.date?.doubt) refuse(expression.date.doubt);
  return possibleInstants(expression, options)[0];
}

/** The instant, provided that any doubt about its date leaves these clocks alike. */
export function instantForClocks(
  expression: Expression,
  options: ReadOptions,
  zones: readonly string[],
): Temporal.ZonedDateTime {
  const [first, ...others] = possibleInstants(expression, options);
  const agree = others.every((other) =>
    [first.timeZoneId, ...zones].every((zone) =>
      first.withTimeZone(zone).toPlainTime()
        .equals(other.withTimeZone(zone).toPlainTime())
    )
  );
  return agree ? first : refuse(expression.date!.doubt!);
}

/** The time as it was written, in no other zone. Undated, it needs no Temporal. */
export function asWritten(
  expression: Expression,
  options: ReadOptions,
): Moment {
  const { time, date, zone, instant, shifts } = expression;
  if (instant !== undefined) {
    const local = optionalZone(options.localTimeZone);
    const elapsed = shifts.every((s) =>
      !(s.years || s.months || s.weeks || s.days)
    );
    if (elapsed) {
      const sum = shifts.reduce((sum, s) => sum + fixedLength(s), instant);
      if (Math.abs(sum) > 8e15) {
        refuse("the result is outside the range of dates");
      }
      return wallClock(sum, local);
    }
  }
  const day = date?.doubt ? undefined : date?.candidates[0];
  const isFixed = instant !== undefined || date?.candidates[0];
  if (isFixed && (shifts.length > 0 || (zone?.offset && zone.named))) {
    const zoned = instantForClocks(expression, options, []);
    return date?.doubt
      ? timeAt(sinceMidnight(zoned))
      : wallClock(zoned.epochMilliseconds, zoned.timeZoneId);
  }
  const sum = shifts.reduce(
    (sum, shift) => sinceMidnight(timeAt(sum + fixedLength(shift) % DAY)),
    sinceMidnight(time),
  );
  return {
    ...(day && { year: day.year, month: day.month, day: day.day }),
    ...timeAt(sum),
    ...(zone?.offset && { offset: zone.offset }),
  };
}
