// Reads and writes the days of one file, which has one order of day and month.
import { shortName, WEEKDAYS } from "../time/english.ts";
import { fail, TimeError, tryParse, withInputContext } from "../time/error.ts";
import type { ParseOptions } from "../time/options.ts";
import { EVERY_DAY, parseWeekdays } from "../time/parse/day_words.ts";
import { parseExpression } from "../time/parse/expression.ts";
import type { ParseResult } from "../time/parse/result.ts";
import { expandYear } from "../time/parse/written_date.ts";
import { quote } from "../time/quote.ts";
import { DAY, millisecondsOfDay, pad } from "../time/time.ts";
import {
  dateFromWall,
  formatDate,
  isValidDate,
  toWall,
  weekdayOf,
} from "../time/zone/wall_clock.ts";
import type { Days } from "./document.ts";

type Order = "dm" | "md";

const NUMERIC =
  /(?<![\d:./-])(\d\d?)(?:([-/.])(\d\d?)\2(\d{4}|\d\d)|(\/)(\d\d?))(?![\d:/]|\.\d)/;
const RELATIVE =
  /^(in|next|last|this)\b|\b(ago|later|today|tomorrow|yesterday)\b/i;
const THROUGH = /\s*(?:\.\.|[–—~])\s*|\s+(?:-|to|until|bis)\s+/;
const DAY_RUN = /(?<![-/.\d])(\d\d?) ?[-–] ?(\d\d?)(?![-/\d:])/;

export class DateParser {
  readonly options: ParseOptions;
  /** The orders that some date allows alone. */
  readonly #shown = new Set<Order>();
  readonly #order?: Order;
  readonly #near: number;
  #sample?: RegExpExecArray;
  #hasOpenDates = false;

  /** A date without a year is the one nearest to `near`. */
  constructor(options: ParseOptions, near: number, order?: Order) {
    this.options = options;
    this.#near = near;
    this.#order = order;
  }

  /** After the file has been read: how to read it again, if some dates settle others. */
  get settled(): DateParser | undefined {
    const [order, another] = this.#shown;
    return this.#hasOpenDates && order && !another
      ? new DateParser(this.options, this.#near, order)
      : undefined;
  }

  #nearest(
    month: number,
    day: number,
    fits: (wall: number) => boolean,
  ): number {
    const { year } = dateFromWall(this.#near);
    const walls = Array.from(
      { length: 15 },
      (_, i) => ({ year: year - 10 + i, month, day }),
    ).filter(isValidDate).map(toWall)
      .sort((a, b) => Math.abs(a - this.#near) - Math.abs(b - this.#near));
    return walls.find(fits) ?? walls[0];
  }

  #inOrder(text: string): string {
    return text.replace(
      NUMERIC,
      (whole, first, mark, second, year, _, last) => {
        if (!this.#order || mark === ".") return whole;
        const [day, month] = this.#order === "dm"
          ? [first, second ?? last]
          : [second ?? last, first];
        const years = year
          ? expandYear(year)
          : dateFromWall(this.#nearest(+month, +day, () => true) ?? this.#near)
            .year;
        return `${years}-${pad(+month)}-${pad(+day)}`;
      },
    );
  }

  /** A date, a time, or both. */
  read(text: string): ParseResult {
    return withInputContext(text, () => {
      const parsed = parseExpression(this.#inOrder(text), {
        ...this.options,
        dateAlone: true,
      });
      if (
        parsed.instant !== undefined
          ? text[0] !== "@"
          : parsed.date && RELATIVE.test(text)
      ) {
        fail("a file needs a date that does not depend on today");
      }
      return parsed;
    });
  }

  #noteOrder(text: string): void {
    const match = NUMERIC.exec(text);
    if (!match) return;
    const [first, second] = [+match[1], +(match[3] ?? match[6])];
    this.#sample ??= match;
    if (match[2] === "." || first > 12) this.#shown.add("dm");
    else if (second > 12) this.#shown.add("md");
    else this.#hasOpenDates = true;
  }

  /** The days of a text that has been read. */
  daysOf(
    text: string,
    { date, hasWeekday, endOfDay }: ParseResult,
  ): Days | undefined {
    if (!date || date.isImplied) return undefined;
    this.#noteOrder(text);
    if (date.ambiguity || date.recurs === "months") {
      throw new TimeError(text, date.ambiguity ?? "it needs a month");
    }
    const wall = toWall(date.candidates[0]) - (endOfDay ? DAY : 0);
    if (!date.recurs) return { first: wall };
    if (date.recurs === "weeks") return { weekdays: 1 << weekdayOf(wall) };
    const named = hasWeekday &&
      text.split(/[^\p{L}]+/u).map((word) =>
        parseWeekdays(word, this.options.locale)
      ).find(Boolean);
    const { month, day } = dateFromWall(wall);
    return {
      first: this.#nearest(
        month,
        day,
        (wall) => !named || named === 1 << weekdayOf(wall),
      ),
    };
  }

  #isDate(text: string): boolean {
    return tryParse(() => {
      const { isDateAlone, zone, shifts, date } = this.read(text);
      return Boolean(
        isDateAlone && !zone && shifts.length === 0 &&
          date!.recurs !== "months" && /\d/.test(text),
      );
    }) ?? false;
  }

