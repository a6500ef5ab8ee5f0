// A table with a column of times for each zone, for finding an hour that suits
// everyone.
import type { ConvertedTime } from "../time/arithmetic/convert.ts";
import {
  type DatedMoment,
  toWall,
  weekdayOf,
} from "../time/zone/wall_clock.ts";
import { BOLD, FAINT, GREEN, styleText } from "./color.ts";
import { padEnd, widthOf } from "./text.ts";
import { WORLD_GAP, zoneCaptions } from "./world.ts";

const [OPENS, CLOSES] = [9, 17];
const WORKING = "•";

interface TableOptions {
  readonly format?: string;
  readonly locale?: string;
  readonly color?: boolean;
  /**
   * Whether the times have dates. If so, weekends do not count as working
   * hours.
   */
  readonly isDated?: boolean;
}

/**
 * Yields the rows. Differences in days are counted from the first time as it
 * was written.
 */
export function* zoneTable(
  first: ConvertedTime,
  times: Iterable<ConvertedTime>,
  options: TableOptions,
): Generator<string> {
  const { color, isDated } = options;
  const isAtWork = (time: DatedMoment) =>
    time.hour >= OPENS && time.hour < CLOSES &&
    !(isDated && weekdayOf(toWall(time)) % 6 === 0);
  const widths = zoneCaptions(first, options).map(({ name, digits }) =>
    Math.max(widthOf(name), widthOf(digits) + 6) + WORLD_GAP
  );
  const line = (cells: string[]) =>
    cells.map((cell, i) => padEnd(cell, widths[i] ?? 0)).join("").trimEnd();
  yield line(first.labels.map((label) => styleText(label, BOLD, color)));
  for (const { zoned, labels } of times) {
    const cells = zoneCaptions(
      { written: first.written, zoned, labels },
      options,
    ).map(({ digits, days }, i) =>
      isAtWork(zoned[i])
        ? styleText(`${digits}${days} ${WORKING}`, GREEN, color)
        : digits + days
    );
    yield line([
      ...cells,
      zoned.every(isAtWork) ? styleText("all at work", GREEN, color) : "",
    ]);
  }
  yield styleText(
    `${WORKING} ${OPENS} to ${CLOSES - 12}${isDated ? " on a weekday" : ""}`,
    FAINT,
    color,
  );
}
