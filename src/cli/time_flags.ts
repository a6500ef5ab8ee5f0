import {
  type RoundingMode,
  roundingShift,
} from "../time/arithmetic/arithmetic.ts";
import { type ConvertedTime, convertTime } from "../time/arithmetic/convert.ts";
import { positiveMilliseconds } from "../time/duration/duration.ts";
import { TimeError } from "../time/error.ts";
import { placeKey } from "../time/normalize.ts";
import { parseStrict } from "../time/strict.ts";
import {
  millisecondsOfDay,
  type Moment,
  offsetIn,
  timeFromMilliseconds,
} from "../time/time.ts";
import { findIdentifier, findPlaceEntry } from "../time/zone/places.ts";
import {
  type DatedMoment,
  momentAt,
  momentFromWall,
  toWall,
} from "../time/zone/wall_clock.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { oneOf, parseFlag } from "./settings.ts";
import { checkFormat, parseOptions, placesOf } from "./zone_flags.ts";

export function stepFlag(
  flags: Flags,
  name: "every" | "round",
): number | undefined {
  const text = flags[name];
  return text === undefined
    ? text
    : parseFlag(name, () => positiveMilliseconds(text));
}

function rounder(flags: Flags): (moment: Moment) => Moment {
  const step = stepFlag(flags, "round");
  const modes: RoundingMode[] = ["nearest", "down", "up"];
  const mode = oneOf("round-mode", flags["round-mode"], modes);
  if (mode && !step) throw new UsageError("--round-mode needs --round");
  return (moment) => {
    if (!step) return moment;
    const shift = roundingShift(moment, step, mode);
    if (moment.year === undefined) {
      return {
        ...moment,
        ...timeFromMilliseconds(millisecondsOfDay(moment) + shift),
      };
    }
    const wall = toWall(moment as DatedMoment) + shift;
    return moment.timeZoneId
      ? momentAt(wall - offsetIn(moment.offset!), moment.timeZoneId)
      : { ...moment, ...momentFromWall(wall) };
  };
}

/** Checks the flags once, and gives a reader that applies them to each text. */
export function timeParser(flags: Flags): (text: string) => ConvertedTime {
  const options = parseOptions(flags);
  const places = placesOf(flags);
  const round = rounder(flags);
  checkFormat(flags);
  return (text) => {
    if (flags.strict) parseStrict(text, "");
    const placed = convertTime(
      text,
      places,
      flags.format,
      options,
    );
    if (!flags.round) return placed;
    return {
      ...placed,
      written: round(placed.written),
      zoned: placed.zoned.map(round) as DatedMoment[],
    };
  };
}

/** A place alone stands for the present there. */
export function parseTimeOrPlace(text: string, flags: Flags): ConvertedTime {
  const read = timeParser(flags);
  try {
    return read(text);
  } catch (error) {
    const isPlace = !flags.strict && !/\d/.test(text) &&
      (findPlaceEntry(placeKey(text)) ?? findIdentifier(text) ??
        /^(utc|gmt)$/i.exec(text));
    if (error instanceof TimeError && isPlace) return read(`now in ${text}`);
    throw error;
  }
}
