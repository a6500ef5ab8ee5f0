import { widthOf } from "../../draw/text.ts";
import type { Span } from "../../time/span.ts";
import { DAY, MINUTE } from "../../time/time.ts";
import { endText, type ScheduleEntry, whenText } from "../schedule/entry.ts";
import { ROUND_STEPS } from "../steps.ts";
import type { Tick } from "./axis.ts";
import { shown } from "./style.ts";

/** A span or moment. Positions are in columns, and need not be whole. */
export interface Bar {
  readonly left: number;
  readonly right: number;
  /** The whole columns that the bar fills. */
  readonly cells: [first: number, end: number];
  readonly isMoment: boolean;
  readonly label: string;
  /** The label stands above the bar, from this column. */
  readonly labelStart: number;
  readonly hue: number;
  /** The times and the whole label. */
  readonly description: string;
}

export interface Timeline {
  readonly width: number;
  /** The columns of the start and of the end of the window. */
  readonly edges: [left: number, right: number];
  readonly rows: { readonly name: string; readonly lanes: Bar[][] }[];
  readonly ticks: Tick[];
  readonly now?: number;
}

const LONGEST_LABEL = 32;
const MOST_TICKS = 1440;

function ticksOf(
  { start, end }: Span,
  columns: number,
  every?: number,
): number[] {
  const step = every ??
    ROUND_STEPS.find(({ length }) =>
      length >= MINUTE && length / (end - start) * columns >= 8
    )!.length;
  if ((end - start) / step > MOST_TICKS) {
    throw new RangeError(`That step needs more than ${MOST_TICKS} ticks`);
  }
  const first = Math.ceil(start / step);
  return Array.from(
    { length: Math.floor(end / step) - first + 1 },
    (_, i) => (first + i) * step,
  );
}

function barOf(
  entry: ScheduleEntry,
  left: number,
  right: number,
  hue: number,
  [from, to]: [number, number],
): Bar {
  const first = Math.round(left);
  const end = Math.max(first + 1, Math.round(right));
  const label = shown(
    entry.label,
    Math.min(to + 1 - from, Math.max(LONGEST_LABEL, end - first - 1)),
  );
  return {
    left,
    right,
    cells: [first, end],
    isMoment: entry.end === undefined,
    label,
    labelStart: Math.min(first, to + 1 - widthOf(label)),
    hue,
    description: `${whenText(entry)} ${entry.label}`,
  };
}

/** The columns that a bar needs, with its label and a space after that. */
function extentOf(
  { cells: [, end], label, labelStart }: Bar,
): [number, number] {
  return [labelStart, Math.max(end, labelStart + widthOf(label) + 1)];
}

/** Each item in the first lane where it clashes with nothing. */
export function intoLanes<T>(
  items: readonly T[],
  clash: (a: T, b: T) => boolean,
): T[][] {
  const lanes: T[][] = [];
  for (const item of items) {
    const lane = lanes.find((lane) =>
      !lane.some((other) => clash(item, other))
    );
    if (lane) lane.push(item);
    else lanes.push([item]);
  }
  return lanes;
}

/** A colour number for each label, in order of appearance. */
export function huesOf(entries: readonly ScheduleEntry[]): Map<string, number> {
  return new Map(
    [...new Set(entries.map(({ label }) => label))].map((
      label,
      i,
    ) => [label, i % 5]),
  );
}

export function layOutTimeline(
  entries: readonly ScheduleEntry[],
  window: Span,
  width: number,
  at?: number,
  every?: number,
): Timeline {
  const names = [...new Set(entries.map(({ row = "" }) => row))];
  const nameWidth = Math.min(
    Math.floor(width / 5),
    Math.max(0, ...names.map((name) => widthOf(shown(name, 20)))),
  );
  const edges: [number, number] = [
    Math.max(2, nameWidth && nameWidth + 2),
    width - 3,
  ];
  const columns = edges[1] - edges[0];
  const x = (time: number) =>
    edges[0] +
    (Math.min(Math.max(time, window.start), window.end) - window.start) /
      (window.end - window.start) * columns;
  const DAYS = [-DAY, 0, DAY];
  const hues = huesOf(entries);

  const rows = names.map((name) => {
    const bars = entries.filter(({ row = "" }) => row === name).flatMap((
      entry,
    ) =>
      DAYS.flatMap((shift) => {
        const [start, end] = [
          entry.start + shift,
          (entry.end ?? entry.start) + shift,
        ];
        const isVisible = start === end
          ? start >= window.start &&
            (start < window.end ||
              (start === window.end && window.end - window.start < DAY))
          : start < window.end && end > window.start;
        return isVisible
          ? barOf(entry, x(start), x(end), hues.get(entry.label)!, edges)
          : [];
      })
    ).sort((a, b) => a.left - b.left);
    const lanes = intoLanes(
      bars.map((bar) => ({ bar, extent: extentOf(bar) })),
      (a, b) =>
        (a.extent[0] < b.extent[1] && b.extent[0] < a.extent[1]) ||
        (a.bar.left < b.bar.right && b.bar.left < a.bar.right),
    );
    return {
      name: shown(name, nameWidth),
      lanes: lanes.length > 0
        ? lanes.map((lane) => lane.map(({ bar }) => bar))
        : [[]],
    };
  });

  const now = at === undefined
    ? at
    : [at, at + DAY].find((time) => time >= window.start && time <= window.end);
  return {
    width,
    edges,
    rows,
    ticks: ticksOf(window, columns, every).map((time) => ({
      x: x(time),
      label: endText(time),
    })),
    now: now === undefined ? now : x(now),
  };
}
