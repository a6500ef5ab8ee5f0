import { fail } from "../error.ts";
import { resolveLocale } from "../locale.ts";
import { dateOrder } from "../locale_patterns.ts";
import { type CalendarDate, isValidDate, toWall } from "../zone/wall_clock.ts";

/** A date as far as the text pins it down. */
export interface WrittenDate {
  /** The days it may be; empty where even that is unknown. */
  readonly candidates: readonly CalendarDate[];
  /** Why it is not one certain day. Only what needs the day complains. */
  readonly ambiguity?: string;
  /** The text leaves out the larger units, so it holds again after one of these. */
  readonly recurs?: "years" | "months" | "weeks";
  /** It comes only from a part of the day: "tonight", "this morning". */
  readonly isImplied?: boolean;
}

export const FOREIGN_YEAR: WrittenDate = {
  candidates: [],
  ambiguity: "the year seems to be from another calendar",
};

export const UNKNOWN_MONTH: WrittenDate = {
  candidates: [],
  ambiguity: "the month is not one that can be identified",
};

/** The readings that are real days; refuses if none is. */
export function dateFromCandidates(
  results: readonly CalendarDate[],
  ambiguity =
    "the order of day and month is unclear; name the locale (--locale)",
): WrittenDate {
  if (results.length === 1 && isValidDate(results[0])) {
    return { candidates: results };
  }
  const real = new Map(results.filter(isValidDate).map((d) => [toWall(d), d]));
  if (real.size === 0) fail("there is no such date");
  const candidates = [...real.values()];
  return real.size === 1 ? { candidates } : { candidates, ambiguity };
}

/** Thai and Persian programs count years in their own calendars. */
export function isForeignYear(year: number): boolean {
  return (year >= 1300 && year < 1500) || (year >= 2500 && year < 2700);
}

/** As POSIX does it: 69 to 99 are in the last century. */
export function expandYear(digits: string): number {
  if (digits.length > 2) return +digits;
  return +digits + (+digits < 69 ? 2000 : 1900);
}

/** Three fields in any of some orders such as `dmy`; the locale, if given, chooses. */
export function dateOfFields(
  fields: string[],
  orders: string[],
  locale?: string,
): WrittenDate {
  const results = orders.map((order) => ({
    year: expandYear(fields[order.indexOf("y")]),
    month: +fields[order.indexOf("m")],
    day: +fields[order.indexOf("d")],
  }));
  if (results.some(({ year }) => isForeignYear(year))) return FOREIGN_YEAR;
  if (
    locale && /^th\b/.test(resolveLocale(locale)) &&
    fields.every(({ length }) => length < 4)
  ) return FOREIGN_YEAR;
  const date = dateFromCandidates(results);
  const preferred = date.ambiguity && locale &&
    dateOrder(resolveLocale(locale));
  return preferred && orders.includes(preferred)
    ? dateOfFields(fields, [preferred])
    : date;
}
