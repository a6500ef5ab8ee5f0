import { refuse } from "../error.ts";
import { wallFormat } from "../locales.ts";
import { DAY } from "../time.ts";
import {
  type CalendarDate,
  fromWall,
  isRealDate,
  toWall,
} from "../zone/wall_clock.ts";

/** A date as far as the text pins it down. */
export interface WrittenDate {
  /** The days it may be; empty where even that is unknown. */
  readonly candidates: readonly CalendarDate[];
  /** Why it is not one certain day. Only what needs the day complains. */
  readonly doubt?: string;
  /** The year was left out and is taken to be this one. */
  readonly yearless?: boolean;
}

const NEW_NUMBER = String.raw`(?<!\d|\d[:.,]|\+)`;
const HAN = /(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일號号]/;
const YEAR_FIRST = new RegExp(
  String.raw`${NEW_NUMBER}(\d{4})([-/.:]) ?(\d\d?)\2 ?(\d\d?)(?!\d)`,
);
const YEAR_LAST = new RegExp(
  String
    .raw`${NEW_NUMBER}(\d\d?)([-/.]) ?(\d\d?)(?:\2|(?<=/\d+) ) ?(\d{4}|\d\d|(?<=\. )\d(?=\.))(?!\d|:\d)`,
);
const BASIC = /^(\d{4})(\d\d)(\d\d)(?=$|[T _-]|\d{6}(?!\d)|\d{4}$)/i;
const WEEK = /^(\d{4})-?W(\d\d)-?([1-7])(?!\d)/i;
const ORDINAL = /^(\d{4})(?:-(?=\d{3}(?:T|$| ))|(?=\d{3}T))(\d{3})/i;
const OTHER_CLOCK = /(?<![\d+-])\d\d? ?(?:[:.h時时시] ?\d|[ap]m)/i;

/** The readings that are real days; refuses if none is. */
export function possibleDate(
  readings: CalendarDate[],
  doubt = "the order of day and month is unclear; name the locale (--locale)",
): WrittenDate {
  if (readings.length === 1 && isRealDate(readings[0])) {
    return { candidates: readings };
  }
  const real = new Map(readings.filter(isRealDate).map((d) => [toWall(d), d]));
  if (real.size === 0) refuse("there is no such date");
  const candidates = [...real.values()];
  return real.size === 1 ? { candidates } : { candidates, doubt };
}

/** Thai and Persian programs count years in their own calendars. */
export function isForeignYear(year: number): boolean {
  return (year >= 1300 && year < 1500) || (year >= 2500 && year < 2700);
}

export const FOREIGN_YEAR: WrittenDate = {
  candidates: [],
  doubt: "the year seems to be from another calendar",
};

/** As POSIX does it: 69 to 99 are in the last century. */
export function fullYear(digits: string): number {
  if (digits.length > 2) return +digits;
  return +digits + (+digits < 69 ? 2000 : 1900);
}

function fromFields(fields: string[], orders: string[]): WrittenDate {
  const readings = orders.map((order) => ({
    year: fullYear(fields[order.indexOf("y")]),
    month: +fields[order.indexOf("m")],
    day: +fields[order.indexOf("d")],
  }));
  return readings.some(({ year }) => isForeignYear(year))
    ? FOREIGN_YEAR
    : possibleDate(readings);
}

function localeOrder(locale: string): string {
  return wallFormat(locale, { dateStyle: "short" }).formatToParts(0)
    .filter(({ type }) => /^(year|month|day)$/.test(type))
    .map(({ type }) => type[0]).join("");
}

function fromYearLast(match: RegExpExecArray, locale?: string): WrittenDate {
  const [, first, separator, second, last] = match;
  const dayFirst = separator === "." ? ["dmy"] : ["dmy", "mdy"];
  const orders = [
    ...last.length > 1 ? dayFirst : [],
    ...last.length < 4 && first.length === 2 ? ["ymd"] : [],
  ];
  const date = fromFields([first, second, last], orders);
  const preferred = date.doubt && locale && localeOrder(locale);
  return preferred && orders.includes(preferred)
    ? fromFields([first, second, last], [preferred])
    : date;
}

function dayOfYear(year: number, count: number, anchor = count): WrittenDate {
  const nth = (day: number) => fromWall(toWall({ year, month: 1, day }));
  if (nth(anchor).year !== year) refuse("there is no such date");
  return { candidates: [nth(count)] };
}

function fromWeek([, year, week, weekday]: RegExpExecArray): WrittenDate {
  // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
  const fourth = toWall({ year: +year, month: 1, day: 4 });
  const monday = 4 - new Date(fourth - DAY).getUTCDay() + (+week - 1) * 7;
  return dayOfYear(+year, monday + +weekday - 1, monday + 3);
}

/** Takes a date in digits out of a text, leaving a `§` in its place. */
export function takeNumericDate(
  text: string,
  locale?: string,
): { date: WrittenDate; rest: string } | undefined {
  const without = (match: RegExpExecArray) => text.replace(match[0], "§");
  const taken = (match: RegExpExecArray, date: WrittenDate) => ({
    date,
    rest: without(match),
  });
  let match;
  if ((match = YEAR_FIRST.exec(text))) {
    const [, year, separator, month, day] = match;
    return taken(
      match,
      separator === "-"
        ? possibleDate([{ year: +year, month: +month, day: +day }])
        : fromFields([year, month, day], ["ymd"]),
    );
  }
  if ((match = HAN.exec(text) ?? BASIC.exec(text))) {
    return taken(match, fromFields(match.slice(1), ["ymd"]));
  }
  if ((match = WEEK.exec(text))) return taken(match, fromWeek(match));
  if ((match = ORDINAL.exec(text))) {
    return taken(match, dayOfYear(+match[1], +match[2]));
  }
  match = YEAR_LAST.exec(text);
  // Alone, 07.03.26 is a time in Finland; beside another time it is a date.
  const isDate = match &&
    (match[4].length === 4 || match[2] === "/" ||
      OTHER_CLOCK.test(without(match)));
  return isDate ? taken(match!, fromYearLast(match!, locale)) : undefined;
}
