import type { DurationLike } from "../../time/duration.ts";
import { blame, TimeError } from "../../time/error.ts";
import { epochOf, type ParseOptions } from "../../time/options.ts";
import { certainInstant } from "../../time/read/evaluate.ts";
import { readExpression } from "../../time/read/expression.ts";
import { isDated } from "../../time/read/reading.ts";
import { dailyTime, spanContains, spanFrom } from "../../time/read/span.ts";
import { clockText, DAY, HOUR, modulo } from "../../time/time.ts";
import { offsetAt, offsetsOf } from "../../time/zone/offset.ts";
import { dateText, fromWall } from "../../time/zone/wall_clock.ts";
import { optionalZone, zoneOrSystem } from "../../time/zone/zone.ts";
import { readStep, type Step, stepText } from "../steps.ts";
import { StampFinder } from "./stamp.ts";
import { MOST_BUCKETS, Tally } from "./tally.ts";

/** How to count. `timeZone` is the zone to count in; `localTimeZone` that of stamps without one. */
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
}

/** The lines of one stretch of time. */
export interface ActivityBucket {
  /** On the clock of the counting zone: `2026-03-07T15:00`, or `15:00` if folded. */
  readonly start: string;
  /** One count for each series. */
  readonly counts: readonly number[];
}

/** Counts over time. The buckets and `skipped` add up to `lines`. */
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
}

/** Counts a stream of lines, in memory that follows the buckets. */
export interface ActivityCounter {
  /** Counts one line. Throws a `RangeError` as soon as `every` needs over 10,000 buckets. */
  add(line: string): void;
  /** The counts so far. */
  result(): Activity;
}

/** The lines in each bucket, of all series together. */
export function bucketTotals({ buckets }: Activity): number[] {
  return buckets.map(({ counts }) => counts.reduce((a, b) => a + b));
}

const MOST_SERIES = 6;

/** A limit as wall time in the counting zone; if daily, since midnight. */
function readLimit(
  text: string | undefined,
  options: ParseOptions,
): { dated?: number; daily?: number } {
  if (text === undefined) return {};
  return blame(text, () => {
    const expression = readExpression(text, { ...options, dateAlone: true });
    if (!isDated(expression)) {
      return { daily: dailyTime(expression, options) };
    }
    const epoch = certainInstant(expression, options).epoch;
    return { dated: epoch + offsetAt(epoch, options.localTimeZone) };
  });
}

function stepOf({ every, fold }: ActivityOptions): Step | undefined {
  const step = every === undefined
    ? fold ? { length: HOUR } : undefined
    : readStep(every);
  if (!fold || DAY % step!.length === 0) return step;
  throw new TimeError(stepText(step!), "it does not divide a day evenly");
}

function matchersOf(series: readonly string[]): RegExp[] {
  if (series.length > MOST_SERIES) {
    throw new RangeError(`There can be at most ${MOST_SERIES} series`);
  }
  return series.map((text) =>
    new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i")
  );
}

/**
 * Makes a counter for lines that arrive bit by bit.
 *
 * @example
 * ```ts
 * import { createActivityCounter } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const counter = createActivityCounter({ fold: true });
 * counter.add("09:15 coffee");
 * assertEquals(counter.result().buckets[9].counts, [1]);
 * ```
 */
export function createActivityCounter(
  options: ActivityOptions = {},
): ActivityCounter {
  const { fold, series = [] } = options;
  const now = epochOf(options.now);
  const local = optionalZone(options.localTimeZone);
  const zone = optionalZone(options.timeZone) ?? local;
  const [localOffset, offset] = [local, zone].map((each) =>
    offsetsOf(zoneOrSystem(each))
  );
  const [from, to] = [options.from, options.to].map((text) =>
    readLimit(text, { ...options, now, localTimeZone: zone })
  );
  const [earliest, latest] = [from.dated ?? -Infinity, to.dated ?? Infinity];
  const hours = (from.daily ?? to.daily) === undefined
    ? undefined
    : spanFrom(from.daily ?? 0, to.daily ?? DAY);
  if (earliest >= latest || (hours && hours.start === hours.end)) {
    throw new TimeError(
      `${options.from}..${options.to}`,
      "it does not end after it starts",
    );
  }
  const matchers = matchersOf(series);
  const step = stepOf(options);
  const [dated, undated] = [0, 1].map(() => new Tally(series.length + 1, step));
  if (fold) [0, DAY - 1].forEach((wall) => undated.cover(wall));
  else {
    for (const wall of [earliest, latest - 1].filter(Number.isFinite)) {
      dated.cover(wall);
    }
  }
  const stamp = new StampFinder(now);
  let lines = 0;
  let outside = 0;

  function wallInZone(): number {
    const { wall } = stamp;
    const isLocal = Number.isNaN(stamp.offset);
    if (isLocal && zone === local) return wall;
    const today = stamp.dated ? wall : wall + now - modulo(now, DAY);
    const epoch = today -
      (isLocal ? localOffset(today - localOffset(today)) : stamp.offset);
    return epoch + offset(epoch);
  }

  function add(line: string): void {
    lines++;
    if (!stamp.find(line)) return;
    const wall = wallInZone();
    const isInside =
      (stamp.dated
        ? wall >= earliest && wall < latest
        : (from.dated ?? to.dated) === undefined) &&
      (!hours || spanContains(hours, modulo(wall, DAY)));
    if (!isInside) return void outside++;
    let index = 0;
    while (index < matchers.length && !matchers[index].test(line)) index++;
    if (stamp.dated && !fold) dated.add(wall, index);
    else undated.add(modulo(wall, DAY), index);
  }

  function result(): Activity {
    // Times with and without dates share no axis, so the fewer are skipped.
    const tally = fold || undated.total > dated.total ? undated : dated;
    if (hours && hours.end <= DAY && tally.total > 0) {
      const midnight = (wall: number) => wall - modulo(wall, DAY);
      tally.cover(Math.max(earliest, midnight(tally.first) + hours.start));
      tally.cover(Math.min(latest, midnight(tally.last) + hours.end) - 1);
    }
    const { step, buckets } = tally.buckets(
      Math.min(options.buckets ?? 70, MOST_BUCKETS),
    );
    return {
      every: stepText(step),
      series: series.length > 0 ? [...series, "other"] : ["all"],
      buckets: buckets.map(({ start, counts }) => {
        const moment = fromWall(start);
        return {
          start: (tally === dated ? `${dateText(moment)}T` : "") +
            clockText(moment),
          counts,
        };
      }),
      lines,
      skipped: lines - tally.total,
      outside,
    };
  }
  return { add, result };
}

/**
 * Counts the lines of a log by their timestamps: ISO 8601, syslog, the common
 * log format, JSON lines or bare times, in any order and in mixed offsets.
 *
 * @example
 * ```ts
 * import { countActivity } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const log = ["2026-03-07T15:52:09Z up", "2026-03-07T16:10:00+01:00 down", "?"];
 * const { buckets, skipped } = countActivity(log, { every: "1h", timeZone: "UTC" });
 * assertEquals([buckets, skipped], [[{ start: "2026-03-07T15:00", counts: [2] }], 1]);
 * ```
 */
export function countActivity(
  lines: Iterable<string>,
  options?: ActivityOptions,
): Activity {
  const counter = createActivityCounter(options);
  for (const line of lines) counter.add(line);
  return counter.result();
}
