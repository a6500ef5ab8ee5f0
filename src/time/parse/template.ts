// deno-lint-ignore-file no-control-regex
// A line that the reader has read, as a template for lines that differ from it
// only in the digits of their time and date. Whatever a template is not sure
// of, it leaves to the reader, so the two cannot disagree.
import { encode, LINE_FEED, RETURN } from "../bytes.ts";
import { toEpoch } from "../options.ts";
import { Stencil } from "../stencil.ts";
import { DAY, millisecondsOfDay, offsetIn, SECOND } from "../time.ts";
import { type OffsetLookup, offsetLookup } from "../zone/offsets.ts";
import { daysInMonth, daysSince1970, startOfDay } from "../zone/wall_clock.ts";
import { sourceZone } from "./evaluate.ts";
import type { ParseResult, ParserOptions } from "./result.ts";
import * as field from "./template_fields.ts";

/** What is asked of each line. */
export interface Wanted {
  /** Its instant, and not only the time as written. */
  readonly instant: boolean;
  /** Its date, beyond that it exists. */
  readonly date: boolean;
  readonly options: ParserOptions;
}

export class Template {
  /** Milliseconds since midnight, as written. */
  time = 0;
  /** The written day's midnight as wall time; `NaN` without a date. */
  midnight = NaN;
  epoch = NaN;
  readonly parsed: ParseResult;
  readonly length: number;
  readonly #spans: Int32Array;
  readonly #stencil: Stencil;
  /** What the reader has made of each hour's digits, with am, pm and all; -1 if not yet. */
  readonly #hours = new Int8Array(100).fill(-1);
  readonly #defaults = new Int32Array(8);
  readonly #wanted: Wanted;
  readonly #mayBeSwapped: boolean;
  /** What the reader does where day and month could be either, if it has a locale to go by. */
  #swaps?: boolean;
  readonly #weekday?: number;
  readonly #offsets?: OffsetLookup;
  readonly #fixedOffset?: number;
  #recentDate = -1;

  /** Unset where the reading depends on more than its digits in a plain way. */
  static of(
    text: string,
    parsed: ParseResult,
    wanted: Wanted,
  ): Template | undefined {
    const { shifts, target, zone, date, endOfDay } = parsed;
    const isSeasonal = wanted.instant &&
      zone?.place?.().observedIn !== undefined;
    const isOdd = shifts.length > 0 || target || endOfDay || isSeasonal ||
      (zone?.offset && zone.place) || date?.candidates.length === 0 ||
      !/^[^\0-\x1f\ufffd]{4,80}$/.test(text);
    const fields = isOdd ? undefined : field.findFields(text, parsed);
    return fields && new Template(encode(text), fields, parsed, wanted);
  }

  private constructor(
    line: Uint8Array,
    { spans, mayBeSwapped }: field.Fields,
    parsed: ParseResult,
    wanted: Wanted,
  ) {
    const { year = 0, month = 0, day = 0 } = parsed.date?.candidates[0] ?? {};
    this.parsed = parsed;
    this.length = line.length;
    this.#spans = spans;
    this.#stencil = new Stencil(line.length);
    this.#stencil.copy(line, 0, line.length);
    this.#freeFrom(field.YEAR, this.#stencil);
    this.#defaults.set([year, month, day]);
    this.#wanted = wanted;
    this.#mayBeSwapped = mayBeSwapped;
    if (parsed.zone?.offset) this.#fixedOffset = offsetIn(parsed.zone.offset);
    if (parsed.hasWeekday) {
      this.#weekday = (daysSince1970(year, month, day) + 700_000) % 7;
    }
    if (wanted.instant || parsed.instant !== undefined) {
      this.#offsets = offsetLookup(sourceZone(parsed, wanted.options));
    }
  }

