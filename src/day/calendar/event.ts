// The lines of an event as numbers.
import ICAL from "ical.js";
import { refuse } from "../../time/error.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../time/time.ts";
import { isRealDate, toWall } from "../../time/zone/wall_clock.ts";
import { type Clock, UTC, type Zones } from "./zones.ts";

export interface Stamp {
  readonly wall: number;
  /** Unset for a date, and for a floating time. */
  readonly clock?: Clock;
  readonly isDate: boolean;
}

/** Days follow the clock; the rest is time that passes. */
export interface Length {
  readonly days: number;
  readonly rest: number;
}

export interface Event {
  readonly line: number;
  readonly label: string;
  readonly uid?: string;
  readonly sequence: number;
  readonly isCancelled: boolean;
  readonly start: Stamp;
  readonly length: Length;
  readonly rules: string[];
  readonly added: { readonly start: Stamp; readonly length?: Length }[];
  readonly excluded: Stamp[];
  /** The occurrence that it stands in for, and perhaps all later ones. */
  readonly replaces?: Stamp;
  readonly replacesLater: boolean;
}

interface Property {
  readonly parameters: Record<string, string>;
  readonly value: string;
}

/** Values stay as written, since exports often leave out VALUE=DATE. */
function propertiesOf(lines: readonly string[]): Map<string, Property[]> {
  const properties = new Map<string, Property[]>();
  for (const line of lines) {
    const end = line.search(/[:;]/);
    const [, parameters, , value] = line[end] === ":"
      ? [0, {}, 0, line.slice(end + 1)]
      : ICAL.parse.property(
        `X-AS-WRITTEN${line.slice(end).replace(/;VALUE=[\w-]+/i, "")}`,
      );
    const name = line.slice(0, end).toUpperCase();
    properties.get(name)?.push({ parameters, value }) ??
      properties.set(name, [{ parameters, value }]);
  }
  return properties;
}

export function labelOf(lines: readonly string[]): string {
  const summary = lines.find((line) => /^SUMMARY[:;]/i.test(line)) ?? "";
  return summary.replace(/^(?:[^:"]|"[^"]*")*:/, "").replace(
    /\\(.)/g,
    (_, char) => /n/i.test(char) ? " " : char,
  ).replace(/\s+/g, " ").trim();
}

export function readStamp(value: string, clock?: Clock): Stamp {
  const [, year, month, day, hour, minute = 0, second = 0, z] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T([01]\d|2[0-4]):?([0-5]\d)(?::?([0-6]\d))?)?(Z)?$/i
      .exec(value.trim()) ?? [];
  const date = { year: +year, month: +month, day: +day };
  if (!isRealDate(date)) {
    refuse(`"${value.slice(0, 40)}" is not a date or a time`);
  }
  return {
    wall: toWall(date) + +(hour ?? 0) * HOUR + +minute * MINUTE +
      Math.min(59, +second) * SECOND,
    clock: hour === undefined ? undefined : z ? UTC : clock,
    isDate: hour === undefined,
  };
}

/** `local` is the clock of floating times. */
export function epochOfStamp({ wall, clock }: Stamp, local: Clock): number {
  return (clock ?? local)(wall);
}

function lengthOf(duration: string): Length {
  const { weeks, days, hours, minutes, seconds, isNegative } = ICAL.Duration
    .fromString(duration);
  if (isNegative) refuse("it ends before it starts");
  return {
    days: weeks * 7 + days,
    rest: hours * HOUR + minutes * MINUTE + seconds * SECOND,
  };
}

function lengthTo(start: Stamp, end: Stamp, local: Clock): Length {
  const clock = start.clock ?? end.clock;
  const rest = start.isDate || !clock
    ? end.wall - start.wall
    : epochOfStamp(end, clock) - epochOfStamp(start, local);
  if (rest < 0) refuse("it ends before it starts");
  return start.isDate
    ? { days: Math.ceil(rest / DAY), rest: 0 }
    : { days: 0, rest };
}

export function readEvent(
  lines: readonly string[],
  line: number,
  zones: Zones,
  local: Clock,
): Event {
  const properties = propertiesOf(lines);
  const all = (name: string) => properties.get(name) ?? [];
  const valueOf = (name: string) => all(name)[0]?.value.trim();
  const clockIn = ({ parameters: { tzid }, value }: Property) =>
    tzid && /T\d+(?!\d*Z)/.test(value) ? zones.named(tzid) : undefined;
  const stampOf = (name: string): Stamp | undefined =>
    all(name).map((each) => readStamp(each.value, clockIn(each)))[0];
  const listed = (name: string) =>
    all(name).flatMap((each) =>
      each.value.split(",").filter(Boolean).map((value) => ({
        value,
        clock: clockIn(each),
      }))
    );

  const replaces = stampOf("RECURRENCE-ID");
  const start = stampOf("DTSTART") ?? replaces ?? refuse("it has no start");
  const [end, duration] = [stampOf("DTEND"), valueOf("DURATION")];
  if (properties.has("EXRULE")) {
    refuse("its EXRULE, which the standard has dropped, cannot be followed");
  }
  return {
    line,
    label: labelOf(lines),
    uid: valueOf("UID"),
    sequence: Number(valueOf("SEQUENCE")) || 0,
    isCancelled: all("STATUS").some(({ value }) => /^CANCELL?ED/i.test(value)),
    start,
    length: end
      ? lengthTo(start, end, local)
      : duration
      ? lengthOf(duration)
      : { days: 0, rest: 0 },
    rules: all("RRULE").map(({ value }) => value.trim()).filter(Boolean),
    added: listed("RDATE").map(({ value, clock }) => {
      const [first, last] = value.split("/");
      const start = readStamp(first, clock);
      return {
        start,
        length: last === undefined
          ? last
          : last.includes("P")
          ? lengthOf(last)
          : lengthTo(start, readStamp(last, clock), local),
      };
    }),
    excluded: listed("EXDATE").map(({ value, clock }) =>
      readStamp(value, clock)
    ),
    replaces,
    replacesLater: /FUTURE/i.test(
      all("RECURRENCE-ID")[0]?.parameters.range ?? "",
    ),
  };
}
