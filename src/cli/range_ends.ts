// The two ends that `range` is given.
import { blame, refuse, TimeError } from "../time/error.ts";
import type { ParseOptions } from "../time/options.ts";
import { certainInstant } from "../time/read/evaluate.ts";
import { readExpression } from "../time/read/expression.ts";
import { isDated, type Reading } from "../time/read/reading.ts";
import { joinEnds, readSpan, splitRange } from "../time/read/span.ts";
import type { Span } from "../time/span.ts";
import { DAY, timeAt } from "../time/time.ts";
import { offsetAt } from "../time/zone/offset.ts";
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
  const wall = start + offsetAt(start, zone);
  const inZone = { ...options, localTimeZone: zone };
  const time = {
    ...from,
    date: undefined,
    zone: undefined,
    instant: undefined,
  };
  const after = !to
    ? DAY
    : from.isDateAlone && !isDated(to)
    ? refuse("the start has no time")
    : undefined;
  let end = instantOfWall(midnightOf(wall) + (after ?? 0), zone);
  if (to && (isDated(to) || (from.zone && to.zone))) {
    end = certainInstant(to, { ...inZone, now: start }).epoch;
  } else if (to) {
    const span = joinEnds(
      from.instant === undefined && from.shifts.length === 0
        ? time
        : { time: timeAt(wall), shifts: [], warnings: [] },
      { ...to, zone: undefined },
      options,
    );
    return {
      start: from.half === "open"
        ? instantOfWall(midnightOf(wall) + span.start, zone)
        : start,
      end: instantOfWall(midnightOf(wall) + span.end, zone),
      zone,
      isDated: isDated(from),
    };
  }
  return end >= start
    ? { start, end, zone, isDated: isDated(from) }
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
