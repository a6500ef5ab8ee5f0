import { blame, refuse } from "../time/error.ts";
import {
  epochOf,
  type InstantLike,
  type ParseOptions,
} from "../time/options.ts";
import { certainInstant } from "../time/read/evaluate.ts";
import { readExpression } from "../time/read/expression.ts";
import { parseTimestamp } from "../time/read/parse_timestamp.ts";
import { isDated, type Reading } from "../time/read/reading.ts";
import { joinDistinctEnds, splitRange } from "../time/read/span.ts";
import { type Span, spanContains } from "../time/span.ts";
import { DAY, modulo } from "../time/time.ts";
import { offsetAt } from "../time/zone/offset.ts";
import { instantOfWall, toWall, wallClock } from "../time/zone/wall_clock.ts";
import { zoneOrSystem } from "../time/zone/zone.ts";

/** When and where to ask whether it is inside. */
export interface WithinOptions
  extends Pick<ParseOptions, "meridiem" | "locale" | "now"> {
  /** The time to test, as text or an instant. Default: the present. */
  readonly at?: string | InstantLike;
  /** The zone of the ranges, and of `at` if it names none. Default: the system's. */
  readonly timeZone?: string;
  /** Takes the ends in. */
  readonly inclusive?: boolean;
}

/** Daily: milliseconds since midnight. Otherwise epoch milliseconds, or infinite. */
interface Window extends Span {
  readonly daily: boolean;
}

function datedWindow(
  from: Reading | undefined,
  to: Reading | undefined,
  options: ParseOptions,
): Window {
  if (from && !isDated(from)) {
    refuse("the end has a date, so the start needs one");
  }
  const first = from && certainInstant(from, options);
  const start = first?.epoch ?? -Infinity;
  let end = Infinity;
  if (to && isDated(to)) end = certainInstant(to, options).epoch;
  else if (to) {
    // An end without a date is the next time that the clock shows it.
    const moment = wallClock(first!.epoch, first!.zone);
    const { year, month, day, timeZoneId } = moment;
    const undated = {
      ...from!,
      time: moment,
      shifts: [],
      date: undefined,
      zone: undefined,
      instant: undefined,
    };
    const span = joinDistinctEnds({ ...undated, half: undefined }, to, options);
    end = instantOfWall(toWall({ year, month, day }) + span.end, timeZoneId);
  }
  return end > start
    ? { daily: false, start, end }
    : refuse("it does not end after it starts");
}

export function readWindow(text: string, options: ParseOptions): Window {
  const read = (text: string) =>
    readExpression(text, { ...options, dateAlone: true });
  return blame(text, () => {
    const [from, to] = splitRange(
      text,
      (...ends) => ends.map((end) => end ? read(end) : undefined),
    );
    if (!from && !to) refuse("it has neither a start nor an end");
    if (isDated(from) || isDated(to)) return datedWindow(from, to, options);
    return {
      daily: true,
      ...joinDistinctEnds(from ?? read("00:00"), to ?? read("24:00"), options),
    };
  });
}

function prepare(ranges: string | readonly string[], options: WithinOptions) {
  const { meridiem, locale, inclusive: includeEnd } = options;
  const zone = zoneOrSystem(options.timeZone);
  const now = epochOf(options.now);
  const settings = { meridiem, locale, now, localTimeZone: zone };
  const windows = [ranges].flat().map((text) => readWindow(text, settings));
  const holds = (epoch: number): boolean =>
    windows.some((window) =>
      window.daily
        ? spanContains(window, modulo(epoch + offsetAt(epoch, zone), DAY), {
          includeEnd,
        })
        : epoch >= window.start && epoch < window.end + (includeEnd ? 1 : 0)
    );
  const at = parseTimestamp(options.at ?? now, settings).epochMilliseconds;
  return { zone, windows, holds, at };
}

/**
 * Whether a time is in any of some ranges: daily (`9am-5pm`, `22:00-06:00`),
 * dated (`2026-12-22 17:00..2027-01-04`) or open (`..17:00`).
 *
 * @example
 * ```ts
 * import { isWithin } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(isWithin(["9am-noon", "22:00-06:00"], { at: "3am", timeZone: "UTC" }), true);
 * ```
 *
 * @throws {TimeError} If a range or the time cannot be read.
 */
export function isWithin(
  ranges: string | readonly string[],
  options: WithinOptions = {},
): boolean {
  const { holds, at } = prepare(ranges, options);
  return holds(at);
}

/**
 * The first instant at which `isWithin` answers differently, if there is one.
 *
 * @example
 * ```ts
 * import { nextChange } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const closing = nextChange("9am-5pm", { at: "2026-12-22 10:00", timeZone: "tokyo" });
 * assertEquals(closing?.toString(), "2026-12-22T17:00:00+09:00[Asia/Tokyo]");
 * ```
 */
export function nextChange(
  ranges: string | readonly string[],
  options: WithinOptions = {},
): Temporal.ZonedDateTime | undefined {
  const { zone, windows, holds, at } = prepare(ranges, options);
  const inZone = (epoch: number) => parseTimestamp(epoch, { timeZone: zone });
  const edges = (daily: boolean) =>
    windows.filter((window) => window.daily === daily)
      .flatMap(({ start, end }) => [start, end, end + 1]).filter(
        Number.isFinite,
      );

  // Daily edges matter for a few days after now, and after each dated edge.
  // Around a DST change an edge may come twice, or the change is itself one.
  const candidates = [at, ...edges(false)].flatMap((base) => {
    const midnight = Math.floor(base / DAY) * DAY;
    const walls = [-2, -1, 0, 1, 2, 3].flatMap((days) =>
      edges(true).map((edge) => midnight + days * DAY + edge)
    );
    const offsets = [offsetAt(base, zone), offsetAt(base + 4 * DAY, zone)];
    return [
      base,
      inZone(base).getTimeZoneTransition("next")?.epochMilliseconds ?? base,
      ...walls.flatMap((wall) => offsets.map((offset) => wall - offset)),
    ];
  });
  const answer = holds(at);
  const change = candidates.sort((a, b) => a - b).find((epoch) =>
    epoch > at && holds(epoch) !== answer
  );
  return change === undefined ? undefined : inZone(change);
}
