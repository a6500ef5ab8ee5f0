import { NARROWEST, type PictureOptions, WIDEST } from "../day/draw/picture.ts";
import { LARGEST_CANVAS } from "../draw/canvas.ts";
import { LARGEST_SVG } from "../draw/svg.ts";
import { blame } from "../time/error.ts";
import { readExpression } from "../time/read/expression.ts";
import { parseTime } from "../time/read/parse_time.ts";
import type { Time } from "../time/time.ts";
import { UsageError } from "./exit.ts";
import type { FlagName, Flags } from "./flags.ts";
import { outputWidth } from "./io/output.ts";
import { oneOf, readFlag, renderOptions, wholeNumber } from "./settings.ts";
import { optionsInZone } from "./time_flags.ts";

/** A flag's time of day, on the clock of `--tz`. */
export function timeFlag(
  flags: Flags,
  name: "at" | "from" | "to" | "sunrise" | "sunset",
): Time | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const options = optionsInZone(flags);
  return readFlag(name, () => {
    const { zone } = blame(text, () => readExpression(text, options));
    return parseTime(text, {
      ...options,
      timeZone: zone && (options.localTimeZone ?? "local"),
    });
  });
}

export function fitWidth(columns: number): number {
  return Math.max(NARROWEST, Math.min(WIDEST, columns));
}

/** The picture that the flags ask for; `json` says that it is to be data. */
export function pictureOptions(
  flags: Flags,
  timelineOnly: FlagName[],
): PictureOptions & { json: boolean } {
  const renderer = oneOf("renderer", flags.renderer, ["text", "svg", "json"]);
  const view = oneOf("view", flags.view, ["timeline", "dial"]) ?? "timeline";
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
  const isSvg = renderer === "svg";
  return {
    ...renderOptions(flags, isSvg ? LARGEST_SVG : LARGEST_CANVAS),
    json: renderer === "json",
    view,
    output: isSvg ? "svg" : "text",
    width: wholeNumber("width", flags.width, NARROWEST, WIDEST) ??
      (isSvg ? undefined : fitWidth(outputWidth())),
    sunrise: timeFlag(flags, "sunrise"),
    sunset: timeFlag(flags, "sunset"),
  };
}
