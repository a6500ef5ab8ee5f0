import { MONTHS, shortName } from "../../time/english.ts";
import { DAY, modulo } from "../../time/time.ts";
import { fromWall } from "../../time/zone/wall_clock.ts";
import type { Activity, ActivityBucket } from "../activity/types.ts";
import {
  indexAt,
  readStep,
  ROUND_STEPS,
  startOf,
  type Step,
} from "../steps.ts";
import type { Tick } from "./axis.ts";
import { type Clock, clockFor } from "./clock.ts";
import { countText, NEUTRAL, REST_TEXTURE, roundScale } from "./style.ts";

export interface LegendItem {
  readonly hue: number;
  readonly texture: number;
  readonly name: string;
  readonly text: string;
}

/** As many buckets as fit across. */
export interface Strip {
  readonly bars: (readonly number[])[];
  /** For each bar, whether its bucket has no line at all. */
  readonly gaps: boolean[];
  readonly ticks: Tick[];
}

export interface Histogram {
  readonly width: number;
  /** The column of the first bar. */
  readonly left: number;
  readonly barWidth: number;
  /** The counts that the axis marks, from 0 to the top. */
  readonly scale: number[];
  readonly strips: Strip[];
  readonly legend: LegendItem[];
}

/** The columns that are not for bars: enough for counts below 100 million. */
export const GUTTER = 12;
// People list errors first, then warnings.
const SERIES_HUES = [5, 1, 0, 2, 3, 4];

/** The lines or the sum in each bucket, of all series together. */
export function bucketTotals({ buckets }: Activity): number[] {
  return buckets.map(({ counts }) => counts.reduce((a, b) => a + b));
}

export function isGap({ counts, lines }: ActivityBucket): boolean {
  return (lines ?? counts.reduce((a, b) => a + b)) === 0;
}

/** A round scale up to the highest bar. Only sums need steps below 1. */
export function scaleFor({ buckets, sum }: Activity, steps: number): number[] {
  const most = Math.max(
    0,
    ...buckets.map(({ counts }) =>
      counts.reduce((all, count) => all + Math.max(0, count), 0)
    ),
  );
  return roundScale(0, most || 1, steps, sum === undefined ? 1 : 0);
}

export function seriesLegend({ series, buckets }: Activity): LegendItem[] {
  return series.map((name, i) => ({
    hue: series.length === 1
      ? 0
      : i === series.length - 1
      ? NEUTRAL
      : SERIES_HUES[i],
    texture: i > 0 && i === series.length - 1 ? REST_TEXTURE : i,
    name,
    text: `${name} ${
      countText(buckets.reduce((sum, { counts }) => sum + counts[i], 0))
    }`,
  }));
}

function wallOf(start: string): number {
  return Date.parse(`${start.includes("T") ? "" : "1970-01-01T"}${start}Z`);
}

function tickLabel(
  wall: number,
  step: Step,
  dated: boolean,
  clock: Clock,
): string {
  const { year, month, day } = fromWall(wall);
  const name = shortName(MONTHS[month - 1]);
  if (step.months) return month === 1 ? `${year}` : name;
  return dated && modulo(wall, DAY) === 0 ? `${day} ${name}` : clock.time(wall);
}

/** Ticks at the round times that are far enough apart, in the bucket that holds each. */
function ticksOf(
  starts: string[],
  step: Step,
  left: number,
  barWidth: number,
  clock: Clock,
): Tick[] {
  const first = wallOf(starts[0]);
  const firstIndex = indexAt(step, first);
  const end = startOf(step, firstIndex + starts.length);
  const apart = ({ length }: Step) =>
    length / step.length * barWidth >= clock.width + (length < 60_000 ? 5 : 3);
  const tickStep =
    ROUND_STEPS.find((each) => each.length >= step.length && apart(each)) ??
      step;
  const ticks: Tick[] = [];
  for (
    let i = indexAt(tickStep, first - 1) + 1, wall;
    (wall = startOf(tickStep, i)) < end;
    i++
  ) {
    const x = left + (indexAt(step, wall) - firstIndex) * barWidth;
    ticks.push({
      x,
      label: tickLabel(wall, tickStep, starts[0].includes("T"), clock),
    });
  }
  return ticks.length > 0 ? ticks : [{
    x: left,
    label: tickLabel(first, step, starts[0].includes("T"), clock),
  }];
}

export function layOutHistogram(
  activity: Activity,
  width: number,
  rows: number,
  clock: Clock = clockFor({}),
): Histogram {
  const { buckets } = activity;
  const scale = scaleFor(activity, Math.max(1, Math.min(4, rows >> 1)));
  const left = Math.max(...scale.map((mark) => countText(mark).length)) + 2;
  const across = Math.max(1, width - left);
  const barWidth = Math.max(
    1,
    Math.min(8, Math.floor(across / buckets.length)),
  );
  const strips: Strip[] = [];
  for (let i = 0; i < buckets.length; i += across) {
    const some = buckets.slice(i, i + across);
    strips.push({
      bars: some.map(({ counts }) => counts.map((count) => Math.max(0, count))),
      gaps: some.map(isGap),
      ticks: ticksOf(
        some.map(({ start }) => start),
        readStep(activity.every),
        left,
        barWidth,
        clock,
      ),
    });
  }
  return {
    width,
    left,
    barWidth,
    scale,
    strips,
    legend: seriesLegend(activity),
  };
}
