// Draws a schedule as a list, with a line for each entry: its times, a bar and
// its label.
import { axisLabelsSvg, axisText } from "../../draw/axis.ts";
import {
  COLUMN,
  fillOf,
  fitText,
  fitToLines,
  GRID,
  ROW,
  seriesColor,
  svgPage,
} from "../../draw/chart_style.ts";
import { BOLD, FAINT, RED } from "../../draw/color.ts";
import { ACCENT, MUTED, tag, textTag } from "../../draw/svg.ts";
import { widthOf } from "../../draw/text.ts";
import { TextRow } from "../../draw/text_row.ts";
import { DAY } from "../../time/time.ts";
import {
  entryName,
  isActiveAt,
  locationSuffix,
  type ScheduleEntry,
} from "../entry.ts";
import type { TimeScale } from "./time_scale.ts";
import type { HueOf } from "./timeline_layout.ts";

interface Line {
  /** The times, or a day's name. */
  readonly when?: string;
  readonly label?: string;
  readonly isBold?: boolean;
  /** The positions are columns. An entry without an end has no `right`. */
  readonly bars?: { left: number; right?: number }[];
  readonly hue?: number;
}

export interface List {
  readonly width: number;
  readonly labelStart: number;
  readonly scale: TimeScale;
  /** It is false in a narrow window. */
  readonly hasBars: boolean;
  readonly lines: Line[];
}

const MIN_TRACK_WIDTH = 12;

export function layOutList(
  entries: readonly ScheduleEntry[],
  hueOf: HueOf,
  width: number,
  scaleIn: (edges: [number, number]) => TimeScale,
  at?: number,
): List {
  const whole = scaleIn([0, width]);
  const listed = entries.filter((entry) => whole.inWindow([entry]).length > 0);
  const whenOf = (entry: ScheduleEntry) =>
    entry.end! - entry.start > DAY && !entry.allDay
      ? `${whole.timeLabels.time(entry.start)}-`
      : whole.timeLabels.when(entry);
  const left = Math.min(
    width >> 1,
    Math.max(0, ...listed.map((entry) => widthOf(whenOf(entry)))) + 2,
  );
  const longest = Math.max(
    0,
    ...listed.map((entry) => widthOf(entryName(entry) + locationSuffix(entry))),
  );
  const hasBars = width - left >= 3 * MIN_TRACK_WIDTH;
  const track = hasBars
    ? Math.max(
      Math.floor((width - left) / 4),
      Math.min(width - left - longest - 3, width >> 1),
    )
    : 0;
  const scale = scaleIn([left, left + Math.max(1, track)]);
  const labelStart = hasBars ? left + track + 3 : left;

  const lines = listed.flatMap((entry, i): Line[] => {
    const day = scale.dayOf(entry.start);
    const isBold = at !== undefined && isActiveAt(entry, at);
    const until = entry.end! - entry.start > DAY
      ? `, until ${scale.dayOf(entry.end! - 1)} ${
        scale.timeLabels.end(entry.end!)
      }`
      : "";
    const [label, ...more] = fitToLines(
      entryName(entry) + locationSuffix(entry) + until,
      width - labelStart,
    );
    const bars = scale.inWindow(hasBars ? [entry] : []).map((
      { start, end },
    ) => ({
      left: scale.x(start),
      right: end === undefined ? end : scale.x(end),
    }));
    return [
      ...day && (i === 0 || day !== scale.dayOf(listed[i - 1].start))
        ? [{ when: day, isBold: true }]
        : [],
      {
        when: fitText(whenOf(entry), left - 1),
        label,
        isBold,
        bars,
        hue: hueOf(entry),
      },
      ...more.map((label) => ({ label, isBold })),
    ];
  });
  return {
    width,
    labelStart,
    scale,
    hasBars: hasBars && lines.length > 0,
    lines,
  };
}

export function listText(
  { width, labelStart, scale, hasBars, lines }: List,
  color: boolean,
): string[] {
  const now = hasBars && scale.now !== undefined
    ? Math.round(scale.now)
    : undefined;
  const rows = lines.map(
    ({ when = "", label = "", isBold, bars = [], hue = 0 }) => {
      const row = new TextRow();
      row.put(0, when, isBold ? BOLD : FAINT);
      for (const { left, right } of bars) {
        const length = Math.max(1, Math.round(right!) - Math.round(left));
        row.put(
          Math.round(left),
          right === undefined ? "◆" : "━".repeat(length),
          seriesColor(hue),
        );
      }
      if (now !== undefined) row.put(now, "│", RED);
      row.put(labelStart, label, isBold ? BOLD : "");
      return row.toString(color);
    },
  );
  return hasBars
    ? [
      ...rows,
      ...axisText(
        scale.ticks.map((tick) => ({ ...tick, x: Math.round(tick.x) })),
        scale.edges,
        width,
        color,
        now,
      ),
    ]
    : rows;
}

export function listSvg(
  { width, labelStart, scale, hasBars, lines }: List,
  summary: string[],
  pixels?: number,
): string {
  const bottom = lines.length * ROW;
  const upright = (x: number, stroke: string) =>
    tag("line", { x1: x * COLUMN, x2: x * COLUMN, y2: bottom, stroke });
  const rows = lines.flatMap(
    ({ when = "", label = "", isBold, bars = [], hue = 0 }, i) => {
      const [y, fill, weight] = [i * ROW, fillOf(hue), {
        "font-weight": isBold ? 700 : 400,
      }];
      return [
        textTag(0, y + 15, when, isBold ? weight : { fill: MUTED }),
        ...bars.map(({ left, right }) =>
          right === undefined
            ? tag("path", {
              d: `M${(left * COLUMN).toFixed(1)} ${y + 5}l6 6l-6 6l-6-6z`,
              fill,
            })
            : tag("rect", {
              x: left * COLUMN,
              y: y + 5,
              width: Math.max(2, (right - left) * COLUMN),
              height: 12,
              rx: 3,
              fill,
            })
        ),
        textTag(labelStart * COLUMN, y + 15, label, weight),
      ];
    },
  );
  const ticks = hasBars ? scale.ticks : [];
  return svgPage("Agenda of the day", [width * COLUMN, bottom + ROW], pixels, [
    ...ticks.map(({ x }) => upright(x, GRID)),
    ...rows,
    hasBars && scale.now !== undefined ? upright(scale.now, ACCENT) : "",
    ...axisLabelsSvg(ticks, width, bottom + 16),
  ], summary);
}
