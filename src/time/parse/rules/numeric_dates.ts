import { fail } from "../../error.ts";
import { resolveLocale } from "../../locale.ts";
import { dateOrder } from "../../locale_patterns.ts";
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
  dateOfFields,
  type WrittenDate,
} from "../written_date.ts";
import { applyDigits } from "./clocks.ts";

const NEW_NUMBER = "(?<! digits (colon | point) | plus)";
const OTHER_CLOCK =
  "(?<! sign) n ~ ((colon | dot) ~ digits | oclock | meridiem)";
const YEAR_LAST =
  `${NEW_NUMBER} {n} {dash | slash | dot} ~ {n} {dash | slash | dot | (?<= slash n) _} ~`;
const NO_OTHER_DATE = "(?<! month .*) (?! .* month)";

function dayOfYear(year: number, count: number, anchor = count): WrittenDate {
  const nth = (day: number) => momentFromWall(toWall({ year, month: 1, day }));
  if (nth(anchor).year !== year) fail("there is no such date");
  return { candidates: [nth(count)] };
}

function basicDate(digits: string): WrittenDate {
  return dateOfFields([
    digits.slice(0, 4),
    digits.slice(4, 6),
    digits.slice(6, 8),
  ], ["ymd"]);
}

function applyYearLast(
  [first, mark, second, otherMark, last]: Term[],
  draft: Draft,
): boolean {
  if (otherMark.text !== mark.text && otherMark.text !== " ") return false;
  const dayFirst = mark.text === "." ? ["dmy"] : ["dmy", "mdy"];
  const orders = [
    ...last.text.length > 1 ? dayFirst : [],
    ...last.text.length < 4 && first.text.length === 2 ? ["ymd"] : [],
  ];
  draft.date = dateOfFields(
    [first.text, second.text, last.text],
    orders,
    draft.options.locale,
  );
  return true;
}

function yearless(
  first: Term,
  second: Term,
  orders: string[],
  draft: Draft,
): void {
  const { locale } = draft.options;
  const fields = [
    first.text,
    second.text,
    `${
      yearFor(
        Math.min(first.digits, second.digits),
        Math.max(first.digits, second.digits),
        draft.options,
      )
    }`,
  ];
  let date = dateOfFields(fields, orders);
  if (date.ambiguity && locale) {
    date = dateOfFields(fields, [
      /d.*m/.test(dateOrder(resolveLocale(locale))) ? "dmy" : "mdy",
    ]);
  }
  draft.date = { ...date, recurs: "years" };
}

const RULES: Omit<Rule, "becomes">[] = [
  {
    name: "year first: 2026-03-07",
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
        : dateOfFields([year.text, month.text, day.text], ["ymd"]);
    },
  },
  {
    name: "compact: 20260307",
    pattern: "^ {d8} (?= $ | isoTime | _ | underscore | dash)",
    apply: ([digits], draft) => void (draft.date = basicDate(digits.text)),
  },
  {
    name: "ISO week: 2026-W10-6",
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
    name: "ISO day of the year: 2026-066",
    pattern: "^ ({d4} dash {d3} (?= isoTime | _ | $) | {d7} (?= isoTime))",
    apply([year, day, both], draft) {
      const digits = both?.text ?? year.text + day.text;
      draft.date = dayOfYear(+digits.slice(0, 4), +digits.slice(4));
    },
  },
  {
    name: "year last: 7.3.2026, 3/7/26",
    pattern:
      `${YEAR_LAST} {d4 | (?<= slash n . ~) d2 | (?<= d2 slash n slash) d1} (?! colon digits)`,
    apply: applyYearLast,
  },
  {
    name:
      "short year, beside a time (alone it is a time in Finland): 07.03.26 15:52",
    pattern: `${YEAR_LAST} {d2 | (?<= dot _) d1 (?= dot)} (?! colon digits)
      ((?= .* ${OTHER_CLOCK}) | (?<= ${OTHER_CLOCK} .* n . ~ n . ~ n))`,
    apply: applyYearLast,
  },
  {
    name: "no year: 12/25",
    pattern:
      `${NEW_NUMBER} (?<! slash) ${NO_OTHER_DATE} {n} slash {n} (?! slash | colon | dot digits | ~ unit)`,
    apply: ([first, second], draft) =>
      yearless(first, second, ["dmy", "mdy"], draft),
  },
  {
    name: "no year, before a time: 25.12. 9:00",
    pattern:
      `${NEW_NUMBER} ${NO_OTHER_DATE} {n} dot {n} dot (?= comma? _ .* (n | d4))`,
    apply([day, month], draft) {
      if (!isValidDate({ year: 2000, month: month.digits, day: day.digits })) {
        return false;
      }
      yearless(day, month, ["dmy"], draft);
    },
  },
];

export const NUMERIC_DATES: Rule[] = [
  ...RULES.map((rule): Rule => ({ ...rule, becomes: "date", unless: "date" })),
  {
    name: "compact, with its time: 20260307155209",
    pattern: "^ {d12 | d14} (point {digits})?",
    becomes: "clock",
    apply([digits, fraction], draft) {
      draft.date = basicDate(digits.text);
      applyDigits(digits.text.slice(8), fraction, draft);
    },
  },
];