  /** The one or two dates that a text is, or else none. */
  #datesIn(text: string): string[] {
    // The reader would pass over the "on" of "24/7 on call".
    if (
      !/\d/.test(text) || text.length > 80 ||
      /\d:|\s(on|at|of|the|by|about)$/i.test(text)
    ) return [];
    // Where a day is wanted, 16.03.26 is not a time.
    text = text.replace(
      /^(\d\d?\.\d\d?\.)(\d\d)$/,
      (_, date, year) => date + expandYear(year),
    );
    const ends = text.split(THROUGH);
    const run = /\p{L}/u.test(text) && DAY_RUN.test(text)
      ? ["$1", "$2"].map((end) => text.replace(DAY_RUN, end))
      : [];
    return [run, ends, [text]].find((some) =>
      some.length > 0 && some.length <= 2 &&
      some.every((end) => this.#isDate(end))
    ) ?? [];
  }

  /** Whether it is a date, a range of dates, or weekdays. Unlike reading them, this shows no order. */
  areDays(text: string): boolean {
    return parseWeekdays(text, this.options.locale) !== undefined ||
      this.#datesIn(text).length > 0;
  }

  /** @throws {TimeError} If it is not days, or its day and month are in doubt. */
  parseDays(text: string): Days {
    const weekdays = parseWeekdays(text, this.options.locale);
    if (weekdays) return { weekdays };
    const dates = this.#datesIn(text);
    // Spreadsheets put a time after every date.
    const [first, last] = (dates.length > 0 ? dates : [text]).map((date) =>
      this.daysOf(date, this.read(date))?.first
    );
    if (first === undefined) {
      throw new TimeError(text, "it is not a date or a weekday");
    }
    const stamp = dates.length === 0 ? this.read(text) : undefined;
    if (stamp && (stamp.zone || millisecondsOfDay(stamp.time) > 0)) {
      this.options.onWarning?.({
        kind: "stamp",
        message: `of ${quote(text)}, only the date is used`,
      });
    }
    if (last! < first) throw new TimeError(text, "it ends before it starts");
    return last === undefined
      ? { first }
      : { first, last, weekdays: EVERY_DAY };
  }

  /** As the file writes them, where that is sure to read back. */
  write({ first, weekdays }: Days): string {
    if (first === undefined) {
      return WEEKDAYS.filter((_, i) => weekdays! >> i & 1).map(shortName).join(
        ",",
      );
    }
    const date = dateFromWall(first);
    const [order, another] = this.#order ? [this.#order] : this.#shown;
    const [, one, mark, two, year] = this.#sample ?? [];
    if (!order || another || year?.length !== 4) return formatDate(date);
    const fields = order === "dm"
      ? [date.day, date.month]
      : [date.month, date.day];
    return [
      ...fields.map((field) => pad(field, Math.min(one.length, two.length))),
      date.year,
    ].join(mark);
  }
}
