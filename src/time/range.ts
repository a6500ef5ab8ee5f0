import { type TimeInput, toMilliseconds } from "./arithmetic.ts";
import { type DurationLike, positiveLength } from "./duration.ts";
import { blame, refuse, TimeError } from "./error.ts";
import { asWritten, type Expression, readExpression } from "./expression.ts";
import type { ParseOptions } from "./options.ts";
import { normalize } from "./read/normalize.ts";
import {
  clockText,
  DAY,
  HOUR,
  modulo,
  sinceMidnight,
  type Time,
  timeAt,
} from "./time.ts";

/**
 * A stretch of any day. It crosses midnight if `end` is before `start`. An
 * `end` with the hour 24 is the end of the day.
 */
export interface TimeRange {
  /** Where it starts. */
  readonly start: Time;
  /** Where it ends. */
  readonly end: Time;
}

/** Text such as `9am-5pm`, or the two ends. */
export type RangeInput = string | {
  readonly start: TimeInput;
  readonly end: TimeInput;
};

/** Which ends belong to a range. */
export interface RangeEnds {
  /** Default: true. */
  readonly includeStart?: boolean;
  /** Default: false. */
  readonly includeEnd?: boolean;
}

/** A range in milliseconds since midnight; `end` passes a day if it crosses. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const SEPARATORS = [
  / ?(?:\.{2,3}|…) ?/g,
  / ?[–—~] ?| (?:until|till) /gi,
  / - /g,
  / to /gi,
  // Not the dashes of a date, nor the sign of a timestamp's offset.
  / ?(?!(?<=\d{4})-\d\d(?![\d:])|(?<=\d{4}-\d\d)-|(?<=T[\d:.]+)-)- ?/g,
];

/** Reads both sides of the one separator at which that works. */
export function splitRange<T>(
  input: string,
  read: (start: string, end: string) => T,
): T {
  const text = normalize(input).replace(/^from /i, "");
  let failure: unknown;
  for (const separator of SEPARATORS) {
    const results = [...text.matchAll(separator)].flatMap((match) => {
      const end = text.slice(match.index + match[0].length);
      try {
        return [read(text.slice(0, match.index), end)];
      } catch (error) {
        failure ??= error;
        return [];
      }
    });
    if (results.length === 1) return results[0];
    if (results.length > 1) {
      refuse('it splits in two ways; put ".." between the ends');
    }
  }
  if (failure) throw failure;
  return refuse("expected a start and an end, such as 9am-5pm or 22:00..06:00");
}

export function spanFrom(start: number, end: number): Span {
  return { start, end: end < start ? end + DAY : end };
}

/** The milliseconds since midnight of an undated time, with 24:00 a whole day. */
export function dailyTime(
  expression: Expression,
  options: ParseOptions,
): number {
  if (expression.date || expression.zone) {
    refuse("a daily time can have no date or zone");
  }
  const { endOfDay, shifts } = expression;
  if (endOfDay && shifts.length === 0) return DAY;
  return sinceMidnight(asWritten(expression, options));
}

/** Joins two ends, letting one that names am or pm settle the other: "2-4pm". */
export function joinEnds(
  from: Expression,
  to: Expression,
  options: ParseOptions,
): Span {
  let start = dailyTime(from, options) % DAY;
  let end = dailyTime(to, options);
  const halfDay = 12 * HOUR;
  const gap = modulo(end - start, halfDay) || halfDay;
  if (from.half === "open" && to.half === "named") {
    start = modulo(end - gap, DAY);
  }
  if (from.half === "named" && to.half === "open") end = (start + gap) % DAY;
  // From 10 on, an hour has no leading zero to show that the clock has 24.
  if (
    from.half === "open" && to.half === "open" &&
    end < Math.min(start, 10 * HOUR)
  ) {
    const [first, last] = [start, end].map((at) => clockText(timeAt(at)));
    refuse(
      `it could end by day or by night; add am and pm, or write ${first}-${last}`,
    );
  }
  return spanFrom(start, end);
}

