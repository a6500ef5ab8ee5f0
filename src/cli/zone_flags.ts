// The flags that say where and in which language times are meant.
import { formatNeeds } from "../time/format/format.ts";
import type { ParseOptions } from "../time/options.ts";
import { quote } from "../time/quote.ts";
import { type Place, resolvePlace, warnAboutPlace } from "../time/zone/zone.ts";
import { useEnvironment } from "./environment.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { warnOnce } from "./io/output.ts";
import { localeOf, oneOf, parseFlag } from "./settings.ts";

useEnvironment();

export function placesOf(flags: Flags): Place[] {
  return flags.tz.map((name) => parseFlag("tz", () => resolvePlace(name)));
}

export function parseOptions(flags: Flags): ParseOptions {
  return {
    meridiem: oneOf("meridiem", flags.meridiem, ["am", "pm"]),
    locale: localeOf(flags),
    onWarning: warnOnce,
  };
}

/** For the commands that work in one zone, and read their times in it. */
export function optionsInZone(flags: Flags): ParseOptions {
  const [place, another] = placesOf(flags);
  if (another) throw new UsageError("This command takes one --tz");
  if (place) warnAboutPlace(place, Date.now(), warnOnce);
  return { ...parseOptions(flags), localTimeZone: place?.zone };
}

export function checkFormat({ format }: Flags): void {
  if (format === undefined) return;
  parseFlag("format", () => formatNeeds(format));
  const better = mistakeIn(format);
  if (better) {
    warnOnce({
      kind: "format",
      message: `in ${
        quote(format)
      }, M is the month and S a fraction of a second; for minutes and seconds write ${
        quote(better)
      }`,
    });
  }
}

/** The pattern that was probably meant, if it has HH:MM or mm:SS. */
function mistakeIn(format: string): string | undefined {
  const better = format.replace(
    /('[^']*')|(?<=[Hh][:.]?)MM?(?!M)|MM(?=:[sS])/g,
    (all, quoted) => quoted ?? all.toLowerCase(),
  )
    .replace(/('[^']*')|(?<=m[:.]?)SS(?!S)/g, (_, quoted) => quoted ?? "ss");
  return better === format ? undefined : better;
}
