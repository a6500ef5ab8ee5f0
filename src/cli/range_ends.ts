// The two ends that `range` is given.
import { blame, refuse, TimeError } from "../time/error.ts";
import type { ParseOptions } from "../time/options.ts";
import { certainInstant } from "../time/read/evaluate.ts";
import { readExpression } from "../time/read/expression.ts";
import { isDated, type Reading } from "../time/read/reading.ts";
import { joinEnds, readSpan, splitRange } from "../time/read/span.ts";
import type { Span } from "../time/span.ts";
import { DAY, timeAt } from "../time/time.ts";
import { wallAt } from "../time/zone/offset.ts";
import { instantOfWall, midnightOf } from "../time/zone/wall_clock.ts";

/** Without a zone, milliseconds since midnight; with one, epoch milliseconds. */
export interface Ends extends Span {
  readonly zone?: string;
  readonly isDated?: boolean;
}

function endsOf(
  from: Reading,
  to: Reading | undefined,
  options: ParseOptions,
): Ends {
  if (from.target ?? to?.target) {
    refuse("--tz gives the zone to show a range in");
  }
  if (to && [from, to].every((end) => !isDated(end) && !end.zone)) {
    return joinEnds(from, to, options);
  }
  if (!to && !from.isDateAlone) {
    refuse("expected a start and an end, such as 9am 5pm, or a date");
  }
  const { epoch: start, zone } = certainInstant({
    ...from,
    zone: from.zone ?? to?.zone,
  }, options);
  const wall = wallAt(start, zone);
  const onThatDay = (time: number) =>
    instantOfWall(midnightOf(wall) + time, zone);
  const where = { zone, isDated: isDated(from) };
  if (!to) return { start, end: onThatDay(DAY), ...where };
  if (!isDated(to) && from.isDateAlone) refuse("the start has no time");
  if (!isDated(to) && !(from.zone && to.zone)) {
    const clock = from.instant === undefined && from.shifts.length === 0
      ? { ...from, date: undefined, zone: undefined }
      : { time: timeAt(wall), shifts: [], warnings: [] };
    const span = joinEnds(clock, { ...to, zone: undefined }, options);
    return {
      start: from.half === "open" ? onThatDay(span.start) : start,
      end: onThatDay(span.end),
      ...where,
    };
  }
  const end =
    certainInstant(to, { ...options, localTimeZone: zone, now: start }).epoch;
  return end >= start
    ? { start, end, ...where }
    : refuse("it ends before it starts");
}

/** Two words, or words that part in two in one way, or one range. */
export function readEnds(words: string[], options: ParseOptions): Ends {
  const read = (text: string) =>
    blame(text, () => readExpression(text, { ...options, dateAlone: true }));
  const text = words.join(" ");
  const pair = (from: string, to?: string) =>
    blame(
      text,
      () => endsOf(read(from), to === undefined ? to : read(to), options),
    );
  const ways = [
    ...words.length === 2 ? [() => pair(words[0], words[1])] : [],
    () => readSpan(text, options),
    () => blame(text, () => splitRange(text, pair)),
    ...words.slice(1).map((_, i) => () =>
      pair(words.slice(0, i + 1).join(" "), words.slice(i + 1).join(" "))
    ),
    () => pair(text),
  ];
  let failure: unknown;
  for (const way of ways) {
    try {
      return way();
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}