/** The same for ends that enclose something: equal ones may mean all day. */
export function joinDistinctEnds(
  from: Expression,
  to: Expression,
  options: ParseOptions,
): Span {
  const span = joinEnds(from, to, options);
  if (span.start !== span.end) return span;
  return refuse("it ends where it starts; the whole day is 00:00-24:00");
}

export function readSpan(text: string, options: ParseOptions = {}): Span {
  return blame(text, () => {
    const [from, to] = splitRange(text, (start, end) => [
      readExpression(start || "00:00", options),
      readExpression(end || "24:00", options),
    ]);
    return joinDistinctEnds(from, to, options);
  });
}

function toSpan(range: RangeInput): Span {
  if (typeof range === "string") return readSpan(range);
  if (!range?.start || !range.end) {
    throw new TimeError(String(range), "a range needs a start and an end");
  }
  const { start, end } = range;
  const last = typeof end === "string"
    ? blame(end, () => dailyTime(readExpression(end, {}), {}))
    : sinceMidnight(end) === DAY
    ? DAY
    : toMilliseconds(end);
  return spanFrom(toMilliseconds(start), last);
}

function toRange({ start, end }: Span): TimeRange {
  const last = timeAt(end);
  return {
    start: timeAt(start),
    end: end === DAY ? { ...last, hour: 24 } : last,
  };
}

/**
 * Reads a daily range: `9am-5pm`, `22:00..06:00`, `2-4pm`, `..17:00`.
 *
 * @example
 * ```ts
 * import { parseRange } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(parseRange("2-4pm").start.hour, 14);
 * ```
 *
 * @throws {TimeError} If it is unreadable, or ambiguous like `9-5`.
 */
export function parseRange(
  text: string,
  options?: Pick<ParseOptions, "meridiem" | "locale">,
): TimeRange {
  return toRange(readSpan(text, options));
}

export function spanContains(
  { start, end }: Span,
  at: number,
  { includeStart = true, includeEnd = false }: RangeEnds = {},
): boolean {
  if (start === end) return at === start && includeStart && includeEnd;
  return [at, at + DAY].some((at) =>
    (at > start || (includeStart && at === start)) &&
    (at < end || (includeEnd && at === end))
  );
}

/**
 * Whether a time is in a range. By default the start is and the end is not.
 *
 * @example
 * ```ts
 * import { rangeContains } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(rangeContains("22:00-06:00", "3am"), true);
 * assertEquals(rangeContains("9am-5pm", "5pm", { includeEnd: true }), true);
 * ```
 */
export function rangeContains(
  range: RangeInput,
  time: TimeInput,
  ends?: RangeEnds,
): boolean {
  return spanContains(toSpan(range), toMilliseconds(time), ends);
}

/**
 * Whether two ranges share any time. Those that only touch do not.
 *
 * @example
 * ```ts
 * import { rangesOverlap } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(rangesOverlap("22:00-06:00", "05:00-09:00"), true);
 * ```
 */
export function rangesOverlap(a: RangeInput, b: RangeInput): boolean {
  const [first, second] = [toSpan(a), toSpan(b)];
  return first.start < first.end && second.start < second.end &&
    (spanContains(first, second.start) || spanContains(second, first.start));
}

/**
 * The times from the start of a range in even steps, one at a time. The end is
 * among them only with `includeEnd`.
 *
 * @example
 * ```ts
 * import { stepRange } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const hours = [...stepRange("23:00-02:00", "1h")].map(({ hour }) => hour);
 * assertEquals(hours, [23, 0, 1]);
 * ```
 */
export function stepRange(
  range: RangeInput,
  step: DurationLike,
  { includeStart = true, includeEnd = false }: RangeEnds = {},
): IterableIterator<Time> {
  const { start, end } = toSpan(range);
  const length = positiveLength(step);
  const last = includeEnd ? end : end - 1;
  return (function* () {
    for (
      let at = start + (includeStart ? 0 : length);
      at <= last;
      at += length
    ) {
      yield timeAt(at);
    }
  })();
}
