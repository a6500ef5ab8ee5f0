import type { Activity } from "../activity/types.ts";
import { summaryOf } from "./activity_text.ts";
import { clockFor } from "./clock.ts";
import { histogramSvg, histogramText } from "./histogram.ts";
import { layOutHistogram } from "./histogram_layout.ts";
import { type PictureOptions, widthFor, withSummary } from "./picture.ts";

export function drawHistogram(
  activity: Activity,
  options: PictureOptions,
): string {
  const width = widthFor(options);
  const summary = summaryOf(activity, width, clockFor(options));
  const rows = options.output === "svg" ? 12 : options.size ?? 12;
  const layout = layOutHistogram(activity, width, rows, clockFor(options));
  return options.output === "svg"
    ? histogramSvg(layout, summary, options.size)
    : withSummary(
      histogramText(layout, rows, options.color ?? false),
      summary,
      width,
    );
}
