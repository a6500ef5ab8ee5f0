import { wrap } from "../../draw/text.ts";
import { DAY } from "../../time/time.ts";
import { type Activity, bucketTotals } from "../activity/count.ts";
import { readStep } from "../steps.ts";
import { layOutActivityDial } from "./dial_layout.ts";
import { histogramSvg, histogramText } from "./histogram.ts";
import { layOutHistogram } from "./histogram_layout.ts";
import {
  drawDial,
  type PictureOptions,
  widthFor,
  withSummary,
} from "./picture.ts";
import { countText } from "./style.ts";

function summaryOf(
  activity: Activity,
  width: number,
): string[] {
  const { lines, skipped, outside, buckets, every } = activity;
  const counted = lines - skipped;
  const totals = bucketTotals(activity);
  const peak = Math.max(...totals);
  const when = (i: number) =>
    buckets.at(i)!.start.replace(
      readStep(every).length >= DAY ? "T00:00" : "",
      "",
    ).replace("T", " ");
  const sentences = [
    counted === 0
      ? "No lines to draw."
      : `${countText(counted)} line${
        counted === 1 ? "" : "s"
      }, in steps of ${every}`,
    counted > 0 && `from ${when(0)}.`,
    counted > 0 && `Most: ${countText(peak)} at ${when(totals.indexOf(peak))}.`,
    skipped > outside && `${countText(skipped - outside)} without a time.`,
    outside > 0 && `${countText(outside)} out of range.`,
  ].filter((sentence) => sentence !== false);
  return wrap(
    sentences.flatMap((text) => text.length > width ? text.split(" ") : text),
    width,
    " ",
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
