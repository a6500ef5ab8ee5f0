// Parses the properties of an event.
import ICAL from "ical.js";
import { fail } from "../../time/error.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../time/time.ts";
import { isValidDate, toWall } from "../../time/zone/wall_clock.ts";
import { type CalendarZones, UTC, type WallToEpoch } from "./zones.ts";

export interface CalendarTime {
  readonly wall: number;
  /** It is undefined for a date, and for a floating time, which has no zone. */
  readonly converter?: WallToEpoch;
  readonly isDate: boolean;
}

/** Days are calendar days, and the rest is elapsed time. */
export interface EventLength {
  readonly days: number;
  readonly rest: number;
}

export interface CalendarEvent {
  readonly line: number;
  readonly label: string;
  readonly uid?: string;
  readonly sequence: number;
  readonly isCancelled: boolean;
  readonly start: CalendarTime;
  readonly length: EventLength;
  readonly rules: string[];
  readonly added: {
    readonly start: CalendarTime;
    readonly length?: EventLength;
  }[];
  readonly excluded: CalendarTime[];
  /**
   * The occurrence that this event replaces. With `replacesLater`, it changes
   * all later ones too.
   */
  readonly replaces?: CalendarTime;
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

export function parseCalendarTime(
  value: string,
  converter?: WallToEpoch,
): CalendarTime {
  const [, year, month, day, hour, minute = 0, second = 0, z] =
    /^(\d{4})-?(\d\d)-?(\d\d)(?:T([01]\d|2[0-4]):?([0-5]\d)(?::?([0-6]\d))?)?(Z)?$/i
      .exec(value.trim()) ?? [];
  const date = { year: +year, month: +month, day: +day };
  if (!isValidDate(date)) {
    fail(`"${value.slice(0, 40)}" is not a date or a time`);
  }
  return {
    wall: toWall(date) + +(hour ?? 0) * HOUR + +minute * MINUTE +
      Math.min(59, +second) * SECOND,
    converter: hour === undefined ? undefined : z ? UTC : converter,
    isDate: hour === undefined,
  };
}

/** Returns the instant of a time. `local` converts floating times. */
export function calendarTimeToEpoch(
  { wall, converter }: CalendarTime,
  local: WallToEpoch,
): number {
  return (converter ?? local)(wall);
}

function parseEventLength(duration: string): EventLength {
  const { weeks, days, hours, minutes, seconds, isNegative } = ICAL.Duration
    .fromString(duration);
  if (isNegative) fail("it ends before it starts");
  return {
    days: weeks * 7 + days,
    rest: hours * HOUR + minutes * MINUTE + seconds * SECOND,
  };
}

function lengthTo(
  start: CalendarTime,
  end: CalendarTime,
  local: WallToEpoch,
): EventLength {
  const converter = start.converter ?? end.converter;
  const rest = start.isDate || !converter
    ? end.wall - start.wall
    : calendarTimeToEpoch(end, converter) - calendarTimeToEpoch(start, local);
  if (rest < 0) fail("it ends before it starts");
  return start.isDate
    ? { days: Math.ceil(rest / DAY), rest: 0 }
    : { days: 0, rest };
}

export function parseEvent(
  lines: readonly string[],
  line: number,
  zones: CalendarZones,
  local: WallToEpoch,
): CalendarEvent {
  const properties = propertiesOf(lines);
  const all = (name: string) => properties.get(name) ?? [];
  const valueOf = (name: string) => all(name)[0]?.value.trim();
  const converterIn = ({ parameters: { tzid }, value }: Property) =>
    tzid && /T\d+(?!\d*Z)/.test(value) ? zones.named(tzid) : undefined;
  const timeOf = (name: string): CalendarTime | undefined =>
    all(name).map((each) =>
      parseCalendarTime(each.value, converterIn(each))
    )[0];
  const listed = (name: string) =>
    all(name).flatMap((each) =>
      each.value.split(",").filter(Boolean).map((value) => ({
        value,
        converter: converterIn(each),
      }))
    );

  const replaces = timeOf("RECURRENCE-ID");
  const start = timeOf("DTSTART") ?? replaces ?? fail("it has no start");
  const [end, duration] = [timeOf("DTEND"), valueOf("DURATION")];
  if (properties.has("EXRULE")) {
    fail("its EXRULE, which the standard has dropped, cannot be followed");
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
      ? parseEventLength(duration)
      : { days: 0, rest: 0 },
    rules: all("RRULE").map(({ value }) => value.trim()).filter(Boolean),
    added: listed("RDATE").map(({ value, converter }) => {
      const [first, last] = value.split("/");
      const start = parseCalendarTime(first, converter);
      return {
        start,
        length: last === undefined
          ? last
          : last.includes("P")
          ? parseEventLength(last)
          : lengthTo(start, parseCalendarTime(last, converter), local),
      };
    }),
    excluded: listed("EXDATE").map(({ value, converter }) =>
      parseCalendarTime(value, converter)
    ),
    replaces,
    replacesLater: /FUTURE/i.test(
      all("RECURRENCE-ID")[0]?.parameters.range ?? "",
    ),
  };
}
