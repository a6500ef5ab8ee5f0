import { blame, refuse } from "../error.ts";
import { formatNeeds } from "../format/format.ts";
import type { ParseOptions } from "../options.ts";
import {
  asWritten,
  instantForClocks,
  readExpression,
} from "../read/expression.ts";
import { checkMoment, type Moment } from "../time.ts";
import type { DatedMoment } from "../zone/wall_clock.ts";

/** A time where it was written, and on the clocks of some zones. */
export interface PlacedTime {
  readonly written: Moment;
  readonly zoned: readonly DatedMoment[];
}

/**
 * Reads a time to be shown in some zones, or in none, and in a format. Its date
 * and zone must be certain only as far as those would show them.
 */
export function placeTime(
  text: string,
  zones: readonly string[],
  format: string | undefined,
  options: ParseOptions,
): PlacedTime {
  const needs = formatNeeds(format);
  return blame(text, () => {
    const expression = readExpression(text, options);
    const { date, zone } = expression;
    if (date?.doubt && (needs.date || zones.length > 1)) refuse(date.doubt);
    // ISO text leaves out what is unknown; other formats must fill it in.
    const lacks = format === "iso"
      ? zone?.named
      : (needs.zone && !zone?.offset) || (needs.date && !date);
    if (zones.length === 0 && !lacks) {
      return { written: asWritten(expression, options), zoned: [] };
    }
    const instant = instantForClocks(expression, options, zones);
    const on = (zone: string) =>
      checkMoment(instant.withTimeZone(zone)) as DatedMoment;
    return { written: on(instant.timeZoneId), zoned: zones.map(on) };
  });
}
