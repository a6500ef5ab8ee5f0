import { MAX_CANVAS_SIZE } from "../../draw/canvas.ts";
import {
  MAX_WIDTH,
  MIN_WIDTH,
  type PictureOptions,
} from "../../draw/picture.ts";
import { MAX_SVG_SIZE } from "../../draw/svg.ts";
import type { FlagValues } from "../command.ts";
import { UsageError } from "../exit.ts";
import { outputWidth } from "../io/output.ts";
import { COMMON_FLAGS, FORMAT_FLAG, MERIDIEM_FLAG } from "./common.ts";
import { oneOf, renderOptions, wholeNumber } from "./values.ts";
import { checkFormat, optionsInZone, withEnvironment } from "./zone.ts";

const CHART_RENDERERS = ["text", "svg", "json"] as const;

/** The flags of the commands that draw a chart. Each adds its own `--view` and `--every`. */
export const CHART_FLAGS = {
  from: { value: "TIME", help: "zoom in: where to start" },
  to: { value: "TIME", help: "zoom in: where to end" },
  sunrise: {
    value: "TIME",
    help: "with --sunset, shade the night on the dial",
  },
  sunset: { value: "TIME", help: "see --sunrise" },
  width: { value: "N", help: "columns to fill (default: the terminal's)" },
  format: FORMAT_FLAG,
  meridiem: MERIDIEM_FLAG,
  ...COMMON_FLAGS,
  renderer: {
    ...COMMON_FLAGS.renderer,
    help: "text (default), svg or json",
    choices: CHART_RENDERERS,
  },
};

export function fitWidth(columns: number): number {
  return Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, columns));
}

/**
 * Returns the picture options that the flags ask for. With `json`, data is
 * printed instead.
 */
export async function pictureOptions(
  flags: FlagValues<typeof CHART_FLAGS> & { every?: string },
  view: PictureOptions["view"] = "timeline",
  timelineOnly: (keyof typeof flags)[] = [],
): Promise<PictureOptions & { json: boolean }> {
  const renderer = oneOf("renderer", flags.renderer, CHART_RENDERERS);
  const others: typeof timelineOnly = view === "dial"
    ? timelineOnly
    : ["sunrise", "sunset"];
  const stray = others.find((name) => flags[name]);
  if (stray) {
    throw new UsageError(`--${stray} does not apply to --view ${view}`);
  }
  if (!flags.sunrise !== !flags.sunset) {
    throw new UsageError("--sunrise and --sunset go together");
  }
  checkFormat(flags);
  const timeOf = async (name: "sunrise" | "sunset") =>
    flags[name] === undefined
      ? undefined
      : (await import("./time_of_day.ts")).timeFlag(
        name,
        flags[name],
        withEnvironment(optionsInZone(flags)),
      );
  const isSvg = renderer === "svg";
  return {
    ...renderOptions(flags, isSvg ? MAX_SVG_SIZE : MAX_CANVAS_SIZE),
    json: renderer === "json",
    view,
    output: isSvg ? "svg" : "text",
    width: wholeNumber("width", flags.width, MIN_WIDTH, MAX_WIDTH) ??
      (isSvg ? undefined : fitWidth(outputWidth())),
    sunrise: await timeOf("sunrise"),
    sunset: await timeOf("sunset"),
  };
}
