import { resolveLocale } from "../locale.ts";
import { memoize } from "../memoize.ts";
import { system } from "../system.ts";
import { formatOffset, offsetIn } from "../time.ts";
import { offsetAt, runtimeOffset } from "../zone/offsets.ts";
import { type DatedMoment, toWall, wallToEpoch } from "../zone/wall_clock.ts";
import { formatPart } from "./intl.ts";

export function offsetOfMoment(moment: DatedMoment): number {
  const { offset, timeZoneId } = moment;
  if (offset) return offsetIn(offset);
  return offsetAt(wallToEpoch(toWall(moment), timeZoneId), timeZoneId);
}

const zoneFormat = memoize((key) => {
  const [locale, timeZone, timeZoneName] = JSON.parse(key);
  return new Intl.DateTimeFormat(
    resolveLocale(locale ?? undefined),
    { timeZone, timeZoneName },
  );
});

export function zoneName(
  moment: DatedMoment,
  style: NonNullable<Intl.DateTimeFormatOptions["timeZoneName"]>,
  locale?: string,
): string {
  const offset = offsetOfMoment(moment);
  const epoch = toWall(moment) - offset;
  const zone = moment.timeZoneId ??
    (offset === offsetAt(epoch) ? system.zone() : moment.offset!);
  // Not every runtime takes an offset for a zone, and a stale one has the wrong name.
  if (
    /^[+-]/.test(zone) || runtimeOffset(epoch, zone) !== offsetAt(epoch, zone)
  ) {
    return offset ? `GMT${formatOffset(offset)}` : "UTC";
  }
  const key = JSON.stringify([locale, zone, style]);
  return formatPart(zoneFormat(key), epoch, "timeZoneName");
}

/** LDML's `VVV`, the zone's city, or `VVVV`, which names it by its country or city. */
export function zonePlace(
  moment: DatedMoment,
  isName: boolean,
  locale?: string,
): string {
  const zone = moment.timeZoneId ?? moment.offset ?? system.zone();
  const city = /^(?!Etc).*\/(.*)/.exec(zone)?.[1].replaceAll("_", " ");
  if (!isName) return city ?? "Unknown Location";
  if (!city) {
    return offsetOfMoment(moment)
      ? `GMT${formatOffset(offsetOfMoment(moment))}`
      : "GMT";
  }
  // Intl falls back to that name, unless the zone has an abbreviation.
  const generic = zoneName(moment, "shortGeneric", locale);
  return /^[A-Z]+$/.test(generic) ? `${city} Time` : generic;
}

/** The offset as one of the LDML fields `x`, `X` and `Z` writes it. */
export function offsetField(token: string, moment: DatedMoment): string {
  const offset = offsetOfMoment(moment);
  const text = formatOffset(offset);
  const { length } = token;
  if (offset === 0 && (token[0] === "X" || token === "ZZZZZ")) return "Z";
  if (token === "ZZZZ") return `GMT${text}`;
  if (length === 5 || (length === 3 && token[0] !== "Z")) return text;
  const basic = text.replace(":", "");
  return length === 1 && token !== "Z" ? basic.replace(/00$/, "") : basic;
}
