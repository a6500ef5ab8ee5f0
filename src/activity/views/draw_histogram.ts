import {
  type PictureOptions,
  widthFor,
  withSummary,
} from "../../draw/picture.ts";
import { timeLabelsFor } from "../../draw/time_labels.ts";
import type { Activity } from "../types.ts";
import { histogramSvg, histogramText } from "./histogram.ts";
import { layOutHistogram } from "./histogram_layout.ts";
import { summaryOf } from "./summary.ts";

export function drawHistogram(
  activity: Activity,
  options: PictureOptions,
): string {
  const width = widthFor(options);
  const summary = summaryOf(activity, width, timeLabelsFor(options));
  const rows = options.output === "svg" ? 12 : options.size ?? 12;
  const layout = layOutHistogram(activity, width, rows, timeLabelsFor(options));
  return options.output === "svg"
    ? histogramSvg(layout, summary, options.size)
    : withSummary(
      histogramText(layout, rows, options.color ?? false),
      summary,
      width,
    );
}
