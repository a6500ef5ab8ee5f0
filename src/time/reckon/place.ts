import { blame, refuse } from "../error.ts";
import { formatNeeds } from "../format/format.ts";
import { asWritten, instantForClocks } from "../read/evaluate.ts";
import { readExpression } from "../read/expression.ts";
import type { Reading, ReadOptions } from "../read/reading.ts";
import type { Moment } from "../time.ts";
import { type DatedMoment, wallClock } from "../zone/wall_clock.ts";
import { type Place, warnAbout } from "../zone/zone.ts";

/** A time where it was written, and on the clocks of some places. */
export interface PlacedTime {
  readonly written: Moment;
  readonly zoned: readonly DatedMoment[];
  /** What each of those places is called. */
  readonly labels: readonly string[];
  /** What it was read from, if it was text. */
  readonly reading?: Reading;
}

export function placeInstant(
  epoch: number,
  places: readonly Place[],
  zone?: string,
): PlacedTime {
  return {
    written: wallClock(epoch, zone),
    zoned: places.map((place) => wallClock(epoch, place.zone)),
    labels: places.map(({ label }) => label),
  };
}

/**
 * Reads a time to be shown in some places, or in none, and in a format. Its date
 * and zone must be certain only as far as those would show them.
 */
export function placeTime(
  text: string,
  asked: readonly Place[],
  format: string | undefined,
  options: ReadOptions,
): PlacedTime {
  const needs = formatNeeds(format);
  return blame(text, () => {
    const reading = readExpression(text, options);
    const { date, zone, target } = reading;
    const places = target ? [target, ...asked] : asked;
    if (date?.doubt && (needs.date || places.length > 1)) refuse(date.doubt);
    // ISO text leaves out what is unknown; other formats must fill it in.
    const lacks = format === "iso"
      ? zone?.place
      : (needs.zone && !zone?.offset) || (needs.date && !date);
    if (places.length === 0 && !lacks) {
      return {
        written: asWritten(reading, options),
        zoned: [],
        labels: [],
        reading,
      };
    }
    const instant = instantForClocks(
      reading,
      options,
      places.map(({ zone }) => zone),
    );
    for (const place of asked) {
      warnAbout(place, instant.epoch, options.onWarning);
    }
    return { ...placeInstant(instant.epoch, places, instant.zone), reading };
  });
}
