import { COLUMN } from "./chart_style.ts";
import { FAINT, RED, styleText } from "./color.ts";
import { MUTED, textTag } from "./svg.ts";
import { TextRow } from "./text_row.ts";

/** A tick, in columns from the left edge of the picture. */
export interface Tick {
  readonly x: number;
  readonly label: string;
}

/**
 * Returns the ticks whose labels have room, each with the column at which its
 * label starts.
 */
function labelled(
  ticks: readonly Tick[],
  width: number,
): (Tick & { start: number })[] {
  let free = 0;
  return ticks.flatMap((tick) => {
    const { length } = tick.label;
    const start = Math.max(
      0,
      Math.min(Math.floor(tick.x) - (length >> 1), width - length),
    );
    if (start < free || length > width) return [];
    free = start + length + 1;
    return { ...tick, start };
  });
}

/**
 * Draws an axis with ticks from column `left` to `right`, and a row of labels.
 */
export function axisText(
  ticks: readonly Tick[],
  [left, right]: [number, number],
  width: number,
  color: boolean,
  now?: number,
): string[] {
  const rule = [..."─".repeat(right - left + 1)];
  for (const { x } of ticks) rule[Math.floor(x) - left] = "┬";
  const split = now === undefined ? rule.length : Math.floor(now) - left;
  const labels = new TextRow();
  for (const { start, label } of labelled(ticks, width)) {
    labels.put(start, label);
  }
  return [
    " ".repeat(left) + styleText(rule.slice(0, split).join(""), FAINT, color) +
    styleText(now === undefined ? "" : "▲", RED, color) +
    styleText(rule.slice(split + 1).join(""), FAINT, color),
    labels.toString(color),
  ];
}

export function axisLabelsSvg(
  ticks: readonly Tick[],
  width: number,
  y: number,
): string[] {
  return labelled(ticks, width).map(({ x, label, start }) => {
    const isCentred = Math.abs(start + label.length / 2 - x) <= 3;
    const middle = isCentred ? x : start + label.length / 2;
    return textTag(middle * COLUMN, y, label, {
      fill: MUTED,
      "text-anchor": "middle",
    });
  });
}
