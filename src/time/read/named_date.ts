import { indexOfName, MONTHS, WEEKDAYS } from "../english.ts";
import { refuse } from "../error.ts";
import { isSupported, partOf, wallFormat } from "../locales.ts";
import { memoize } from "../memoize.ts";
import { isNumber, keyOf, tokenize } from "../normalize.ts";
import { DAY } from "../time.ts";
import { toWall } from "../zone/wall_clock.ts";
import {
  FOREIGN_YEAR,
  fullYear,
  isForeignYear,
  possibleDate,
  type WrittenDate,
} from "./numeric_date.ts";

/** What one locale makes of a word. Unknown words have no entry. */
interface Sense {
  readonly month?: number;
  readonly weekday?: number;
}

/** A locale's dictionary of date words. */
export type DateWords = (word: string) => Sense | undefined;

const STYLES = ["full", "long", "medium", "short"] as const;

/** Whether a word is known only to join the others, like "at". */
export function isJoiner(sense: Sense | undefined): boolean {
  return sense !== undefined && !sense.month && sense.weekday === undefined;
}

export const englishDateWords: DateWords = (word) => {
  const month = indexOfName(MONTHS, word) + 1;
  const weekday = indexOfName(WEEKDAYS, word);
  if (month) return { month };
  if (weekday >= 0) return { weekday };
  return /^(st|nd|rd|th|the|of|on)$/i.test(word) ? {} : undefined;
};

export const dateWordsOf: (locale: string) => DateWords = memoize((locale) => {
  if (!isSupported(locale)) return () => undefined;
  const keys = (text: string) => tokenize(text).map(keyOf);
  const format = (options: Intl.DateTimeFormatOptions) =>
    wallFormat(locale, { ...options, calendar: "gregory" });
  const styles = STYLES
    .map((style) => format({ dateStyle: style, timeStyle: "short" }));
  const dated = [
    ...styles,
    format({ month: "short" }),
    format({ month: "long" }),
  ];
  // Hebrew and Thai glue other words to these names, so whole words count too.
  const forms = (
    type: "month" | "weekday",
    format: Intl.DateTimeFormat,
    wall: number,
  ) => {
    const name = keys(partOf(format, wall, type));

    const glued = keys(format.format(wall))
      .filter((word) => name.length === 1 && word.includes(name[0]));
    return [...name, ...glued.slice(-1)];
  };
  const firsts = MONTHS.map((_, i) => Date.UTC(2001, i));
  const months = firsts.map((wall) =>
    dated.flatMap((format) => forms("month", format, wall))
  );
  const weekly = [styles[0], format({ weekday: "short" })];
  // 4 January 1970 was a Sunday.
  const weekdays = WEEKDAYS.map((_, i) =>
    weekly.flatMap((format) => forms("weekday", format, (3 + i) * DAY))
  );
  // These are in the locale's own calendar, whose months we only recognise.
  const joiners = new Set(
    STYLES.map((dateStyle) =>
      wallFormat(locale, { dateStyle, timeStyle: "short" })
    )
      .flatMap((format) => firsts.flatMap((wall) => format.formatToParts(wall)))
      .filter(({ type }) => /^(literal|era|month)$/.test(type))
      .flatMap(({ value }) => keys(value)),
  );

  // glibc shortens names its own way, so the start of a name counts too.
  const matching = (names: string[][], key: string, shortest: number) =>
    names.flatMap((forms, i) =>
      forms.some((form) =>
          form === key || (key.length >= shortest && form.startsWith(key))
        )
        ? [i]
        : []
    );
  return (word) => {
    const key = keyOf(word);
    const month = matching(months, key, 3);
    const weekday = matching(weekdays, key, 2);
    if (month.length + weekday.length === 0 && !joiners.has(key)) return;
    return {
      month: month.length === 1 ? month[0] + 1 : undefined,
      weekday: weekday.length === 1 ? weekday[0] : undefined,
    };
  };
});

export const UNKNOWN_MONTH: WrittenDate = {
  candidates: [],
  doubt: "the month is not one that can be identified",
};

function monthOf(senses: Sense[]): number | undefined {
  const named = senses.filter(({ month }) => month);
  // "mar" is both Tuesday and March; the weekday comes first.
  if (named.length === 2 && named[0].weekday !== undefined) named.shift();
  return named.length === 1 ? named[0].month : undefined;
}

/** Whether the numbers are a year and a day, with perhaps a month. */
export function hasYearAndDay(tokens: string[]): boolean {
  const numbers = tokens.filter(isNumber);
  const small = numbers.filter((n) => n.length <= 2 && +n >= 1 && +n <= 31);
  return small.length >= 1 && small.length <= 2 &&
    numbers.length === small.length + 1 && numbers.some((n) => n.length === 4);
}

function checkWeekday(date: WrittenDate, senses: Sense[]): WrittenDate {
  const weekday = senses.find((sense) => sense.weekday !== undefined)?.weekday;
  if (weekday === undefined || date.yearless || !date.candidates[0]) {
    return date;
  }
  const days = date.candidates.filter((day) =>
    new Date(toWall(day)).getUTCDay() === weekday
  );
  if (days.length === 0) refuse("that date falls on another day of the week");
  return possibleDate(days);
}

function fromWords(
  tokens: string[],
  senses: Sense[],
  thisYear: () => number,
): WrittenDate | undefined {
  const month = monthOf(senses);
  const numbers = tokens.filter(isNumber);
  if (!month) return hasYearAndDay(tokens) ? UNKNOWN_MONTH : undefined;
  if (numbers[0]?.length === 4) numbers.reverse();
  const [day, year, ...more] = numbers;
  if (!day || day.length > 2 || more.length > 0) return undefined;
  if (!year) {
    const date = possibleDate([{ year: thisYear(), month, day: +day }]);
    return { ...date, yearless: true };
  }
  if (year.length !== 2 && year.length !== 4) return undefined;
  if (isForeignYear(+year)) return FOREIGN_YEAR;
  return possibleDate([{ year: fullYear(year), month, day: +day }]);
}

/**
 * The date that the tokens spell, or confirm if it was in digits, in any of the
 * dictionaries that know all of its words.
 */
export function readNamedDate(
  tokens: string[],
  dictionaries: DateWords[],
  numeric: WrittenDate | undefined,
  thisYear: () => number,
): WrittenDate | undefined {
  const words = tokens.filter((token) => !isNumber(token));
  const dates = dictionaries.flatMap((lookUp): WrittenDate | [] => {
    const senses = words.map(lookUp);
    if (!senses.every((sense) => sense !== undefined)) return [];
    const date = numeric
      ? words.length === tokens.length &&
        senses.every((s) => !s.month || s.weekday !== undefined) && numeric
      : fromWords(tokens, senses, thisYear);
    if (!date) return [];
    return lookUp === englishDateWords ? checkWeekday(date, senses) : date;
  });
  const pinned = dates.filter(({ candidates }) => candidates.length > 0);
  if (numeric || pinned.length < 2) return pinned[0] ?? dates[0];
  return {
    ...pinned[0],
    ...possibleDate(
      pinned.flatMap(({ candidates }) => candidates),
      "the month differs between languages; name the locale (--locale)",
    ),
  };
}
