import { type Point, polar } from "../../draw/polar.ts";
import type { Span } from "../../time/span.ts";
import { DAY } from "../../time/time.ts";
import type { Activity } from "../activity/types.ts";
import { isOn, type ScheduleEntry } from "../schedule/entry.ts";
import { type Clock, nameOf } from "./clock.ts";
import { scaleFor, seriesLegend } from "./histogram_layout.ts";
import { countText, KEYS, roundScale } from "./style.ts";
import { huesOf, intoLanes } from "./timeline_layout.ts";

/** A piece of a ring, in turns from midnight and in fractions of the radius. */
export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly inner: number;
  readonly outer: number;
  readonly hue: number;
  /** The letter that ties it to the legend. */
  readonly key?: string;
  /** The series whose texture it has where there is no colour. */
  readonly texture?: number;
}

export interface Dial {
  readonly arcs: Arc[];
  readonly guides: { readonly radius: number; readonly label: string }[];
  readonly legend:
    (Pick<Arc, "hue" | "key" | "texture"> & { readonly text: string })[];
  /** In milliseconds since midnight. */
  readonly night?: Span;
  readonly now?: number;
}

/** A dial that is ready to be drawn. */
export type FullDial = Dial & { readonly clock: Clock };

const HUB = 0.22;
const ALONG_AN_ARC = [0.5, 0.35, 0.65, 0.2, 0.8];

export function middleOf(
  { from, to, inner, outer }: Arc,
  radius: number,
): Point {
  return polar((from + to) / 2, (inner + outer) / 2 * radius);
}

/** Where each arc's key goes, so far from the others: on the arc, else towards the hub. Unset if there is no room. */
export function placeKeys(
  arcs: readonly Arc[],
  radius: number,
  [across, down]: Point,
): (Point | undefined)[] {
  const taken: Point[] = [];
  const isFree = ([x, y]: Point) =>
    taken.every(([left, top]) =>
      Math.abs(left - x) >= across || Math.abs(top - y) >= down
    );
  return arcs.map(({ key, from, to, inner, outer }) => {
    const middle = (inner + outer) / 2 * radius;
    const inwards = Array.from(
      { length: 2 * middle / down },
      (_, i) => polar((from + to) / 2, middle - i * down / 2),
    );
    const place = key
      ? [
        ...ALONG_AN_ARC.map((part) => polar(from + part * (to - from), middle)),
        ...inwards,
      ].find(isFree)
      : undefined;
    if (place) taken.push(place);
    return place;
  });
}

function withKeys(
  entries: readonly ScheduleEntry[],
): { entry: ScheduleEntry; key?: string; hue: number }[] {
  const hues = huesOf(entries);
  return entries.map((entry, i) => ({
    entry,
    key: KEYS[i],
    hue: hues.get(entry.label)!,
  }));
}

function turnsOf(
  { start, end = start }: ScheduleEntry,
): Pick<Arc, "from" | "to"> {
  return { from: start / DAY, to: end / DAY };
}

/** Guide circles for a scale, and the radius of any value on it. */
function scaleOf(values: number[], write: (value: number) => string) {
  const [low, high] = [values[0], values.at(-1)!];
  const radiusOf = (value: number) =>
    HUB + (1 - HUB) * (value - low) / (high - low);
  return {
    radiusOf,
    guides: values.map((value) => ({
      radius: radiusOf(value),
      label: write(value),
    })),
  };
}

function layOutLevels(entries: readonly ScheduleEntry[], clock: Clock): Dial {
  const values = entries.flatMap(({ value, low }) => [value!, low ?? value!]);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // The scale starts below the least value, which must not vanish in the hub.
  const floor = least >= 0 && least <= most / 3
    ? 0
    : least - ((most - least) / 5 || 1);
  const { radiusOf, guides } = scaleOf(roundScale(floor, most, 4), String);
  const keyed = withKeys(entries);
  return {
    guides,
    arcs: keyed.map(({ entry, key, hue }) => {
      const outer = radiusOf(entry.value!);
      const inner = entry.low === undefined ? HUB : radiusOf(entry.low);
      return {
        ...turnsOf(entry),
        inner: Math.min(inner, outer - 0.04),
        outer,
        hue,
        key,
      };
    }),
    legend: keyed.map(({ entry, key, hue }) => ({
      key,
      hue,
      text: `${clock.when(entry)} ${entry.label}`,
    })),
  };
}

export function layOutScheduleDial(
  entries: readonly ScheduleEntry[],
  clock: Clock,
): Dial {
  if (
    entries.some(({ value, label }) => value !== undefined && label !== "on")
  ) return layOutLevels(entries, clock);
  const keyed = withKeys(entries);
  const lanes = intoLanes(
    keyed,
    ({ entry: a }, { entry: b }) => isOn(a, b.start) || isOn(b, a.start),
  );
  const depth = Math.min(0.24, (1 - HUB) / lanes.length);
  return {
    guides: [],
    arcs: lanes.flatMap((lane, i) =>
      lane.map(({ entry, key, hue }) => ({
        ...turnsOf(entry),
        inner: 1 - (i + 0.88) * depth,
        outer: 1 - i * depth,
        hue,
        key,
      }))
    ),
    legend: keyed.map(({ entry, key, hue }) => ({
      key,
      hue,
      text: `${clock.when(entry)} ${nameOf(entry)}`,
    })),
  };
}

export function layOutActivityDial(activity: Activity): Dial {
  const { buckets } = activity;

  const { radiusOf, guides } = scaleOf(
    scaleFor(activity, 4),
    countText,
  );
  const legend = seriesLegend(activity);
  const arcs = buckets.flatMap(({ counts }, i) => {
    let below = 0;
    return counts.flatMap((count, series) => {
      if (count <= 0) return [];
      const [inner, outer] = [radiusOf(below), radiusOf(below += count)];
      return {
        from: i / buckets.length,
        to: (i + 1) / buckets.length,
        inner,
        outer,
        hue: legend[series].hue,
        texture: legend[series].texture,
      };
    });
  });
  return {
    arcs,
    guides: guides.slice(1),
    legend: legend.length > 1 ? legend : [],
  };
}
