import { fail, TimeError, withInputContext } from "../error.ts";
import { normalize } from "../normalize.ts";
import { quote } from "../quote.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../time.ts";

/** Whole amounts of each unit, all of one sign. Temporal accepts it as it is. */
export interface Duration {
  /** Calendar years. */
  readonly years: number;
  /** Calendar months. */
  readonly months: number;
  /** Weeks of seven days. */
  readonly weeks: number;
  /** Calendar days beside a date; 24 hours otherwise. */
  readonly days: number;
  /** Hours of elapsed time. */
  readonly hours: number;
  /** Minutes. */
  readonly minutes: number;
  /** Seconds. */
  readonly seconds: number;
  /** Milliseconds. */
  readonly milliseconds: number;
}

/** Text such as `1h30m`, a number of milliseconds, or amounts of units. */
export type DurationLike = string | number | Partial<Duration>;

type Unit = keyof Duration;
type Amounts = Partial<Record<Unit, number>>;

/** Largest first, each with its spellings. */
const UNITS: [Unit, RegExp][] = [
  ["years", /^(y|yrs?|years?)$/],
  ["months", /^(mos?|mons?|months?)$/],
  ["weeks", /^(w|wks?|weeks?)$/],
  ["days", /^(d|days?)$/],
  ["hours", /^(h|hrs?|hours?)$/],
  ["minutes", /^(m|mins?|minutes?)$/],
  ["seconds", /^(s|secs?|seconds?)$/],
  ["milliseconds", /^(ms|msecs?|millis|milliseconds?)$/],
];
const NAMES = UNITS.map(([unit]) => unit);
/** The fixed length of each unit from weeks down. */
const LENGTHS = [7 * DAY, DAY, HOUR, MINUTE, SECOND, 1];

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?)`;
const ISO = new RegExp(
  `^p(?=t?\\d)(?:${AMOUNT}y)?(?:${AMOUNT}m)?(?:${AMOUNT}w)?(?:${AMOUNT}d)?` +
    `(?:t(?=\\d)(?:${AMOUNT}h)?(?:${AMOUNT}m)?(?:${AMOUNT}s)?)?$`,
);
const COLONS = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const WITH_CLOCK =
  /^((?:[+-]?\d+ (?:years?|mons?|days?) ?)+)(,?) ([+-]?)(\d+:\d\d:\d\d(?:\.\d+)?)$/;
// .NET puts the days first: 1.02:03:04, or 1:02:03:04.
const WITH_DAYS = /^(\d+)[.:]([01]?\d|2[0-3]):([0-5]\d):([0-5]\d(?:\.\d+)?)$/;
const TERM = /(\d+(?:[.,]\d+)?|\.\d+|an?(?= )) ?([a-z]*)(?:,? (?:and )?)?/y;

/** Whole amounts, with each fraction handed down to the smaller units. */
export function balanceDuration(amounts: Amounts, sign: number): Duration {
  const {
    years = 0,
    weeks = 0,
    days = 0,
    hours = 0,
    minutes = 0,
    seconds = 0,
    milliseconds = 0,
  } = amounts;
  const months = (amounts.months ?? 0) + fractionOf(years) * 12;
  if (Math.abs(months - Math.round(months)) > 1e-9) {
    fail("a fraction of a month has no fixed length");
  }
  const fixed = [weeks, days, hours, minutes, seconds, milliseconds];
  let [length, spare] = [0, 0];
  for (let i = 0; i < fixed.length; i++) {
    length += fixed[i] * LENGTHS[i];
    spare += fractionOf(fixed[i]) * LENGTHS[i];
  }
  if (length > 8.64e15 || years + months / 12 > 250_000) {
    fail("it is too long");
  }
  spare = Math.round(spare);
  for (let i = 0; i < fixed.length; i++) {
    const handedDown = Math.floor(spare / LENGTHS[i]);
    spare -= handedDown * LENGTHS[i];
    fixed[i] = sign * (Math.floor(fixed[i]) + handedDown) + 0;
  }
  return {
    years: sign * Math.floor(years) + 0,
    months: sign * Math.round(months) + 0,
    weeks: fixed[0],
    days: fixed[1],
    hours: fixed[2],
    minutes: fixed[3],
    seconds: fixed[4],
    milliseconds: fixed[5],
  };
}

function fractionOf(value: number): number {
  return value - Math.floor(value);
}

function amountOf(digits: string): number {
  if (/^[1-9]\d*,\d{3}$/.test(digits)) {
    fail(`the comma in ${quote(digits)} could mark thousands or decimals`);
  }
  return digits[0] === "a" ? 1 : Number(digits.replace(",", "."));
}

function readTerms(text: string): Amounts {
  const amounts: Amounts = {};
  let previous = -1;
  for (let at = 0; at < text.length; at = TERM.lastIndex) {
    TERM.lastIndex = at;
    const [, digits, word] = TERM.exec(text) ??
      fail("expected a duration such as 25m, 1h30m or PT15M");
    let index = UNITS.findIndex(([, spelling]) => spelling.test(word));
    if (word === "") {
      // "1h30" and "2m30" go on in the next unit down.
      const follows = /^(hours|minutes)$/.test(NAMES[previous]);
      if (
        !follows || !/^[0-5]\d$/.test(digits) || TERM.lastIndex < text.length
      ) {
        fail(`${quote(digits)} needs a unit, such as h, m or s`);
      }
      index = previous + 1;
    }
    if (index < 0) fail(`${quote(word)} is not a unit of time`);
    if (index <= previous) fail("the units must go from large to small");
    if (word === "m" && previous === 0) {
      fail('after years, write "mo" or "min"');
    }
    amounts[NAMES[index]] = amountOf(digits);
    previous = index;
  }
  return previous < 0 ? fail("it is empty") : amounts;
}

function readText(text: string, twoFieldsAreHours: boolean): Amounts {
  const iso = ISO.exec(text);
  if (iso) {
    return Object.fromEntries(
      iso.slice(1).map((n = "0", i) => [NAMES[i], +n.replace(",", ".")]),
    );
  }
  const [days, hours, minutes, seconds] =
    WITH_DAYS.exec(text)?.slice(1).map(Number) ?? [];
  if (days !== undefined) return { days, hours, minutes, seconds };
  const [, first, second, third] = COLONS.exec(text) ?? [];
  if (!first) return readTerms(text);
  if (!third && !twoFieldsAreHours) {
    fail(`write ${+first}m${+second}s or ${+first}h${+second}m`);
  }
  return { hours: +first, minutes: +second, seconds: +(third ?? 0) };
}

/** What Python and Postgres print: larger units, then a clock with a sign of its own. */
function readWithClock(
  [, units, comma, sign, clock]: RegExpExecArray,
): Duration {
  const fields = [...units.matchAll(/([+-]?\d+) ([a-z]+)/g)].map((
    [, count, unit],
  ) => parseNormalizedDuration(`${count} ${unit}`));
  if (units[0] === "-" && !comma && !sign) {
    fail(
      'the sign could cover the days or all of it; put "+" or "-" before the hours too',
    );
  }
  if (clock) fields.push(parseNormalizedDuration(sign + clock));
  const sum = (unit: Unit) =>
    fields.reduce((total, field) => total + field[unit], 0);
  const amounts = Object.fromEntries(
    NAMES.map((unit) => [unit, sum(unit)]),
  ) as Record<Unit, number>;
  if (new Set(Object.values(amounts).map(Math.sign).filter(Boolean)).size < 2) {
    return readAmounts(amounts);
  }
  if (amounts.years || amounts.months) {
    fail("the amounts must all have one sign");
  }
  const length = fixedMilliseconds(amounts);
  return balanceDuration({ days: Math.abs(length) / DAY }, Math.sign(length));
}

/** Reads normalized text. Beside a time of day, `1:30` is hours and minutes. */
export function parseNormalizedDuration(
  text: string,
  besideTime = false,
): Duration {
  const lower = text.toLowerCase();
  const withClock = WITH_CLOCK.exec(lower);
  if (withClock) return readWithClock(withClock);
  // Postgres signs each unit, and in its verbose style says "ago".
  const [, verbose, ago] = /^@ (.*?)( ago)?$/.exec(lower) ?? [];
  const signed = verbose
    ? (ago ? "-" : "") + verbose
    : lower[0] === "-"
    ? lower.replace(/(?<=[a-z] )-/g, "")
    : lower;
  return balanceDuration(
    readText(signed.replace(/^[+-] ?/, ""), besideTime),
    signed[0] === "-" ? -1 : 1,
  );
}

function readAmounts(given: Amounts): Duration {
  if (typeof given !== "object" || given === null) fail("it is no duration");
  const stray = Object.keys(given).find((key) => !NAMES.includes(key as Unit));
  if (stray) fail(`${quote(stray)} is not one of ${NAMES.join(", ")}`);
  const units = NAMES.filter((unit) => given[unit] !== undefined);
  const values = units.map((unit) => given[unit]!);
  if (units.length === 0) fail("it has no units");
  if (!values.every(Number.isFinite)) fail("amounts must be finite numbers");
  const negative = values.some((value) => value < 0);
  if (negative && values.some((value) => value > 0)) {
    fail("the amounts must all have one sign");
  }
  const sizes = units.map((unit, i) => [unit, Math.abs(values[i])]);
  return balanceDuration(Object.fromEntries(sizes), negative ? -1 : 1);
}

export function describeDuration(input: DurationLike): string {
  return typeof input === "object" ? JSON.stringify(input) : String(input);
}

/**
 * Reads a duration: `25m`, `1h30`, `1.5h`, `-2h15m`, `1 year 3 months`,
 * `PT15M`, `1:02:03`, a number of milliseconds, or amounts of units.
 *
 * @example
 * ```ts
 * import { parseDuration } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const { hours, minutes } = parseDuration("-1.5h");
 * assertEquals([hours, minutes], [-1, -30]);
 * ```
 *
 * @throws {TimeError} If it is unreadable, or ambiguous like `1:30`.
 */
export function parseDuration(input: DurationLike): Duration {
  return withInputContext(describeDuration(input), () => {
    if (typeof input === "string") {
      return parseNormalizedDuration(normalize(input));
    }
    return readAmounts(
      typeof input === "number" ? { milliseconds: input } : input,
    );
  });
}

/** The same for what is added to a time or divides a day, where `01:45` is hours and minutes. */
export function parseClockDuration(input: DurationLike): Duration {
  return typeof input === "string"
    ? withInputContext(
      input,
      () => parseNormalizedDuration(normalize(input), true),
    )
    : parseDuration(input);
}

/** The milliseconds of the units from weeks down, with days of 24 hours. */
export function fixedMilliseconds(duration: Duration): number {
  return (duration.weeks * 7 + duration.days) * DAY +
    elapsedMilliseconds(duration);
}

/** The same from hours down. */
export function elapsedMilliseconds(
  { hours, minutes, seconds, milliseconds }: Duration,
): number {
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + milliseconds;
}

/**
 * The length of a duration in milliseconds, with days of 24 hours.
 *
 * @example
 * ```ts
 * import { durationToMilliseconds } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(durationToMilliseconds({ minutes: 1, seconds: 30 }), 90_000);
 * ```
 *
 * @throws {TimeError} If it has years or months, which have no fixed length.
 */
export function durationToMilliseconds(input: DurationLike): number {
  const duration = parseDuration(input);
  if (!duration.years && !duration.months) return fixedMilliseconds(duration);
  throw new TimeError(
    describeDuration(input),
    "years and months have no fixed length",
  );
}

/** The same for a step or a period, which must be more than nothing. */
export function positiveMilliseconds(input: DurationLike): number {
  const length = durationToMilliseconds(
    typeof input === "string" && /^\s*\d+:\d\d\s*$/.test(input)
      ? parseClockDuration(input)
      : input,
  );
  if (length > 0) return length;
  throw new TimeError(describeDuration(input), "it must be longer than zero");
}
