import { positiveLength } from "../time/duration.ts";
import { TimeError } from "../time/error.ts";
import { placeKey } from "../time/normalize.ts";
import { type RoundingMode, roundingShift } from "../time/reckon/arithmetic.ts";
import { type PlacedTime, placeTime } from "../time/reckon/place.ts";
import { parseStrict } from "../time/strict.ts";
import { type Moment, offsetIn, sinceMidnight, timeAt } from "../time/time.ts";
import { findEntry, findIdentifier } from "../time/zone/places.ts";
import {
  type DatedMoment,
  fromWall,
  toWall,
  wallClock,
} from "../time/zone/wall_clock.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { oneOf, readFlag } from "./settings.ts";
import { checkFormat, parseOptions, placesOf } from "./zone_flags.ts";

export function stepOf(
  flags: Flags,
  name: "every" | "round",
): number | undefined {
  const text = flags[name];
  return text === undefined ? text : readFlag(name, () => positiveLength(text));
}

function rounder(flags: Flags): (moment: Moment) => Moment {
  const step = stepOf(flags, "round");
  const modes: RoundingMode[] = ["nearest", "down", "up"];
  const mode = oneOf("round-mode", flags["round-mode"], modes);
  if (mode && !step) throw new UsageError("--round-mode needs --round");
  return (moment) => {
    if (!step) return moment;
    const shift = roundingShift(moment, step, mode);
    if (moment.year === undefined) {
      return { ...moment, ...timeAt(sinceMidnight(moment) + shift) };
    }
    const wall = toWall(moment as DatedMoment) + shift;
    return moment.timeZoneId
      ? wallClock(wall - offsetIn(moment.offset!), moment.timeZoneId)
      : { ...moment, ...fromWall(wall) };
  };
}

/** Checks the flags once, and gives a reader that applies them to each text. */
export function timeReader(flags: Flags): (text: string) => PlacedTime {
  const options = parseOptions(flags);
  const places = placesOf(flags);
  const round = rounder(flags);
  checkFormat(flags);
  return (text) => {
    if (flags.strict) parseStrict(text, "");
    const placed = placeTime(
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
export function readTimeOrPlace(text: string, flags: Flags): PlacedTime {
  const read = timeReader(flags);
  try {
    return read(text);
  } catch (error) {
    const isPlace = !flags.strict && !/\d/.test(text) &&
      (findEntry(placeKey(text)) ?? findIdentifier(text) ??
        /^(utc|gmt)$/i.exec(text));
    if (error instanceof TimeError && isPlace) return read(`now in ${text}`);
    throw error;
  }
}
