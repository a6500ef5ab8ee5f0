// What the tz database says, for the other generators.
import {
  cldr,
  type Json,
  moment,
  oldTzdata,
  supplemental,
  tzdata,
} from "./sources.ts";

export interface Rules {
  readonly untils: number[];
  /** Minutes behind UTC. */
  readonly offsets: number[];
  readonly abbrs: string[];
}

function unpack({ zones, links }: Json): Map<string, Rules> {
  const rules = new Map<string, Rules>(zones.map((packed: string) => {
    const zone = moment.tz.unpack(packed);
    return [zone.name, zone];
  }));
  for (const link of links) {
    const [target, alias] = link.split("|");
    rules.set(alias, rules.get(target)!);
  }
  return rules;
}

export const RULES: Map<string, Rules> = unpack(tzdata);
export const OLD_RULES: Map<string, Rules> = unpack(oldTzdata);

function periodAt({ untils }: Rules, epoch: number): number {
  return untils.findIndex((until) => epoch < until);
}

/** Minutes ahead of UTC. */
export function minutesAt(rules: Rules, epoch: number): number {
  return 0 - rules.offsets[periodAt(rules, epoch)];
}

/** Each week of the year after the data was released. */
const WEEKS = Array.from(
  { length: 52 },
  (_, week) => Date.UTC(parseInt(tzdata.version) + 1, 0, 1 + 7 * week),
);

/** Zones with the same list keep the same time. */
export function offsetsOf(zone: string): number[] {
  return WEEKS.map((week) => minutesAt(RULES.get(zone)!, week));
}

/**
 * Returns the abbreviations that date(1) prints for a zone over the year, each
 * with its offset.
 */
export function abbreviationsOf(zone: string): [string, number][] {
  const rules = RULES.get(zone)!;
  return [WEEKS[2], WEEKS[28]].map((
    at,
  ) => [rules.abbrs[periodAt(rules, at)], minutesAt(rules, at)]);
}

const IDENTIFIERS: Json[] = Object.values(
  cldr("bcp47", "bcp47/timezone").keyword.u.tz,
);

/** For each zone, its present name, then Intl's name, then the other links to it. */
export const ZONE_NAMES: string[][] = IDENTIFIERS.filter((zone) => zone._alias)
  .map(({ _alias, _iana }) => {
    const aliases = _alias.split(" ");
    return [_iana ?? aliases[0], ...aliases];
  }).filter(([zone]) => RULES.has(zone));

const PRESENT_NAMES = new Map(
  ZONE_NAMES.flatMap((names) => names.map((name) => [name, names[0]])),
);

export function presentName(zone: string): string {
  return PRESENT_NAMES.get(zone)!;
}

/** The zone that stands for each of CLDR's groups, such as America_Pacific. */
export const METAZONES: Map<string, string> = new Map(
  supplemental("metaZones").metaZones.metazones.map((entry: Json) =>
    entry.mapZone
  )
    .filter((zone: Json) => zone._territory === "001")
    .map((zone: Json) => [zone._other, presentName(zone._type)]),
);

/** The standard or daylight offset of a zone, in minutes. */
export function seasonalOffset(zone: string, season: string): number {
  const standard = Math.min(...offsetsOf(zone));
  if (season === "standard") return standard;
  const summer = Math.max(...offsetsOf(zone));
  return summer > standard ? summer : standard + 60;
}

/** A locale's zone names of one length: each name, its zone, and its season. */
export function namesIn(
  timeZoneNames: Json,
  length: "long" | "short",
): [string, string, string][] {
  const named = (
    zone: string | undefined,
    entry: Json,
  ): [string, string, string][] =>
    zone
      ? Object.entries<string>(entry[length] ?? {}).map((
        [season, name],
      ) => [name, zone, season])
      : [];
  return [
    ...Object.entries(timeZoneNames.metazone ?? {}).flatMap(([group, entry]) =>
      named(METAZONES.get(group), entry)
    ),
    ...Object.entries(timeZoneNames.zone?.Europe ?? {}).flatMap((
      [city, entry],
    ) => named(`Europe/${city}`, entry)),
  ].filter(([name]) => /\p{L}/u.test(name));
}
