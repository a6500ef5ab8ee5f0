// A table with a column of times for each zone, for finding an hour that suits
// everyone.
import type { ConvertedTime } from "../time/arithmetic/convert.ts";
import {
  type DatedMoment,
  toWall,
  weekdayOf,
} from "../time/zone/wall_clock.ts";
import { BOLD, FAINT, GREEN, stripColor, styleText } from "./color.ts";
import { padEnd, truncate, widthOf } from "./text.ts";
import { WORLD_GAP, zoneCaptions } from "./world.ts";

const [OPENS, CLOSES] = [9, 17];
const WORKING = "•";
const ALL_WORKING = "all at work";

interface TableOptions {
  readonly format?: string;
  readonly locale?: string;
  readonly color?: boolean;
  /**
   * Whether the times have dates. If so, weekends do not count as working
   * hours.
   */
  readonly isDated?: boolean;
  /** A table that is wider than this is split into several. */
  readonly width?: number;
}

/** Groups the columns into tables that fit. Each table repeats the first column, for comparison. */
function groupColumns(widths: number[], room: number): number[][] {
  const groups = [[0]];
  for (let i = 1; i < widths.length; i++) {
    const group = groups.at(-1)!;
    const used = group.reduce((sum, column) => sum + widths[column], 0);
    if (group.length > 1 && used + widths[i] > room) groups.push([0, i]);
    else group.push(i);
  }
  return groups;
}

/**
 * Yields the rows. Differences in days are counted from the first time as it
 * was written.
 */
export function* zoneTable(
  first: ConvertedTime,
  times: () => Iterable<ConvertedTime>,
  options: TableOptions,
): Generator<string> {
  const { color, isDated, width = Infinity } = options;
  const isAtWork = (time: DatedMoment) =>
    time.hour >= OPENS && time.hour < CLOSES &&
    !(isDated && weekdayOf(toWall(time)) % 6 === 0);
  const widths = zoneCaptions(first, options).map(({ name, digits }) =>
    Math.max(widthOf(name), widthOf(digits) + 6) + WORLD_GAP
  );
  const groups = groupColumns(widths, width - ALL_WORKING.length);
  for (const columns of groups) {
    const line = (cells: string[], note = "") => {
      const text = (columns.map((i) =>
        padEnd(cells[i], widths[i])
      ).join("") + note).trimEnd();
      return widthOf(text) > width ? truncate(stripColor(text), width) : text;
    };
    if (columns !== groups[0]) yield "";
    yield line(first.labels.map((label) => styleText(label, BOLD, color)));
    for (const { zoned, labels } of times()) {
      const cells = zoneCaptions(
        { written: first.written, zoned, labels },
        options,
      ).map(({ digits, days }, i) =>
        isAtWork(zoned[i])
          ? styleText(`${digits}${days} ${WORKING}`, GREEN, color)
          : digits + days
      );
      yield line(
        cells,
        zoned.every(isAtWork) ? styleText(ALL_WORKING, GREEN, color) : "",
      );
    }
  }
  yield styleText(
    `${WORKING} ${OPENS} to ${CLOSES - 12}${isDated ? " on a weekday" : ""}`,
    FAINT,
    color,
  );
}
