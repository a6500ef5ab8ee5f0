import { drawDial } from "../../draw/dial.ts";
import { type PictureOptions, widthFor } from "../../draw/picture.ts";
import { timeLabelsFor } from "../../draw/time_labels.ts";
import { parseStep } from "../../time/arithmetic/calendar_step.ts";
import { DAY } from "../../time/time.ts";
import type { Activity } from "../types.ts";
import { layOutActivityDial } from "./dial_layout.ts";
import { drawHistogram } from "./draw_histogram.ts";
import { summaryOf } from "./summary.ts";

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
  if (options.view !== "dial") return drawHistogram(activity, options);
  const { buckets, every } = activity;
  if (
    buckets[0]?.start !== "00:00" ||
    buckets.length * parseStep(every).length !== DAY
  ) {
    throw new RangeError("A dial needs activity that was counted with fold");
  }
  const summary = summaryOf(
    activity,
    options.output === "svg" ? 55 : widthFor(options),
    timeLabelsFor(options),
  );
  return drawDial(
    layOutActivityDial(activity),
    "Entries by time of day",
    summary,
    options,
  );
}
