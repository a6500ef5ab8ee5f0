import type { DurationLike } from "../time/duration/duration.ts";
import type { ParseOptions } from "../time/options.ts";

/** How to count. `timeZone` is the zone to count in, or `written` for each stamp's own; `localTimeZone` that of stamps without one. */
export interface ActivityOptions extends ParseOptions {
  /** The length of a bucket. Default: a round one that fits `buckets`. */
  readonly every?: DurationLike;
  /** The most buckets wanted, if `every` is not given. Default: 70. */
  readonly buckets?: number;
  /** Counts from this date and time, or from this time of each day. */
  readonly from?: string;
  /** Counts up to just before this. */
  readonly to?: string;
  /** Up to six texts. A line counts for the first that it contains, in any case. */
  readonly series?: readonly string[];
  /** Folds all days onto 24 hours, by default in hours. */
  readonly fold?: boolean;
  /** The stamps' LDML pattern, or `unix`. Default: what the lines show. */
  readonly stamp?: string;
  /** The JSON or logfmt key, or the column, that holds the stamp. */
  readonly field?: string;
  /** Adds up the number in this key or column, in place of counting lines. */
  readonly sum?: string;
}

/** The lines of one stretch of time. */
export interface ActivityBucket {
  /** On the clock of the counting zone: `2026-03-07T15:00`, or `15:00` if folded. */
  readonly start: string;
  /** One count, or sum, for each series. */
  readonly counts: readonly number[];
  /** With `sum`, the lines in it. */
  readonly lines?: number;
  /** For bare times that have passed midnight, how often. */
  readonly day?: number;
}

/** What was learned of a file. */
export interface ActivityLayout {
  /** The stamps' LDML pattern, or `unix`. */
  readonly stamp: string;
  /** Where they are, in words. */
  readonly place: string;
  /** What they leave open, and how that was settled. */
  readonly notes: readonly string[];
}

/** Counts over time. The buckets' lines and `skipped` add up to `lines`. */
export interface Activity {
  /** The length of a bucket, such as `15m` or `1mo`. */
  readonly every: string;
  /** The series that were asked for and then `other`; or just `all`. */
  readonly series: readonly string[];
  /** In order, with the empty ones. */
  readonly buckets: readonly ActivityBucket[];
  /** All the lines. */
  readonly lines: number;
  /** The lines in no bucket. */
  readonly skipped: number;
  /** Those of the skipped that were outside `from` and `to`. */
  readonly outside: number;
  /** One for each format among the files. */
  readonly layouts?: readonly ActivityLayout[];
  /** The field that the counts are sums of. */
  readonly sum?: string;
}

/** Counts a stream of lines, in memory that follows the buckets. */
export interface ActivityCounter {
  /** Counts one line. Throws a `RangeError` as soon as `every` needs over 10,000 buckets. */
  add(line: string): void;
  /** The counts so far. Throws a `TimeError` if nothing settles the order of day and month. */
  result(): Activity;
}
