// A line that the reader has read, as a template for lines that differ from it
// only in the digits of their time and date. Whatever a template is not sure
// of, it leaves to the reader, so the two cannot disagree.
import { encode, isDigit, LINE_FEED, RETURN } from "../bytes.ts";
import { epochOf } from "../options.ts";
import { DAY, HOUR, MINUTE, SECOND, sinceMidnight } from "../time.ts";
import { type Offsets, offsetsOf } from "../zone/offset.ts";
import { daysInMonth, daysSince1970, midnightOf } from "../zone/wall_clock.ts";
import { sourceZone } from "./evaluate.ts";
import type { Reading, ReadOptions } from "./reading.ts";

const CLOCK =
  /(?<![\d+])(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?![:.,]?\d)/d;
const DATES = [
  /(?<!\d)(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)(?!\d)/d,
  /(?<![\d:])(?<day>\d\d?)(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<year>\d{4})(?!\d)/d,
  /(?<![\d:])(?<day>\d\d?)[-/ ][a-z]{3,9}[-/ ](?<year>\d{4})(?!\d)/di,
  /\b[a-z]{3,9} +(?<day>\d\d?)(?:,? (?<year>\d{4}))?(?![\d:])/di,
];
const LATE_YEAR = /(?<=:\d\d (?:[A-Z]+ ){0,2})(?<year>\d{4})(?= |$)/d;
const FIELDS = [
  "year",
  "month",
  "day",
  "hour",
  "minute",
  "second",
  "fraction",
] as const;
const [
  YEAR,
  MONTH,
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
  FRACTION,
] = FIELDS.map((_, i) => i);

/** What is asked of each line. */
export interface Wanted {
  /** Its instant, and not only the time as written. */
  readonly instant: boolean;
  /** Its date, beyond that it exists. */
  readonly date: boolean;
  readonly options: ReadOptions;
}

export class Template {
  /** Milliseconds since midnight, as written. */
  time = 0;
  /** The written day's midnight as wall time; `NaN` without a date. */
  midnight = NaN;
  epoch = NaN;
  readonly reading: Reading;
  readonly length: number;
  readonly #line: Uint8Array;
  /** The start and end of each field; empty for one that is not in digits. */
  readonly #spans: Int32Array;
  /** Where the bytes must be the same as in the line. */
  readonly #fixed: Int32Array;
  /** What the reader has made of each hour's digits, with am, pm and all; -1 if not yet. */
  readonly #hours = new Int8Array(100).fill(-1);
  readonly #defaults: number[];
  readonly #wanted: Wanted;
  readonly #mayBeSwapped: boolean;
  readonly #hasWeekday: boolean;
  readonly #weekday: number;
  readonly #offsets?: Offsets;
  #recentDate = -1;

  /** Unset where the reading depends on more than its digits in a plain way. */
  static of(
    text: string,
    reading: Reading,
    wanted: Wanted,
  ): Template | undefined {
    const { shifts, instant, target, zone, date, endOfDay, isPlain } = reading;
    const isSeasonal = wanted.instant && zone?.place?.().keptIn !== undefined;
    if (
      !isPlain || shifts.length > 0 || instant !== undefined || target ||
      endOfDay || isSeasonal
    ) return undefined;
    if (
      (zone?.offset && zone.place) || date?.candidates.length === 0 ||
      !/^[ -~]{1,80}$/.test(text.replace(/[^\0-\x7f]/g, "x"))
    ) return undefined;
    const dated = date && DATES.map((form) => form.exec(text)).find(Boolean);
    const hidden = dated
      ? text.replace(dated[0], " ".repeat(dated[0].length))
      : text;
    const clock = CLOCK.exec(hidden);
    if (!clock || (date && !dated) || (date?.recurs && reading.hasWeekday)) {
      return undefined;
    }
    const late = dated && !dated.groups!.year && !date!.recurs
      ? LATE_YEAR.exec(hidden)
      : undefined;
    const found = {
      ...dated?.indices?.groups,
      ...late?.indices?.groups,
      ...clock.indices!.groups,
    };
    const spans = FIELDS.flatMap((field) => found[field] ?? [0, 0]).map((at) =>
      encode(text.slice(0, at)).length
    );
    const mark = dated?.groups?.mark;
    return new Template(
      encode(text),
      spans,
      reading,
      wanted,
      mark !== undefined && mark !== ".",
    );
  }

