import { refuse } from "../error.ts";
import { ownLocale } from "../locale.ts";
import { dateOrder } from "../locale_patterns.ts";
import { type CalendarDate, isRealDate, toWall } from "../zone/wall_clock.ts";

/** A date as far as the text pins it down. */
export interface WrittenDate {
  /** The days it may be; empty where even that is unknown. */
  readonly candidates: readonly CalendarDate[];
  /** Why it is not one certain day. Only what needs the day complains. */
  readonly doubt?: string;
  /** The text leaves out the larger units, so it holds again after one of these. */
  readonly recurs?: "years" | "months" | "weeks";
  /** It comes only from a part of the day: "tonight", "this morning". */
  readonly isImplied?: boolean;
}

export const FOREIGN_YEAR: WrittenDate = {
  candidates: [],
  doubt: "the year seems to be from another calendar",
};

export const UNKNOWN_MONTH: WrittenDate = {
  candidates: [],
  doubt: "the month is not one that can be identified",
};

/** The readings that are real days; refuses if none is. */
export function possibleDate(
  readings: readonly CalendarDate[],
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

/** As POSIX does it: 69 to 99 are in the last century. */
export function fullYear(digits: string): number {
  if (digits.length > 2) return +digits;
  return +digits + (+digits < 69 ? 2000 : 1900);
}

/** Three fields in any of some orders such as `dmy`; the locale, if given, chooses. */
export function dateOfFields(
  fields: string[],
  orders: string[],
  locale?: string,
): WrittenDate {
  const readings = orders.map((order) => ({
    year: fullYear(fields[order.indexOf("y")]),
    month: +fields[order.indexOf("m")],
    day: +fields[order.indexOf("d")],
  }));
  if (readings.some(({ year }) => isForeignYear(year))) return FOREIGN_YEAR;
  if (
    locale && /^th\b/.test(ownLocale(locale)) &&
    fields.every(({ length }) => length < 4)
  ) return FOREIGN_YEAR;
  const date = possibleDate(readings);
  const preferred = date.doubt && locale && dateOrder(ownLocale(locale));
  return preferred && orders.includes(preferred)
    ? dateOfFields(fields, [preferred])
    : date;
}
