// Looks names up in the generated table of places, which is split on first use.
import { PLACES, WINDOWS_ZONES, ZONES } from "../../data/places.js";
import { memoize, once } from "../memoize.ts";
import { placeKey } from "../normalize.ts";
import { isOneEditApart, lowerBound } from "../suggest.ts";
import { formatOffset, MINUTE } from "../time.ts";

/** One thing that a name may mean. */
export interface ZoneCandidate {
  /** An IANA name or an offset. */
  readonly zone: string;
  /** For an offset, a zone that keeps it for all or part of the year. */
  readonly observedIn?: string;
}

export interface PlaceEntry {
  readonly name: string;
  /** With more than one, the name cannot be used alone. */
  readonly meanings: readonly ZoneCandidate[];
  /** Other meanings that are likely enough to warn of. */
  readonly namesakes: readonly ZoneCandidate[];
  /** Other meanings that count only beside a country or state. */
  readonly minor: readonly ZoneCandidate[];
  readonly isAlsoPeriod: boolean;
}

const zones = once(() => ZONES.split("\n"));
const zoneAt = (code: string) => zones()[parseInt(code, 36)];

const rows = once(() => PLACES.split("\n"));
const knownKeys: string[] = [];
const keyAt = (at: number) =>
  knownKeys[at] ??= placeKey(rows()[at]?.split("|")[0] ?? "");

/** The rows are in order of their keys, so a lookup needs only a few of those. */
function rowFrom(key: string): number {
  return lowerBound(rows().length, (at) => keyAt(at) < key);
}

const zonesByKey = once(() => {
  const keys = ZONES.toLowerCase().replace(/[/_+-]/g, "").split("\n");
  return new Map(zones().map((zone, i) => [keys[i], zone]));
});

function parseCandidates(codes = ""): ZoneCandidate[] {
  return codes.split(" ").filter(Boolean).map((code) => {
    const [, minutes, zone] = /^(?:=(-?\d+)\/)?(.*)/.exec(code)!;
    return minutes
      ? { zone: formatOffset(+minutes * MINUTE), observedIn: zoneAt(zone) }
      : { zone: zoneAt(zone) };
  });
}

function unpack(row: string): PlaceEntry {
  const [, name, mark, meanings, namesakes, minor] =
    /^(.*)\|(\^?)([^!,]*)(?:!([^,]*))?(?:,(.*))?/.exec(row)!;
  return {
    name,
    meanings: parseCandidates(meanings),
    namesakes: parseCandidates(namesakes),
    minor: parseCandidates(minor),
    isAlsoPeriod: mark !== "",
  };
}

/** Whether more words may follow these in a name. */
export const isPlacePrefix: (key: string) => boolean = memoize((key) =>
  keyAt(rowFrom(`${key}\0`)).startsWith(key)
);

export const findPlaceEntry: (key: string) => PlaceEntry | undefined = memoize(
  (key) => {
    const at = rowFrom(key);
    return key !== "" && keyAt(at) === key ? unpack(rows()[at]) : undefined;
  },
);

/** The identifier that an IANA name is, in any case. */
export function findIdentifier(name: string): string | undefined {
  // The signs in Etc/GMT+5 are not punctuation.
  if (!/[+-]\d/.test(name)) return zonesByKey().get(placeKey(name));
  return zones().find((zone) => zone.toLowerCase() === name.toLowerCase());
}

export function findWindowsZone(name: string): string | undefined {
  const row = WINDOWS_ZONES.split("\n").find((row) =>
    row.startsWith(`${name}|`)
  );
  return row && zoneAt(row.slice(name.length + 1));
}

const allKeys = once(
  () => [
    ...PLACES.toLowerCase().replace(/\|.*|[^a-z\d\n]/g, "").split("\n"),
    ...zonesByKey().keys(),
  ],
);

/** One slip leaves the first or the last letter alone, and the length nearly so. */
const keysByEnds = memoize((length) => {
  const keys = allKeys().filter((key) => Math.abs(key.length - +length) <= 1);
  return [0, -1].map((end) => {
    const groups = new Map<string | undefined, string[]>();
    for (const key of keys) {
      groups.get(key.at(end))?.push(key) ?? groups.set(key.at(end), [key]);
    }
    return groups;
  });
});

function suggestionFor({ name, meanings: [{ zone }] }: PlaceEntry): string {
  return placeKey(zone).endsWith(placeKey(name)) ? zone : name;
}

/** Up to three names that are one slip of the finger from a key. */
export function suggestPlaces(key: string): string[] {
  if (key.length < 5) return [];
  const [byFirst, byLast] = keysByEnds(`${key.length}`);
  const near = [byFirst.get(key[0]), byLast.get(key.at(-1))]
    .flatMap((keys = []) => keys.filter((other) => isOneEditApart(key, other)));
  return [...new Set(near)].slice(0, 3).map((other) =>
    zonesByKey().get(other) ?? suggestionFor(findPlaceEntry(other)!)
  );
}

/** A pattern for the abbreviations that are zones wherever they follow a time, unlike CAT or PT. */
export const SURE_ZONES =
  "[ECMP][SD]T|CES?T|EES?T|BST|IST|MSK|JST|KST|A[ECW][SD]T|NZ[SD]T";

/** These stand for zones only in capitals. */
export const ORDINARY_WORDS: RegExp =
  /^(act|art|bot|cast|chat|cot|east|get|hat|lint|mart|mut|nut|pet|ret|tot|vet)$/i;
