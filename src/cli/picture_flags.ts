import { MAX_CANVAS_SIZE } from "../draw/canvas.ts";
import { MAX_WIDTH, MIN_WIDTH, type PictureOptions } from "../draw/picture.ts";
import { MAX_SVG_SIZE } from "../draw/svg.ts";
import { UsageError } from "./exit.ts";
import type { FlagName, Flags } from "./flags.ts";
import { outputWidth } from "./io/output.ts";
import { oneOf, renderOptions, wholeNumber } from "./settings.ts";
import { checkFormat } from "./zone_flags.ts";

export function fitWidth(columns: number): number {
  return Math.max(MIN_WIDTH, Math.min(MAX_WIDTH, columns));
}

/** The picture that the flags ask for; `json` says that it is to be data. */
export async function pictureOptions(
  flags: Flags,
  views: PictureOptions["view"][],
  timelineOnly: FlagName[],
): Promise<PictureOptions & { json: boolean }> {
  const renderer = oneOf("renderer", flags.renderer, ["text", "svg", "json"]);
  const view =
    oneOf("view", flags.view, views as NonNullable<PictureOptions["view"]>[]) ??
      "timeline";
  const others: FlagName[] = view === "dial"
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
  const times = flags.sunrise
    ? await import("./time_of_day_flag.ts")
    : undefined;
  const isSvg = renderer === "svg";
  return {
    ...renderOptions(flags, isSvg ? MAX_SVG_SIZE : MAX_CANVAS_SIZE),
    json: renderer === "json",
    view,
    output: isSvg ? "svg" : "text",
    width: wholeNumber("width", flags.width, MIN_WIDTH, MAX_WIDTH) ??
      (isSvg ? undefined : fitWidth(outputWidth())),
    sunrise: times?.timeFlag(flags, "sunrise"),
    sunset: times?.timeFlag(flags, "sunset"),
  };
}
