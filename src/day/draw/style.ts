import type { Ink } from "../../draw/ink.ts";
import { DARK, PAPER, svgDocument, tag, textTag } from "../../draw/svg.ts";
import { truncate } from "../../draw/text.ts";
import { escapeControls } from "../../time/quote.ts";
import { modulo } from "../../time/time.ts";

// Red is last: schedules keep it for the mark of the present.
const INKS: Ink[] = ["36", "33", "32", "35", "34", "31"];
const FILLS = [
  "#2b7a9b",
  "#b06f10",
  "#3f8554",
  "#8659a8",
  "#4a63b8",
  "#b8403a",
];
export const GRID = "#dcd9d0";
/** The colour number for whatever is in no series. */
export const NEUTRAL = -1;

export function inkOf(hue: number): Ink {
  return hue === NEUTRAL ? "" : INKS[modulo(hue, INKS.length)];
}

export function fillOf(hue: number): string {
  return hue === NEUTRAL ? "#9aa3b0" : FILLS[modulo(hue, FILLS.length)];
}

/** The pixels that a column and a row of a layout become in SVG. */
export const COLUMN = 8;
export const ROW = 22;
const MARGIN = 20;

/** Users' text, made safe for a terminal and cut to a width. */
export function shown(text: string, width: number): string {
  return truncate(escapeControls(text), width);
}

/** A picture on a sheet of paper, with lines of text under it. */
export function sheet(
  title: string,
  [width, height]: [number, number],
  pixels: number | undefined,
  children: string[],
  summary: readonly string[],
): string {
  const [outerWidth, outerHeight] = [
    width + 2 * MARGIN,
    height + (summary.length + 0.3) * ROW + 2 * MARGIN,
  ];
  return svgDocument(
    title,
    [-MARGIN, -MARGIN, outerWidth, outerHeight],
    pixels ?? Math.round(outerHeight),
    [
      tag("rect", {
        x: -MARGIN,
        y: -MARGIN,
        width: outerWidth,
        height: outerHeight,
        rx: 10,
        fill: PAPER,
      }),
      tag(
        "g",
        { "font-size": 12, fill: DARK },
        ...children,
        ...summary.map((line, i) =>
          textTag(0, height + (i + 1.1) * ROW, line, { "font-size": 13 })
        ),
      ),
    ],
  );
}

/** Round values for an axis, at most about `count` steps, that cover `low` to `high`. */
export function roundScale(
  low: number,
  high: number,
  count: number,
  least = 0,
): number[] {
  const rough = Math.max((high - low) / count || 1, least);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((n) => n * power).find((step) =>
    step >= rough
  )!;
  const first = Math.floor(low / step);
  const length = Math.max(2, Math.ceil(high / step) - first + 1);
  return Array.from(
    { length },
    (_, i) => Number(((first + i) * step).toPrecision(12)),
  );
}

export function countText(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
