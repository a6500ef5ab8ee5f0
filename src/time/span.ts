// Spans of time as numbers.
import { DAY } from "./time.ts";

/** Which ends belong to a range. */
export interface RangeEnds {
  /** Default: true. */
  readonly includeStart?: boolean;
  /** Default: false. */
  readonly includeEnd?: boolean;
  /** Another name for `includeEnd`. */
  readonly inclusive?: boolean;
}

/**
 * A range in milliseconds since midnight. If it crosses midnight, `end` is more
 * than a day.
 */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanFrom(start: number, end: number): Span {
  return { start, end: end < start ? end + DAY : end };
}

export function spanContains(
  { start, end }: Span,
  at: number,
  { includeStart = true, inclusive = false, includeEnd = inclusive }:
    RangeEnds = {},
): boolean {
  if (start === end) return at === start && includeStart && includeEnd;
  return [at, at + DAY].some((at) =>
    (at > start || (includeStart && at === start)) &&
    (at < end || (includeEnd && at === end))
  );
}
