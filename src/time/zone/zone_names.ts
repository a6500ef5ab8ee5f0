// Zone names and abbreviations, learned from Intl when first needed.
import { refuse } from "../error.ts";
import { partOf } from "../locales.ts";
import { memoize } from "../memoize.ts";
import { keyOf } from "../normalize.ts";
import { quote } from "../quote.ts";
import { offsetAt, offsetText } from "./wall_clock.ts";

/** For each name, the offsets or zones that it may mean. */
export type ZoneNames = Map<string, Set<string>>;

// Intl abbreviates a zone only in the locales of the people who live there.
const ABBREVIATING = ("en en-GB en-IE en-IN en-AU en-NZ en-ZA en-CA en-SG " +
  "en-HK id ja").split(" ");
// Intl knows one meaning of these; China, Cuba and Arabia have others.
const CONTESTED = /^(CST|AST)$/i;

const SEASONS = [0, 6].map((month) =>
  Date.UTC(new Date().getUTCFullYear(), month, 15)
);

type NameStyle = Intl.DateTimeFormatOptions["timeZoneName"];

function namesOf(locale: string, style: NameStyle, zone?: string): string[] {
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: zone,
    timeZoneName: style,
  });
  return SEASONS.map((epoch) => partOf(format, epoch, "timeZoneName"));
}

/** One zone for each pair of winter and summer names, a third of them all. */
const distinctZones = memoize(() => {
  const zones = ["UTC", ...Intl.supportedValuesOf("timeZone").toReversed()];
  return new Map(zones.map((zone) => [`${namesOf("en", "long", zone)}`, zone]));
});

function add(names: ZoneNames, name: string, meaning: string): void {
  if (/\p{Nd}/u.test(name)) return;
  const key = keyOf(name);
  names.set(key, (names.get(key) ?? new Set<string>()).add(meaning));
}

function learn(
  locale: string,
  styles: NameStyle[],
  zones: Iterable<string | undefined>,
): ZoneNames {
  const names: ZoneNames = new Map();
  for (const zone of zones) {
    for (const style of styles) {
      namesOf(locale, style, zone).forEach((name, season) =>
        add(names, name, offsetText(offsetAt(SEASONS[season], zone)))
      );
    }
  }
  return names;
}

/** What a locale calls UTC and the system's zone. */
export const nearZoneNames: (locale: string) => ZoneNames = memoize((locale) =>
  learn(locale, ["long", "short"], ["UTC", undefined])
);

/** What a locale calls every zone, in full. */
export const longZoneNames: (locale: string) => ZoneNames = memoize((locale) =>
  learn(locale, ["long"], distinctZones().values())
);

export const shortZoneNames: (locale: string) => ZoneNames = memoize((locale) =>
  learn(locale, ["short"], distinctZones().values())
);

/** A locale's word for the "GMT" of "GMT+2". */
export const offsetWord: (locale: string) => string = memoize((locale) =>
  keyOf(namesOf(locale, "short", "Etc/GMT-2")[0])
);

export const abbreviations: () => ZoneNames = memoize(() => {
  const names: ZoneNames = new Map();
  for (const locale of ABBREVIATING) {
    for (const [name, meanings] of shortZoneNames(locale)) {
      for (const meaning of meanings) add(names, name, meaning);
    }
  }
  // "ET" and its kin follow daylight saving time, so they mean a zone.
  for (const city of ["New_York", "Chicago", "Denver", "Los_Angeles"]) {
    const zone = `America/${city}`;
    add(names, namesOf("en", "shortGeneric", zone)[0], zone);
    add(names, namesOf("en", "longGeneric", zone)[0], zone);
  }
  // date(1) prints the local zone's initials: PST in Manila, KST in Seoul.
  namesOf("en", "long").forEach((name, season) => {
    const initials = name.replace(/[^A-Z]/g, "");
    if (!/^\w[SD]T$/.test(initials) || name.includes("Summer")) return;
    add(names, initials, offsetText(offsetAt(SEASONS[season])));
  });
  return names;
});

/** The one meaning of a name; refuses if it has several. */
export function soleMeaning(name: string, meanings: Set<string>): string {
  if (meanings.size === 1 && !CONTESTED.test(name)) return [...meanings][0];
  return refuse(
    `${quote(name)} stands for several zones; give a city or an offset`,
  );
}

/** The offset or zone that an abbreviation means, if it is known. */
export function offsetOfZoneName(name: string): string | undefined {
  const meanings = abbreviations().get(keyOf(name));
  return meanings && soleMeaning(name, meanings);
}