  /** Lets the digits of a field, and of all later ones, be any. */
  #freeFrom(first: number, stencil: Stencil): void {
    const spans = this.#spans;
    for (let i = 2 * first; i < spans.length; i += 2) {
      for (let at = spans[i]; at < spans[i + 1]; at++) stencil.allow(at);
    }
    stencil.cut();
  }

  /** Whether a line is this one but for the digits in its fields. */
  fits(bytes: Uint8Array, view: DataView, start: number): boolean {
    const next = bytes[start + this.length];
    return (next === LINE_FEED || next === RETURN) &&
      this.#stencil.fits(view, start);
  }

  /** Cuts a stencil for the lines that are one that fits, with its line break, but for their time. */
  cutDay(stencil: Stencil, bytes: Uint8Array, start: number): void {
    if (stencil.copy(bytes, start, start + this.length + 1)) {
      this.#freeFrom(field.HOUR_OF_DAY, stencil);
    }
  }

  /** Whether the lines have a time of day, and no change of their clocks is near the last one's day. */
  hasEvenDay(): boolean {
    if (this.parsed.instant !== undefined) return false;
    const offsets = this.#offsets;
    if (!offsets || this.#fixedOffset !== undefined) return true;
    const dayStart = this.epoch - this.time;
    return [-2, -1, 0, 1, 2, 3].every((days) =>
      offsets(dayStart + days * DAY) === offsets(this.epoch)
    );
  }

  /** The second of the day in a line that fits; -1 if that is for the reader to say. */
  secondAt(bytes: Uint8Array, start: number): number {
    const hour = this.#hours[this.#field(bytes, start, field.HOUR_OF_DAY)];
    const minute = this.#field(bytes, start, field.MINUTE_OF_HOUR);
    const second = this.#field(bytes, start, field.SECOND_OF_MINUTE);
    return hour < 0 || minute > 59 || second > 59
      ? -1
      : hour * 3600 + minute * 60 + second;
  }

  #field(bytes: Uint8Array, start: number, name: number): number {
    const end = start + this.#spans[2 * name + 1];
    let at = start + this.#spans[2 * name];
    if (at + 2 === end) return bytes[at] * 10 + bytes[at + 1] - 528;
    let value = at === end ? this.#defaults[name] : 0;
    for (; at < end; at++) value = value * 10 + bytes[at] - 48;
    return value;
  }

  /** Notes what the reader has made of a line that fits, and says whether this agrees. */
  learn(
    bytes: Uint8Array,
    start: number,
    { time, endOfDay, date, instant }: ParseResult,
  ): boolean {
    const [hour, month, day] = [
      field.HOUR_OF_DAY,
      field.MONTH,
      field.DAY_OF_MONTH,
    ].map((name) => this.#field(bytes, start, name));
    if (!endOfDay && hour < 24) this.#hours[hour] = time.hour;
    if (
      this.#isOpen(month, day) && !date!.ambiguity &&
      this.#weekday === undefined
    ) {
      this.#swaps ??= date!.candidates[0].month === day;
    }
    if (!this.read(bytes, start)) return true;
    if (instant !== undefined) return this.epoch === instant;
    const days =
      date?.candidates.map(({ year, month, day }) =>
        daysSince1970(year, month, day) * DAY
      ) ?? [NaN];
    return this.time === millisecondsOfDay(time) &&
      days.includes(this.midnight);
  }

  #isOpen(month: number, day: number): boolean {
    return this.#mayBeSwapped && day <= 12 && month <= 12 && day !== month;
  }

  #takeDate(year: number, month: number, day: number): boolean {
    const isOpen = this.#isOpen(month, day);
    const matters = this.#wanted.instant || this.#wanted.date ||
      this.#weekday !== undefined;
    if (isOpen && matters && this.#swaps === undefined) return false;
    if (isOpen ? this.#swaps : this.#mayBeSwapped && month > 12) {
      [month, day] = [day, month];
    }
    const exists = year >= 1900 && year < 2200 && month >= 1 && month <= 12 &&
      day >= 1 &&
      (day <= 28 || day <= daysInMonth(year, month));
    // Without a year, the 29th of February is in another than its neighbours.
    const mayLeap = month === 2 &&
      (day === 29 || this.#defaults[field.DAY_OF_MONTH] === 29);
    if (!exists || (this.parsed.date!.recurs && mayLeap)) return false;
    const days = daysSince1970(year, month, day);
    if (this.#weekday !== undefined && (days + 700_000) % 7 !== this.#weekday) {
      return false;
    }
    this.midnight = days * DAY;
    return true;
  }

  #readDate(bytes: Uint8Array, start: number): boolean {
    const year = this.#field(bytes, start, field.YEAR);
    const month = this.#field(bytes, start, field.MONTH);
    const day = this.#field(bytes, start, field.DAY_OF_MONTH);
    const key = (year * 100 + month) * 100 + day;
    if (key !== this.#recentDate && !this.#takeDate(year, month, day)) {
      return false;
    }
    this.#recentDate = key;
    return true;
  }

  #milliseconds(bytes: Uint8Array, start: number): number {
    const at = start + this.#spans[2 * field.FRACTION];
    const digits = start + this.#spans[2 * field.FRACTION + 1] - at;
    if (digits === 0) return 0;
    return (bytes[at] - 48) * 100 +
      (digits > 1 ? (bytes[at + 1] - 48) * 10 : 0) +
      (digits > 2 ? bytes[at + 2] - 48 : 0);
  }

  /** Reads a line that fits, unless it is one for the reader. `now` stands for the present. */
  read(
    bytes: Uint8Array,
    start: number,
    now: number = toEpoch(this.#wanted.options.now),
  ): boolean {
    const offsets = this.#offsets;
    const { date, instant } = this.parsed;
    if (instant !== undefined) {
      this.epoch = this.#field(bytes, start, field.UNIX) * SECOND +
        this.#milliseconds(bytes, start);
      const wall = this.epoch + offsets!(this.epoch);
      this.time = wall - startOfDay(wall);
      return true;
    }
    const second = this.secondAt(bytes, start);
    if (second < 0) return false;
    this.time = second * SECOND +
      this.#milliseconds(bytes, start);
    if (date && !this.#readDate(bytes, start)) return false;
    if (!offsets) return true;
    const wall = (date ? this.midnight : startOfDay(now + offsets(now))) +
      this.time;
    const offset = this.#fixedOffset ?? offsets(wall - DAY);
    this.epoch = wall - offset;
    // Near a change of the clocks, a time may happen twice or never.
    return this.#fixedOffset !== undefined || offset === offsets(wall + DAY);
  }
}
