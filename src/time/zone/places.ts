// Looks names up in the generated table of places, which is split on first use.
import { PLACES, WINDOWS_ZONES, ZONES } from "../../data/places.ts";
import { memoize } from "../memoize.ts";
import { isOneSlip } from "../nearest.ts";
import { placeKey } from "../normalize.ts";
import { MINUTE, offsetText } from "../time.ts";

/** One thing that a name may mean. */
export interface Meaning {
  /** An IANA name or an offset. */
  readonly zone: string;
  /** For an offset, a zone that keeps it for all or part of the year. */
  readonly keptIn?: string;
}

export interface Entry {
  readonly name: string;
  /** With more than one, the name cannot be used alone. */
  readonly meanings: readonly Meaning[];
  /** Other meanings that are likely enough to warn of. */
  readonly namesakes: readonly Meaning[];
  /** Other meanings that count only beside a country or state. */
  readonly minor: readonly Meaning[];
  readonly isAlsoPeriod: boolean;
}

const zones = memoize(() => ZONES.split("\n"));
const zoneAt = (code: string) => zones()[parseInt(code, 36)];

const rows = memoize(() => {
  const keys = PLACES.toLowerCase().replace(/\|.*|[^a-z\d\n]/g, "").split("\n");
  return new Map(PLACES.split("\n").map((row, i) => [keys[i], row]));
});

const zonesByKey = memoize(() =>
  new Map(zones().map((zone) => [placeKey(zone), zone]))
);

function meaningsIn(codes = ""): Meaning[] {
  return codes.split(" ").filter(Boolean).map((code) => {
    const [, minutes, zone] = /^(?:=(-?\d+)\/)?(.*)/.exec(code)!;
    return minutes
      ? { zone: offsetText(+minutes * MINUTE), keptIn: zoneAt(zone) }
      : { zone: zoneAt(zone) };
  });
}

const unpack = memoize((row): Entry => {
  const [, name, mark, meanings, namesakes, minor] =
    /^(.*)\|(\^?)([^!,]*)(?:!([^,]*))?(?:,(.*))?/.exec(row)!;
  return {
    name,
    meanings: meaningsIn(meanings),
    namesakes: meaningsIn(namesakes),
    minor: meaningsIn(minor),
    isAlsoPeriod: mark !== "",
  };
});

export function findEntry(key: string): Entry | undefined {
  const row = rows().get(key);
  return row === undefined ? row : unpack(row);
}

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

const keysByLength = memoize(() => {
  const groups: string[][] = [];
  for (const key of [...rows().keys(), ...zonesByKey().keys()]) {
    (groups[key.length] ??= []).push(key);
  }
  return groups;
});

function suggestionFor({ name, meanings: [{ zone }] }: Entry): string {
  return placeKey(zone).endsWith(placeKey(name)) ? zone : name;
}

/** Up to three names that are one slip of the finger from a key. */
export function nearMisses(key: string): string[] {
  if (key.length < 5) return [];
  return [0, 1, -1].flatMap((more) =>
    keysByLength()[key.length + more]?.filter((other) =>
      isOneSlip(key, other)
    ) ?? []
  ).slice(0, 3).map((other) =>
    zonesByKey().get(other) ?? suggestionFor(findEntry(other)!)
  );
}
