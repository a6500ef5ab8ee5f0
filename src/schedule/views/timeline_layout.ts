import type { Tick } from "../../draw/axis.ts";
import { fitText, KEYS } from "../../draw/chart_style.ts";
import { widthOf } from "../../draw/text.ts";
import { escapeControls } from "../../time/quote.ts";
import type { ScheduleEntry } from "../entry.ts";
import type { TimeScale } from "./time_scale.ts";

/** A span or moment. Positions are in columns, and need not be whole. */
export interface Bar {
  readonly left: number;
  readonly right: number;
  /** The whole columns that the bar fills; none if its neighbours leave it no room. */
  readonly cells: [first: number, end: number];
  readonly isMoment: boolean;
  /** It stands above the bar, from a column on. Where it does not fit, it is the bar's letter in the key. */
  readonly label: string;
  readonly labelStart: number;
  readonly isKeyed: boolean;
  readonly hue: number;
  /** The times and the whole label. */
  readonly description: string;
}

export interface Timeline {
  readonly width: number;
  /** The columns of the start and of the end of the window. */
  readonly edges: [left: number, right: number];
  readonly rows: { readonly name: string; readonly lanes: Bar[][] }[];
  readonly key: { letter: string; hue: number; when: string; label: string }[];
  readonly ticks: Tick[];
  readonly now?: number;
}

/** The columns by which a bar may be pushed aside, to give the one before it a cell. */
const MAX_DRIFT = 2;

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

/** A bar for each entry of a lane. Labels that do not fit are added to the key. */
function barsOf(
  lane: ScheduleEntry[],
  scale: TimeScale,
  hues: Map<string, number>,
  key: Timeline["key"],
): Bar[] {
  const last = scale.edges[1] + 1;
  let free = 0;
  const cells = lane.map(({ start, end = start }): [number, number] => {
    const first = Math.max(free, Math.round(scale.x(start)));
    const hasRoom = first - scale.x(start) <= MAX_DRIFT && first < last;
    return [
      first,
      free = hasRoom ? Math.max(first + 1, Math.round(scale.x(end))) : first,
    ];
  });
  free = scale.edges[0];
  return lane.map((entry, i) => {
    const [first, end] = cells[i];
    const [text, hue, when] = [
      escapeControls(entry.label),
      hues.get(entry.label)!,
      scale.when(entry),
    ];
    const limit = i + 1 < lane.length ? cells[i + 1][0] - 1 : last + 2;
    // A label may start before its bar, but not above another.
    const earliest = i + 1 < lane.length
      ? Math.max(first - (widthOf(text) >> 1), cells[i - 1]?.[1] ?? 0)
      : cells[i - 1]?.[1] ?? 0;
    const start = Math.min(first, Math.max(earliest, limit - widthOf(text)));
    const isKeyed = text !== "" &&
      (start < free || start + widthOf(text) > limit || end === first);
    const letter = end === first
      ? "·"
      : KEYS[key.filter(({ letter }) => letter !== "·").length] ?? "·";
    if (isKeyed) key.push({ letter, hue, when, label: entry.label });
    free = isKeyed ? first + 2 : start + widthOf(text) + 1;
    return {
      left: scale.x(entry.start),
      right: scale.x(entry.end ?? entry.start),
      cells: cells[i],
      isMoment: entry.end === undefined,
      label: !isKeyed ? text : end === first ? "" : letter,
      labelStart: isKeyed ? first : start,
      isKeyed,
      hue,
      description: `${when} ${entry.label}`,
    };
  });
}

/** `scaleIn` gives the scale between two columns. */
export function layOutTimeline(
  entries: readonly ScheduleEntry[],
  width: number,
  scaleIn: (edges: [number, number]) => TimeScale,
): Timeline {
  const names = [...new Set(entries.map(({ row = "" }) => row))];
  const nameWidth = Math.min(
    Math.floor(width / 5),
    Math.max(0, ...names.map((name) => widthOf(fitText(name, 20)))),
  );
  const scale = scaleIn([Math.max(2, nameWidth && nameWidth + 2), width - 3]);
  const hues = huesOf(entries);
  const key: Timeline["key"] = [];
  const rows = names.map((name) => {
    const lanes = intoLanes(
      scale.inWindow(entries.filter(({ row = "" }) => row === name)),
      (a, b) =>
        a.start < (b.end ?? b.start + 1) && b.start < (a.end ?? a.start + 1),
    );
    return {
      name: fitText(name, nameWidth),
      lanes: lanes.length > 0
        ? lanes.map((lane) => barsOf(lane, scale, hues, key))
        : [[]],
    };
  });
  return {
    width,
    edges: scale.edges,
    rows,
    key,
    ticks: scale.ticks,
    now: scale.now,
  };
}