  private constructor(
    line: Uint8Array,
    spans: number[],
    reading: Reading,
    wanted: Wanted,
    mayBeSwapped: boolean,
  ) {
    const { year, month, day } = reading.date?.candidates[0] ??
      { year: 0, month: 0, day: 0 };
    const isField = (at: number) =>
      FIELDS.some((_, i) => at >= spans[2 * i] && at < spans[2 * i + 1]);
    this.reading = reading;
    this.length = line.length;
    this.#line = line;
    this.#spans = Int32Array.from(spans);
    this.#fixed = Int32Array.from(
      [...line.keys()].filter((at) => !isField(at)),
    );
    this.#defaults = [year, month, day, 0, 0, 0, 0];
    this.#wanted = wanted;
    this.#mayBeSwapped = mayBeSwapped;
    this.#hasWeekday = reading.hasWeekday ?? false;
    this.#weekday = (daysSince1970(year, month, day) + 700_000) % 7;
    if (wanted.instant) {
      this.#offsets = offsetsOf(sourceZone(reading, wanted.options));
    }
  }

  /** Whether a line is this one but for its fields. */
  fits(bytes: Uint8Array, start: number): boolean {
    const next = bytes[start + this.length];
    if (next !== LINE_FEED && next !== RETURN) return false;
    const fixed = this.#fixed;
    for (let i = 0; i < fixed.length; i++) {
      if (bytes[start + fixed[i]] !== this.#line[fixed[i]]) return false;
    }
    return true;
  }

  /** `NaN` if they are not all digits. */
  #field(bytes: Uint8Array, start: number, field: number): number {
    const end = start + this.#spans[2 * field + 1];
    let at = start + this.#spans[2 * field];
    if (at === end) return this.#defaults[field];
    let value = 0;
    for (; at < end; at++) {
      value = isDigit(bytes[at]) ? value * 10 + bytes[at] - 48 : NaN;
    }
    return value;
  }

  /** Notes what the reader has made of a line that fits, and says whether this agrees. */
  learn(
    bytes: Uint8Array,
    start: number,
    { time, endOfDay, date }: Reading,
  ): boolean {
    const hour = this.#field(bytes, start, HOUR_OF_DAY);
    if (!endOfDay && hour < 24) this.#hours[hour] = time.hour;
    if (!this.read(bytes, start)) return true;
    const days =
      date?.candidates.map(({ year, month, day }) =>
        daysSince1970(year, month, day) * DAY
      ) ?? [NaN];
    return this.time === sinceMidnight(time) && days.includes(this.midnight);
  }

  #readDate(year: number, month: number, day: number): boolean {
    const key = (year * 100 + month) * 100 + day;
    if (key === this.#recentDate) return true;
    if (this.#mayBeSwapped && day <= 12 && month <= 12 && day !== month) {
      if (this.#wanted.instant || this.#wanted.date || this.#hasWeekday) {
        return false;
      }
    }
    if (this.#mayBeSwapped && month > 12) [month, day] = [day, month];
    const isLeapDay = month === 2 && day === 29;
    const exists = year >= 1900 && year < 2200 && month >= 1 && month <= 12 &&
      day >= 1 &&
      (day <= 28 || day <= daysInMonth(year, month));
    if (
      !exists ||
      (this.reading.date!.recurs &&
        (isLeapDay || this.#defaults[DAY_OF_MONTH] === 29))
    ) return false;
    const days = daysSince1970(year, month, day);
    if (this.#hasWeekday && (days + 700_000) % 7 !== this.#weekday) {
      return false;
    }
    this.#recentDate = key;
    this.midnight = days * DAY;
    return true;
  }

  /** Reads a line that fits, unless it is one for the reader. `now` stands for the present. */
  read(
    bytes: Uint8Array,
    start: number,
    now: number = epochOf(this.#wanted.options.now),
  ): boolean {
    const hour = this.#hours[this.#field(bytes, start, HOUR_OF_DAY) | 0];
    const minute = this.#field(bytes, start, MINUTE_OF_HOUR);
    const second = this.#field(bytes, start, SECOND_OF_MINUTE);
    const digits = this.#spans[2 * FRACTION + 1] - this.#spans[2 * FRACTION];
    const fraction = digits === 0 ? 0 : this.#field(bytes, start, FRACTION);
    const isDigits = this.#field(bytes, start, HOUR_OF_DAY) >= 0 &&
      fraction >= 0 && digits <= 9;
    if (!(isDigits && hour >= 0 && minute <= 59 && second <= 59)) return false;
    this.time = hour * HOUR + minute * MINUTE + second * SECOND +
      (digits === 3 ? fraction : Math.floor(fraction * SECOND / 10 ** digits));
    const { date, zone } = this.reading;
    if (date) {
      const year = this.#field(bytes, start, YEAR);
      if (
        !this.#readDate(
          year,
          this.#field(bytes, start, MONTH),
          this.#field(bytes, start, DAY_OF_MONTH),
        )
      ) return false;
    }
    const offsets = this.#offsets;
    if (!offsets) return true;
    const wall = (date ? this.midnight : midnightOf(now + offsets(now))) +
      this.time;
    const offset = offsets(wall - DAY);
    this.epoch = wall - offset;
    // Near a change of the clocks, a time may happen twice or never.
    return zone?.offset !== undefined || offset === offsets(wall + DAY);
  }
}
