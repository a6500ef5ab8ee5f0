import { wrap } from "../../draw/text.ts";
import { escapeControls } from "../../time/quote.ts";
import { DAY } from "../../time/time.ts";
import type { Activity } from "../activity/types.ts";
import { readStep, stepText } from "../steps.ts";
import { layOutActivityDial } from "./dial_layout.ts";
import { histogramSvg, histogramText } from "./histogram.ts";
import { bucketTotals, isGap, layOutHistogram } from "./histogram_layout.ts";
import {
  drawDial,
  type PictureOptions,
  widthFor,
  withSummary,
} from "./picture.ts";
import { countText } from "./style.ts";

function startText({ buckets, every }: Activity, index: number): string {
  const { start, day } = buckets[index];
  const text = start.replace(readStep(every).length >= DAY ? "T00:00" : "", "")
    .replace("T", " ");
  return day ? `${text} on day ${day + 1}` : text;
}

function linesText(count: number): string {
  return `${countText(count)} line${count === 1 ? "" : "s"}`;
}

/** One bucket in words. */
export function bucketText(activity: Activity, index: number): string {
  const { counts, lines } = activity.buckets[index];
  const { every, series, sum } = activity;
  const total = bucketTotals(activity)[index];
  const parts = series.length > 1
    ? ` (${
      series.map((name, i) => `${name} ${countText(counts[i])}`).join(", ")
    })`
    : "";
  const amount = sum === undefined
    ? linesText(total)
    : `${sum} ${countText(total)} in ${linesText(lines!)}`;
  return escapeControls(
    `${startText(activity, index)} for ${every}: ${amount}${parts}`,
  );
}

/** The longest run of empty buckets between two that have lines. */
function gapSentence(activity: Activity): string | false {
  const runs = activity.buckets.map((bucket) => isGap(bucket) ? "-" : "x").join(
    "",
  ).matchAll(/(?<=x)-+(?=x)/g);
  const [longest] = [...runs].sort((a, b) => b[0].length - a[0].length);
  // Among a few lines, gaps are no news.
  const { lines, skipped, buckets } = activity;
  if (!longest || lines - skipped < buckets.length) return false;
  const { length, months } = readStep(activity.every);
  const { length: count } = longest[0];
  return `Longest gap: ${
    stepText({ length: length * count, months: months && months * count })
  } from ${startText(activity, longest.index)}.`;
}

function summaryOf(activity: Activity, width: number): string[] {
  const { lines, skipped, outside, every, sum, layouts = [] } = activity;
  const counted = lines - skipped;
  const totals = bucketTotals(activity);
  const peak = Math.max(...totals);
  const below = totals.filter((total) => total < 0).length;
  const what = sum === undefined
    ? ""
    : `${sum} ${countText(totals.reduce((a, b) => a + b, 0))} in `;
  const sentences = [
    counted === 0
      ? "No lines to draw."
      : `${what}${linesText(counted)}, in steps of ${every}`,
    counted > 0 && `from ${startText(activity, 0)}.`,
    counted > 0 &&
    `Most: ${countText(peak)} at ${startText(activity, totals.indexOf(peak))}.`,
    gapSentence(activity),
    below > 0 && `${below} below zero, and not drawn.`,
    skipped > outside && `${countText(skipped - outside)} without a time.`,
    outside > 0 && `${countText(outside)} out of range.`,
  ].filter((sentence) => sentence !== false);
  const learned = layouts.map((
    { stamp, place, notes },
  ) => [`Read as ${stamp}, from ${[place, ...notes].join("; ")}.`]);
  return [sentences, ...learned].flatMap((paragraph) =>
    wrap(
      paragraph.map(escapeControls).flatMap((text) =>
        text.length > width ? text.split(" ") : text
      ),
      width,
      " ",
    )
  );
}

/**
 * Draws counts as a histogram, or as a 24-hour dial if they were counted with
 * `fold`, in text or SVG.
 *
 * @example
 * ```ts
 * import { countActivity, drawActivity } from "@tickedoff/clock/day";
 * import { assertStringIncludes } from "@std/assert/string-includes";
 *
 * const activity = countActivity(["09:15", "09:40", "17:00"], { fold: true });
 * assertStringIncludes(drawActivity(activity, { view: "dial" }), "Most: 2 at 09:00");
 * ```
 */
export function drawActivity(
  activity: Activity,
  options: PictureOptions = {},
): string {
  const width = widthFor(options);
  if (options.view === "dial") {
    const { buckets, every } = activity;
    if (
      buckets[0]?.start !== "00:00" ||
      buckets.length * readStep(every).length !== DAY
    ) {
      throw new RangeError("A dial needs activity that was counted with fold");
    }
    const summary = summaryOf(activity, options.output === "svg" ? 55 : width);
    return drawDial(
      layOutActivityDial(activity),
      "Lines by time of day",
      summary,
      options,
    );
  }
  const summary = summaryOf(activity, width);
  const rows = options.output === "svg" ? 12 : options.size ?? 12;
  const layout = layOutHistogram(activity, width, rows);
  return options.output === "svg"
    ? histogramSvg(layout, summary, options.size)
    : withSummary(
      histogramText(layout, rows, options.color ?? false),
      summary,
      width,
    );
}
