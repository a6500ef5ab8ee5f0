import { fail, withInputContext } from "../error.ts";
import { formatNeeds } from "../format/format.ts";
import { resolveInstantForZones, writtenMoment } from "../parse/evaluate.ts";
import { parseExpression } from "../parse/expression.ts";
import type { ParseResult, ParserOptions } from "../parse/result.ts";
import type { EpochMs, Moment } from "../time.ts";
import { type DatedMoment, momentAt } from "../zone/wall_clock.ts";
import { type Place, warnAboutPlace } from "../zone/zone.ts";

/** A time where it was written, and on the clocks of some places. */
export interface ConvertedTime {
  readonly written: Moment;
  readonly zoned: readonly DatedMoment[];
  /** What each of those places is called. */
  readonly labels: readonly string[];
  /** What it was read from, if it was text. */
  readonly parsed?: ParseResult;
}

export function convertInstant(
  epoch: EpochMs,
  places: readonly Place[],
  zone: string,
): ConvertedTime {
  return {
    written: momentAt(epoch, zone),
    zoned: places.map((place) => momentAt(epoch, place.zone)),
    labels: places.map(({ label }) => label),
  };
}

/**
 * Reads a time to be shown in some places, or in none, and in a format. Its date
 * and zone must be certain only as far as those would show them.
 */
export function convertTime(
  text: string,
  asked: readonly Place[],
  format: string | undefined,
  options: ParserOptions,
): ConvertedTime {
  const needs = formatNeeds(format);
  return withInputContext(text, () => {
    const parsed = parseExpression(text, options);
    const { date, zone, target } = parsed;
    const places = target ? [target, ...asked] : asked;
    if (date?.ambiguity && (needs.date || places.length > 1)) {
      fail(date.ambiguity);
    }
    // ISO text leaves out what is unknown; other formats must fill it in.
    const lacks = format === "iso"
      ? zone?.place
      : (needs.zone && !zone?.offset) || (needs.date && !date);
    if (places.length === 0 && !lacks) {
      return {
        written: writtenMoment(parsed, options),
        zoned: [],
        labels: [],
        parsed,
      };
    }
    const instant = resolveInstantForZones(
      parsed,
      options,
      places.map(({ zone }) => zone),
    );
    for (const place of asked) {
      warnAboutPlace(place, instant.epoch, options.onWarning);
    }
    return { ...convertInstant(instant.epoch, places, instant.zone), parsed };
  });
}
