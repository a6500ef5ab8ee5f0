import { possibleOrders } from "../../date_order.ts";
import { fail } from "../../error.ts";
import { DAY } from "../../time.ts";
import {
  isValidDate,
  momentFromWall,
  toWall,
  weekdayOf,
} from "../../zone/wall_clock.ts";
import type { Draft } from "../draft.ts";
import type { Rule } from "../grammar.ts";
import type { Term } from "../kinds.ts";
import { yearFor } from "../resolve_date.ts";
import {
  dateFromCandidates,
  dateFromFields,
  FOREIGN_YEAR,
  isForeignYear,
  type WrittenDate,
} from "../written_date.ts";
import { applyDigits } from "./clocks.ts";

const NEW_NUMBER = "(?<! digits (colon | point) | plus)";
const OTHER_CLOCK =
  "(?<! sign) n ~ ((colon | dot) ~ digits | oclock | meridiem)";
const DAY_AND_MONTH =
  "{n} {dash | slash | dot} ~ {n} {dash | slash | dot | (?<= slash n) _} ~";
const NO_OTHER_DATE = "(?<! month .*) (?! .* month)";

function dayOfYear(year: number, count: number, anchor = count): WrittenDate {
  const nth = (day: number) => momentFromWall(toWall({ year, month: 1, day }));
  if (nth(anchor).year !== year) fail("there is no such date");
  return { candidates: [nth(count)] };
}

/** Years of four digits are taken as written, even those below 100. */
function yearFirst(year: number, month: number, day: number): WrittenDate {
  return isForeignYear(year)
    ? FOREIGN_YEAR
    : dateFromCandidates([{ year, month, day }]);
}

function basicDate(digits: string): WrittenDate {
  return yearFirst(
    +digits.slice(0, 4),
    +digits.slice(4, 6),
    +digits.slice(6, 8),
  );
}

function applyYearLast(
  [first, mark, second, otherMark, last]: Term[],
  draft: Draft,
): boolean {
  if (otherMark.text !== mark.text && otherMark.text !== " ") return false;
  const orders = possibleOrders({
    separator: mark.text,
    firstDigits: first.text.length,
    lastDigits: last.text.length,
  });
  draft.date = dateFromFields(
    [first.digits, second.digits, last.digits],
    orders,
    draft.options,
  );
  return true;
}

function applyYearless(
  first: Term,
  separator: string,
  second: Term,
  draft: Draft,
): void {
  const orders = possibleOrders({
    separator,
    firstDigits: first.text.length,
    lastDigits: 0,
  });
  // The order matters to the year only for 29 February, whose month is the smaller number.
  const year = yearFor(
    Math.min(first.digits, second.digits),
    Math.max(first.digits, second.digits),
    draft.options,
  );
  const date = dateFromFields(
    [first.digits, second.digits, year],
    orders,
    draft.options,
    false,
  );
  draft.date = { ...date, recurs: "years" };
}

const rules = (): Omit<Rule, "becomes">[] => [
  {
    // Year first: 2026-03-07
    pattern:
      `${NEW_NUMBER} {d4} {dash | slash | dot | colon} ~ {n} {dash | slash | dot | colon} ~ {n}`,
    apply([year, mark, month, otherMark, day], draft) {
      if (mark.text !== otherMark.text) return false;
      draft.date = mark.text === "-"
        ? dateFromCandidates([{
          year: year.digits,
          month: month.digits,
          day: day.digits,
        }])
        : yearFirst(year.digits, month.digits, day.digits);
    },
  },
  {
    // Compact: 20260307
    pattern: "^ {d8} (?= $ | isoTime | _ | underscore | dash)",
    apply: ([digits], draft) => void (draft.date = basicDate(digits.text)),
  },
  {
    // ISO week: 2026-W10-6
    pattern: "^ {d4} dash? isoWeek ({d2} dash {d1} | {d3})",
    apply([year, week, weekday, both], draft) {
      const [, count, day] =
        /^(\d\d)([1-7])$/.exec(both?.text ?? week.text + weekday.text) ??
          fail("there is no such date");
      // Week 1 holds 4 January, and a week belongs to the year of its Thursday.
      const fourth = toWall({ year: year.digits, month: 1, day: 4 });
      const monday = 4 - weekdayOf(fourth - DAY) + (+count - 1) * 7;
      draft.date = dayOfYear(year.digits, monday + +day - 1, monday + 3);
    },
  },
  {
    // ISO day of the year: 2026-066
    pattern: "^ ({d4} dash {d3} (?= isoTime | _ | $) | {d7} (?= isoTime))",
    apply([year, day, both], draft) {
      const digits = both?.text ?? year.text + day.text;
      draft.date = dayOfYear(+digits.slice(0, 4), +digits.slice(4));
    },
  },
  {
    // Year last: 7.3.2026, 3/7/26
    pattern:
      `${NEW_NUMBER} ${DAY_AND_MONTH} {d4 | (?<= slash n . ~) d2 | (?<= d2 slash n slash) d1} (?! colon digits)`,
    apply: applyYearLast,
  },
  {
    // Short year, beside a time (alone it is a time in Finland): 07.03.26 15:52
    pattern:
      `${NEW_NUMBER} ${DAY_AND_MONTH} {d2 | (?<= dot _) d1 (?= dot)} (?! colon digits)
      ((?= .* ${OTHER_CLOCK}) | (?<= ${OTHER_CLOCK} .* n . ~ n . ~ n))`,
    apply: applyYearLast,
  },
  {
    // No year: 12/25
    pattern:
      `${NEW_NUMBER} (?<! slash) ${NO_OTHER_DATE} {n} slash {n} (?! slash | colon | dot digits)`,
    apply: ([first, second], draft) => applyYearless(first, "/", second, draft),
  },
  {
    // No year, before a time: 25.12. 9:00
    pattern:
      `${NEW_NUMBER} ${NO_OTHER_DATE} {n} dot {n} dot (?= comma? _ .* (n | d4))`,
    apply([day, month], draft) {
      if (!isValidDate({ year: 2000, month: month.digits, day: day.digits })) {
        return false;
      }
      applyYearless(day, ".", month, draft);
    },
  },
];

export const numericDateRules = (): Rule[] => [
  ...rules().map((rule): Rule => ({
    ...rule,
    becomes: "date",
    unless: "date",
  })),
  {
    // Compact, with its time: 20260307155209
    pattern: "^ {d12 | d14} (point {digits})?",
    becomes: "clock",
    apply([digits, fraction], draft) {
      draft.date = basicDate(digits.text);
      applyDigits(digits.text.slice(8), fraction, draft);
    },
  },
];
