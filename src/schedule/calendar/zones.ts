// Resolves the zones of a calendar: by name if the name is known, and otherwise
// by the file's own definition.
import ICAL from "ical.js";
import { fail, TimeError } from "../../time/error.ts";
import { SECOND } from "../../time/time.ts";
import { findIdentifier, findWindowsZone } from "../../time/zone/places.ts";
import { momentFromWall, wallToEpoch } from "../../time/zone/wall_clock.ts";
import { resolvePlace } from "../../time/zone/zone.ts";

/** Converts a wall time to epoch milliseconds. */
export type WallToEpoch = (wall: number) => number;

export const UTC: WallToEpoch = (wall) => wall;

export function converterFor(zone: string): WallToEpoch {
  return (wall) => wallToEpoch(wall, zone);
}

function definedConverter(lines: readonly string[]): WallToEpoch {
  const rules = lines.filter((line) => /^RRULE/i.test(line));
  // The library follows a zone's rules from their start, with no limit.
  const isTame = (rule: string) =>
    /FREQ=YEARLY/i.test(rule) && /BYMONTH=\d\d?(;|$)/i.test(rule) &&
    !/BY(HOUR|MINUTE|SECOND)=\d+,|BYMONTHDAY=-?3\d(;|$)/i.test(rule);
  if (!rules.every(isTame)) {
    fail("its zone has a rule that is not once a year");
  }
  const zone = new ICAL.Timezone(
    new ICAL.Component(ICAL.parse(lines.join("\r\n"))),
  );
  return (wall) =>
    wall -
    zone.utcOffset(
        new ICAL.Time(momentFromWall(wall), ICAL.Timezone.localTimezone),
      ) *
      SECOND;
}

/** Older programs put a path of their own before the name. */
function knownZone(name: string): string | undefined {
  const parts = name.split("/");
  return findWindowsZone(name) ??
    parts.map((_, i) => parts.slice(i).join("/")).filter((tail) =>
      tail.includes("/")
    ).map(findIdentifier).find(Boolean);
}

/** Outlook's `(UTC+01:00) Amsterdam, Berlin` is a list of places. */
function guessedZone(name: string): string {
  try {
    return resolvePlace(
      /^\((?:UTC|GMT)[^)]*\) ([^,(]+)/.exec(name)?.[1].trim() ?? name,
    ).zone;
  } catch (error) {
    if (!(error instanceof TimeError)) throw error;
    return fail(
      `its zone "${name}" is neither known nor defined in the file`,
    );
  }
}

export class CalendarZones {
  readonly #definitions = new Map<string, readonly string[]>();
  readonly #converters = new Map<string, WallToEpoch>();

  define(lines: readonly string[]): void {
    const name = lines.find((line) => /^TZID[:;]/i.test(line))?.replace(
      /^[^:]*:|\\|"/g,
      "",
    );
    if (name && lines.some((line) => /^TZOFFSETTO/i.test(line))) {
      this.#definitions.set(name, lines);
    }
  }

  named(name: string): WallToEpoch {
    if (!this.#converters.has(name)) {
      const [known, lines] = [
        knownZone(name),
        this.#definitions.get(name.replaceAll("\\", "")),
      ];
      this.#converters.set(
        name,
        !known && lines
          ? definedConverter(lines)
          : converterFor(known ?? guessedZone(name)),
      );
    }
    return this.#converters.get(name)!;
  }
}
