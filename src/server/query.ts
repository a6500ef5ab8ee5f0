import {
  BUILT_IN,
  type BuiltIn,
  findBuiltIn,
} from "../../renderers/built_in.ts";
import { LARGEST_SVG } from "../draw/svg.ts";
import { TimeError } from "../time/error.ts";
import { checkLocale } from "../time/locale.ts";
import { didYouMean, nearest } from "../time/nearest.ts";
import { resolveTimeZone } from "../time/zone/zone.ts";

export type Wanted = "page" | "image" | "text";

/** A request's parameters, checked. */
export interface Query {
  readonly time: string;
  readonly zones: string[];
  readonly renderer: BuiltIn;
  readonly size?: number;
  readonly format?: string;
  readonly locale?: string;
  readonly meridiem?: "am" | "pm";
}

const PARAMETERS = [
  "time",
  "tz",
  "renderer",
  "size",
  "format",
  "locale",
  "meridiem",
];
export const MOST_ZONES = 12;
const MOST_ROWS = 100;

/** What an Accept header asks for by name. Anything vague, like curl, gets text. */
export function wantedBy(accept: string | null): Wanted {
  if (accept === null || accept === "*/*") return "text";
  let best: Wanted = "text";
  let bestQuality = 0;
  for (const entry of accept.toLowerCase().split(",")) {
    const quality = Number(/;\s*q=([\d.]+)/.exec(entry)?.[1] ?? 1);
    const kind = /^\s*(?:(text\/html)|(image\/(?:svg|\*))|text\/plain)/.exec(
      entry,
    );
    if (!kind || !(quality > bestQuality)) continue;
    best = kind[1] ? "page" : kind[2] ? "image" : "text";
    bestQuality = quality;
  }
  return best;
}

// Trackers and cache-busters pass, but a slip must not be silently ignored.
function checkNames(parameters: URLSearchParams): void {
  for (const name of parameters.keys()) {
    if (PARAMETERS.includes(name) || name.length < 2) continue;
    const meant = /zone/i.test(name)
      ? ["tz"]
      : nearest(name.toLowerCase(), PARAMETERS, name.length > 3 ? 2 : 0);
    if (meant.length > 0) {
      throw new TimeError(name, `no such parameter${didYouMean(meant)}`);
    }
  }
}

function sizeOf(
  text: string | undefined,
  renderer: BuiltIn,
): number | undefined {
  const most = renderer.largestSize ? MOST_ROWS : LARGEST_SVG;
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && +text >= 1 && +text <= most) return +text;
  throw new TimeError(
    text,
    `the size must be a whole number from 1 to ${most}`,
  );
}

export function readQuery(
  path: string,
  parameters: URLSearchParams,
  wanted: Wanted,
): Query {
  checkNames(parameters);
  // A form sends its empty fields too.
  const get = (name: string) => parameters.get(name)?.trim() || undefined;
  const format = get("format");
  // In a query, the plus of UTC+2 arrives as a space.
  const zones = parameters.getAll("tz").filter((zone) => zone.trim())
    .map((zone) => zone.replace(/^(utc|gmt)? (?=\d)/i, "$1+"));
  if (zones.length > MOST_ZONES) {
    throw new TimeError("tz", `at most ${MOST_ZONES} zones`);
  }

  const name = get("renderer") ??
    (wanted !== "text" ? "svg" : format ? "digital" : "ascii");
  const renderer = findBuiltIn(name);
  if (!renderer) {
    throw new TimeError(
      name,
      `the renderers are ${[...BUILT_IN.keys()].join(", ")}`,
    );
  }
  const meridiem = get("meridiem");
  if (meridiem !== undefined && meridiem !== "am" && meridiem !== "pm") {
    throw new TimeError(meridiem, "the meridiem is am or pm");
  }
  const locale = get("locale");
  return {
    time: get("time") ?? (path || "now"),
    zones: zones.map(resolveTimeZone),
    renderer,
    size: sizeOf(get("size"), renderer),
    format,
    locale: locale && new Intl.Locale(checkLocale(locale)).baseName,
    meridiem,
  };
}
