import { blame, refuse } from "../error.ts";
import { memoize } from "../memoize.ts";
import { didYouMean, nearest } from "../nearest.ts";
import { HOUR, MINUTE } from "../time.ts";
import { offsetText } from "./wall_clock.ts";
import { offsetOfZoneName } from "./zone_names.ts";

// Intl lists these under their former names only, though it accepts both.
const RENAMED = [
  "Africa/Asmara",
  "America/Argentina/Buenos_Aires",
  "America/Atikokan",
  "America/Nuuk",
  "Asia/Ho_Chi_Minh",
  "Asia/Kathmandu",
  "Asia/Kolkata",
  "Asia/Yangon",
  "Atlantic/Faroe",
  "Europe/Kyiv",
  "Pacific/Chuuk",
  "Pacific/Kanton",
  "Pacific/Pohnpei",
];

function fold(name: string): string {
  return name.normalize("NFD").replace(/[\p{M}.']/gu, "").toLowerCase()
    .replace(/[\s_-]+/g, " ");
}

/** `New York` for `America/New_York`, `UTC+02:00` for `+02:00`. */
export function zoneLabel(zone: string): string {
  if (/^[+-]/.test(zone)) return `UTC${zone}`;
  if (zone.startsWith("Etc/")) return zone;
  return zone.split("/").at(-1)!.replaceAll("_", " ");
}

const zonesByName = memoize(() =>
  new Map(
    [...RENAMED, ...Intl.supportedValuesOf("timeZone")].flatMap((zone) => [
      [fold(zone), zone],
      [fold(zoneLabel(zone)), zone],
    ]),
  )
);

/** The zone of an IANA name, in any case, or of its city. */
export function findZone(name: string): string | undefined {
  const listed = zonesByName().get(fold(name));
  // Intl would also take the likes of IST, and pick one of its meanings.
  if (listed || /^[a-z]{3}$/i.test(name) || /^[+-]/.test(name)) return listed;
  try {
    const timeZone = name.replaceAll(" ", "_");
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions()
      .timeZone;
  } catch {
    return undefined;
  }
}

/** A checked `+05:30` from the pieces of an offset. */
export function checkOffset(
  sign: string,
  hours: string,
  minutes = "0",
): string {
  const size = +hours * HOUR + +minutes * MINUTE;
  if (+minutes > 59 || size > 14 * HOUR) {
    refuse(
      `no zone has the offset ${sign}${hours}:${minutes.padStart(2, "0")}`,
    );
  }
  return offsetText(sign === "-" ? -size : size);
}

const resolve = memoize((text): string => {
  const name = text.trim().replace("\u2212", "-");
  if (/^(utc|gmt|ut|z)$/i.test(name)) return "UTC";
  if (/^local$/i.test(name)) return systemZone();
  const offset = /^(?:utc|gmt)? ?([+-]) ?(\d\d?)(?::?(\d\d))?$/i.exec(name);
  if (offset) return checkOffset(offset[1], offset[2], offset[3]);
  const zone = findZone(name) ??
    (/^[a-z]{2,5}$/i.test(name) ? offsetOfZoneName(name) : undefined);
  if (zone) return zone;
  const similar = nearest(fold(name), zonesByName().keys())
    .map((key) => zonesByName().get(key)!);
  return refuse(
    "no such time zone" +
      (didYouMean([...new Set(similar)]) ||
        "; give a name such as Asia/Tokyo, its city, or an offset"),
  );
});

/**
 * The identifier of a zone that is given by its IANA name in any case, by its
 * city alone, or as an offset (`UTC+2` is ahead of UTC).
 *
 * @throws {TimeError} If it is unknown, with suggestions, or has several meanings.
 */
export function resolveTimeZone(name: string): string {
  return blame(name, () => {
    if (name.length > 64) refuse("no such time zone");
    return resolve(name);
  });
}

/** The same for an option that may be unset. */
export function optionalZone(name: string | undefined): string | undefined {
  return name === undefined ? undefined : resolveTimeZone(name);
}

export function systemZone(): string {
  return Temporal.Now.timeZoneId();
}
