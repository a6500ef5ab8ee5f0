// Resolves the name of a place or zone to an IANA identifier or an offset.
import { fail, withInputContext } from "../error.ts";
import { cityOfZone, placeKey } from "../normalize.ts";
import { quote } from "../quote.ts";
import { didYouMean } from "../suggest.ts";
import { RUNTIME, type System } from "../system.ts";
import { DAY, type EpochMs } from "../time.ts";
import type { WarningListener } from "../warning.ts";
import {
  formatOffset,
  isOffset,
  parseOffset,
  parseValidOffset,
} from "./offset.ts";
import { offsetAt } from "./offsets.ts";
import {
  findIdentifier,
  findPlaceEntry,
  type PlaceEntry,
  suggestPlaces,
  type ZoneCandidate,
} from "./places.ts";

/** A zone, with what the user called it. */
export interface Place extends ZoneCandidate {
  readonly label: string;
  readonly namesakes?: readonly ZoneCandidate[];
}

const MAX_NAME_LENGTH = 64;

/** Returns `New York` for `America/New_York`, and `UTC+02:00` for `+02:00`. */
function zoneLabel(zone: string): string {
  if (isOffset(zone)) return `UTC${zone}`;
  if (zone.startsWith("Etc/")) return zone;
  return cityOfZone(zone);
}

export function placeOfZone(zone: string): Place {
  return { zone, label: zoneLabel(zone) };
}

function formatCandidates(meanings: readonly ZoneCandidate[]): string {
  return meanings.map(({ zone, observedIn }) => observedIn ?? zone).join(", ");
}

/**
 * Returns the place that an entry means. It fails if the entry is ambiguous.
 */
export function placeOfEntry(
  entry: PlaceEntry,
  typed: string,
  system: System,
): Place {
  const { name, meanings: [first], namesakes, minor } = entry;
  // date(1) prints PST in Manila too.
  const local = minor.filter(({ observedIn }) =>
    observedIn && observedIn === system.zone()
  );
  const meanings = [...entry.meanings, ...local];
  if (meanings.length > 1) {
    fail(
      `${quote(typed)} stands for several zones; give one of ${
        formatCandidates(meanings)
      }`,
    );
  }
  const isAsTyped = typed !== typed.toLowerCase() &&
    typed !== typed.toUpperCase() && !typed.includes("_");
  const label = name.includes("/")
    ? zoneLabel(first.zone)
    : isAsTyped
    ? typed
    : name;
  return { ...first, label, namesakes };
}

/**
 * Returns the meaning of a city that has the same time as a country or state,
 * as in "Portland, Maine".
 */
export function narrowToRegion(
  city: PlaceEntry,
  region: PlaceEntry,
): PlaceEntry | undefined {
  const seasons = [0, 182 * DAY].map((ahead) => Date.now() + ahead);
  const isSameTime = (a: ZoneCandidate, b: ZoneCandidate) =>
    seasons.every((at) => offsetAt(at, a.zone) === offsetAt(at, b.zone));
  const inRegion = (meaning: ZoneCandidate) =>
    region.meanings.some((other) => isSameTime(meaning, other));
  const fitting = [city.meanings, city.namesakes, city.minor]
    .map((meanings) => meanings.filter(inRegion)).find(({ length }) =>
      length > 0
    );
  return fitting && { ...city, meanings: fitting, namesakes: [], minor: [] };
}

function findQualified(name: string): PlaceEntry | undefined {
  const words = name.split(/[\s,]+/);
  return words.map((_, i) => {
    const [city, region] = [words.slice(0, i), words.slice(i)].map((part) =>
      findPlaceEntry(placeKey(part.join("")))
    );
    return city && region && narrowToRegion(city, region);
  }).find(Boolean);
}

/** Asks the runtime about an IANA name that our table does not have. */
function findInRuntime(timeZone: string): string | undefined {
  if (!/^[\w+-]+(\/[\w+-]+)+$|^GMT0$|^etc|^uct$/i.test(timeZone)) {
    return undefined;
  }
  try {
    if (typeof Temporal !== "undefined") {
      return Temporal.Now.zonedDateTimeISO(timeZone).timeZoneId;
    }
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions()
      .timeZone;
  } catch {
    return undefined;
  }
}

/** Finds UTC, an offset or `local`, which need no table. */
function findBuiltInZone(name: string, system: System): string | undefined {
  if (/^local$/i.test(name)) return system.zone();
  if (/^(etc\/)?(utc|gmt|ut|z|zulu|universal)$/i.test(name)) return "UTC";
  const offset = parseValidOffset(name.replace("\u2212", "-"));
  return offset === undefined ? undefined : formatOffset(offset);
}

/** Resolves an IANA name or an offset, without the table of places. */
export function resolveStandardZone(text: string, system: System): Place {
  const name = text.trim();
  return withInputContext(text, () =>
    placeOfZone(
      findBuiltInZone(name, system) ?? findInRuntime(name) ??
        fail("no such time zone; give a name such as Asia/Tokyo, or an offset"),
    ));
}

/**
 * Resolves an IANA name, a city, country or state, an abbreviation or an
 * offset. `UTC+2` is ahead of UTC.
 *
 * @throws {TimeError} If it is unknown or has several meanings.
 */
export function resolvePlace(text: string, system: System = RUNTIME): Place {
  return withInputContext(text, () => {
    if (text.length > MAX_NAME_LENGTH) fail("no such time zone");
    const name = text.trim();
    const zone = findBuiltInZone(name, system) ?? findIdentifier(name);
    if (zone) return placeOfZone(zone);
    const key = placeKey(name);
    const entry = findPlaceEntry(key) ??
      findPlaceEntry(key.replace(/^the|time$/g, "")) ?? findQualified(name);
    if (entry) return placeOfEntry(entry, name, system);
    return placeOfZone(
      findInRuntime(name) ?? fail(
        "no such time zone" +
          (didYouMean(suggestPlaces(key)) ||
            "; give a large city, a name such as Asia/Tokyo, or an offset"),
      ),
    );
  });
}

/** Returns the zone that an option names, or else the system's. */
export function zoneOrSystem(
  name: string | undefined,
  system: System = RUNTIME,
): string {
  return name === undefined ? system.zone() : resolvePlace(name, system).zone;
}

/** Warns if a place, at an instant, may not be the one that the user meant. */
export function warnAboutPlace(
  place: Place,
  epoch: EpochMs,
  warn?: WarningListener,
): void {
  const { zone, label, observedIn, namesakes = [] } = place;
  if (warn && namesakes.length > 0) {
    warn({
      kind: "namesake",
      message: `${quote(label)} is taken as ${zone}; there is another in ${
        formatCandidates(namesakes)
      }`,
    });
  }
  if (
    !warn || !observedIn || offsetAt(epoch, observedIn) === parseOffset(zone)!
  ) {
    return;
  }
  const isSummer = offsetAt(epoch, observedIn) > parseOffset(zone)!;
  const american = /^([ECMP])[SD]T$/i.exec(label)?.[1].toUpperCase();
  const actual = american
    ? `${american}${isSummer ? "D" : "S"}T`
    : `UTC${formatOffset(offsetAt(epoch, observedIn))}`;
  warn({
    kind: "season",
    message:
      `${quote(label)} is taken as UTC${zone}, but ${
        zoneLabel(observedIn)
      } is on ${actual} then; ` +
      `${american ? `${american}T` : observedIn} follows its clocks`,
  });
}
