// Finds the timestamp in a line of a log. Unlike parseTime, it searches amid
// other text, so it knows only the fixed forms that programs write.
import { withoutColor } from "../../draw/ink.ts";
import { indexOfName, MONTHS } from "../../time/english.ts";
import { TimeError } from "../../time/error.ts";
import { memoize } from "../../time/memoize.ts";
import { twoDigitsAt } from "../../time/strict.ts";
import { DAY, HOUR, MINUTE, offsetIn, SECOND } from "../../time/time.ts";
import { isRealDate } from "../../time/zone/wall_clock.ts";
import { resolvePlace } from "../../time/zone/zone.ts";

const FIRST_YEAR = 1900;
const LAST_YEAR = 2199;

const CLOCK = String
  .raw`(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,]\d+)?)?(?!\d|:\d)(?:\s?(?<half>[AaPp])\.?[Mm]\b)?`;
const ZONE = String
  .raw`(?: ?(?:UTC|GMT)?(?<offset>[+-]\d\d(?::?\d\d)?)(?![\d:])| ?(?<zone>Z|UTC|GMT|[A-Z]{2,3}T)\b)?`;
const MONTH = `(?<month>${
  MONTHS.map((name) => name[0].toUpperCase() + name.slice(1, 3)).join("|")
})[a-z]{0,6}`;
const DATED = [
  String
    .raw`(?<!\d)(?<year>\d{4})[-/.](?<month>\d\d)[-/.](?<day>\d\d)[T _,]\s?${CLOCK}${ZONE}`,
  String
    .raw`(?<!\d)(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)T(?<hour>\d\d)(?<minute>\d\d)(?<second>\d\d)(?:\.\d+)?${ZONE}`,
  // The common log format, and mail.
  String
    .raw`(?<![\d:.])(?<day>\d\d?)[-/ ]${MONTH}[-/ ](?<year>\d{4})[: ]${CLOCK}${ZONE}`,
  // Syslog, date(1) and git.
  String
    .raw`\b${MONTH} {1,2}(?<day>\d\d?),? (?:(?<year>\d{4}),? )?${CLOCK}${ZONE}` +
  String.raw`(?: (?<lateYear>(?:19|20)\d\d)\b(?: (?<lateOffset>[+-]\d{4}))?)?`,
].map((source) => new RegExp(source));
// Not inside an IPv6 or MAC address, a port or a file position.
const BARE = [
  new RegExp(String.raw`(?<![\w:.+-])${CLOCK}(?!:\w|\.\d)${ZONE}`),
  /(?<![\w:.])(?<hour>\d\d?)(?:\.(?<minute>\d\d))? ?(?<half>[ap])m\b/i,
];
const NO_ZONE = /$|\t| (?![+-]\d|Z|UTC|[A-Z]{2,3}T|[AaPp]\.?[Mm])/y;
const JSON_TIME =
  /"(?:@?timestamp|time|ts|datetime|date|@t|_time|__realtime_timestamp)"\s?:\s?"?((?<=")[^"]{8,64}|[\d.]{10,32})/i;

/** Unknown and ambiguous abbreviations may be other words, like GET. */
const abbreviationOffset = memoize((name) => {
  if (name === "GET") return NaN;
  try {
    const zone = resolvePlace(name).zone;
    return zone.includes("/") ? NaN : offsetIn(zone);
  } catch (error) {
    if (error instanceof TimeError) return NaN;
    throw error;
  }
});

function offsetOf(text: string): number {
  const minutes = text.length > 3 ? +text.slice(-2) : 0;
  return (text[0] === "-" ? -1 : 1) *
    (+text.slice(1, 3) * HOUR + minutes * MINUTE);
}

function timeOf(hour: number, minute: number, second: number): number {
  const exists = hour >= 0 && hour <= 23 && minute >= 0 && minute <= 59 &&
    second >= 0 && second <= 60;
  return exists
    ? hour * HOUR + minute * MINUTE + Math.min(second, 59) * SECOND
    : NaN;
}

/** Reads lines one at a time into its own fields, so as to allocate nothing. */
export class StampFinder {
  /** The wall time as written, to the second. Without a date, since midnight. */
  wall = NaN;
  /** `NaN` where the stamp names no zone. */
  offset = NaN;
  dated = false;
  readonly #now: number;
  #lastDate = -1;
  #lastMidnight = NaN;

  constructor(now: number) {
    this.#now = now;
  }

  /** Whether the line has a time that exists. */
  find(line: string): boolean {
    if (!this.#findLeadingIso(line)) {
      line = withoutColor(line);
      const field = line[0] === "{"
        ? JSON_TIME.exec(line)?.[1].trim()
        : undefined;
      if (!(field && (this.#readEpoch(field) || this.#search(field)))) {
        this.#search(line);
      }
    }
    return !Number.isNaN(this.wall);
  }

  #midnight(year: number, month: number, day: number): number {
    const date = (year * 100 + month) * 100 + day;
    if (date !== this.#lastDate) {
      const exists = year >= FIRST_YEAR && year <= LAST_YEAR &&
        isRealDate({ year, month, day });
      this.#lastDate = date;
      this.#lastMidnight = exists ? Date.UTC(year, month - 1, day) : NaN;
    }
    return this.#lastMidnight;
  }

  /** `2026-03-07T15:52:09`, which most big logs start with, without a pattern. */
  #findLeadingIso(line: string): boolean {
    const isShaped = line[4] === "-" && line[7] === "-" && line[13] === ":" &&
      line[16] === ":" &&
      (line[10] === "T" || line[10] === " ");
    if (!isShaped) return false;
    let at = 19;
    if (line[at] === "." || line[at] === ",") {
      for (at++; line.charCodeAt(at) >= 48 && line.charCodeAt(at) <= 57;) at++;
    }
    if (line[at] === "Z") this.offset = 0;
    else if ((line[at] === "+" || line[at] === "-") && line[at + 3] === ":") {
      const size = timeOf(
        twoDigitsAt(line, at + 1),
        twoDigitsAt(line, at + 4),
        0,
      );
      if (Number.isNaN(size)) return false;
      this.offset = line[at] === "-" ? -size : size;
    } else {
      NO_ZONE.lastIndex = at;
      if (!NO_ZONE.test(line)) return false;
      this.offset = NaN;
    }
    const century = twoDigitsAt(line, 0);
    const year = twoDigitsAt(line, 2);
    this.dated = true;
    this.wall = this.#midnight(
      century * 100 + year,
      twoDigitsAt(line, 5),
      twoDigitsAt(line, 8),
    ) +
      timeOf(
        twoDigitsAt(line, 11),
        twoDigitsAt(line, 14),
        twoDigitsAt(line, 17),
      );
    return year >= 0 && !Number.isNaN(this.wall);
  }

  /** Seconds, or milli-, micro- or nanoseconds: ten digits give the seconds. */
  #readEpoch(text: string): boolean {
    if (!/^[1-6]\d{9}(\d{3}){0,3}(\.\d+)?$/.test(text)) return false;
    this.wall = +text.slice(0, 10) * SECOND;
    this.offset = 0;
    return this.dated = true;
  }

  #search(text: string): boolean {
    let first: RegExpExecArray | undefined;
    for (const form of DATED) {
      const match = form.exec(text);
      if (match && match.index < (first?.index ?? Infinity)) first = match;
      if (first && first.index <= 1) break;
    }
    this.dated = first !== undefined;
    // A line that starts with a bare time may mention a date later on.
    if (!first || first.index > 5) {
      const bare = BARE[0].exec(text) ?? BARE[1].exec(text);
      if (bare && (!first || bare.index <= 1)) {
        [first, this.dated] = [bare, false];
      }
    }
    this.wall = NaN;
    if (first) this.#read(first.groups!);
    return first !== undefined;
  }

  #read(fields: Record<string, string | undefined>): void {
    const { half, zone, month = "", day } = fields;
    let hour = Number(fields.hour);
    if (half && hour <= 12) {
      hour = hour % 12 + (half === "p" || half === "P" ? 12 : 0);
    }
    this.wall = timeOf(hour, +(fields.minute ?? 0), +(fields.second ?? 0));
    const offset = fields.offset ?? fields.lateOffset;
    this.offset = offset
      ? offsetOf(offset)
      : zone
      ? abbreviationOffset(zone)
      : NaN;
    if (Math.abs(this.offset) > 14 * HOUR) this.offset = NaN;
    if (!day) return;

    const number = Number(month) || indexOfName(MONTHS, month) + 1;
    const year = fields.year ?? fields.lateYear;
    this.wall += year
      ? this.#midnight(+year, number, +day)
      : this.#latest(number, +day);
  }

  /** Syslog leaves out the year: it is the latest that is not in the future. */
  #latest(month: number, day: number): number {
    const limit = this.#now + 2 * DAY;
    const thisYear = new Date(limit).getUTCFullYear();
    for (let year = thisYear; year > thisYear - 8; year--) {
      const midnight = this.#midnight(year, month, day);
      if (midnight <= limit) return midnight;
    }
    return NaN;
  }
}
