import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import type { Rule } from "../grammar.ts";
import { termValue } from "../kinds.ts";
import { FOREIGN_YEAR, isForeignYear } from "../written_date.ts";

const GAP =
  "(_ | point | joiner | ordinal | quote | dash (?= joiner | ordinal))*";
const LEADING_YEAR = "(?<! plus | _ dash) {d4}";

/**
 * A number before one of these terms is the time, unless the text has another
 * time. In "7 March 9 pm", 9 is not a year.
 */
const unlessTime = (signs: string) =>
  `((?= .* clock) | (?<= clock .*) | (?! ${signs}))`;

function rule(pattern: string, order: string): Rule {
  const [d, m, y] = [..."dmy"].map((field) => order.indexOf(field));
  return {
    pattern,
    becomes: "date",
    unless: "date",
    apply(terms, draft) {
      const [day, month, year] = [
        terms[d],
        terms[m],
        y < 0 ? undefined : terms[y],
      ];
      draft.named = {
        day: termValue(day),
        month: termValue(month),
        year: year?.text,
      };
      draft.isMail = order === "dmy" && year !== undefined &&
        month.text.length === 3 && !pattern.includes("slash");
    },
  };
}

/**
 * These rules run first, because a time rule would take the dashes and slashes
 * for its own.
 */
export const dashedDateRules = (): Rule[] => [
  // Dashed: 07/Mar/2026
  rule(
    "{n} (dash | slash) {month} dot? (dash | slash) {d4 | d2} colon?",
    "dmy",
  ),
  // Dashed, year first: 2026-Mar-07
  rule(
    "{d4} (dash | slash) {month} (dash | slash) {n}",
    "ymd",
  ),
  // Dashed, month first: Mar-07-2026
  rule(
    "{month} (dash | slash) {n} (dash | slash) {d4}",
    "mdy",
  ),
];

export function namedDateRules(): Rule[] {
  const day = `{n} ${unlessTime("~ (halfOfDay | oclock)")}`;
  const longYear = `d4 ${unlessTime("~ (meridiem | letter | oclock)")}`;
  const shortYear = `d2 ${
    unlessTime("~ (halfOfDay | oclock | named) | (_ | dash) d2")
  }`;
  const year = `(${GAP} {${longYear} | ${shortYear}})?`;
  // In "quarter to 10 April 5th", 10 is the hour.
  const notAnHour = `(?! (?<= (past | to) ~) n _ month ${GAP} n)`;
  const foreignMonth =
    `(?= ${GAP} (month | unknown)) (_ | point | joiner | month | unknown)+`;
  return [
    {
      // A holiday: christmas, new year 2027
      pattern: `{holiday} (_ {${longYear}})?`,
      becomes: "date",
      apply([{ text, key, sense: { value } }, year], draft) {
        if (/^(eod|cob|end)/.test(key)) {
          fail(
            `${quote(text)} is not a fixed time; write a time, such as 17:00`,
          );
        }
        if (!value) {
          fail(
            `${
              quote(text)
            } has no fixed date; write the date, such as "April 5"`,
          );
        }
        if (draft.date ?? draft.named) fail("it names two days");
        draft.named = {
          day: value % 100,
          month: Math.floor(value / 100),
          year: year?.text,
          isHoliday: true,
        };
      },
    },
    {
      // A date and a time that looks like its year: Jul 29 0930
      pattern:
        `(?<! clock .*) ({month} ${GAP} {n} | {n} ${GAP} {month}) (?= ${GAP} {d4} (?! .* (clock | digits)))`,
      becomes: "date",
      unless: "date",
      apply([month, day, dayFirst, monthLast, { text, digits }], draft) {
        if (digits >= 1900 || digits % 100 > 59) return false;
        // Where a date needs no time, 1530 can be its year.
        if (digits >= 1000 && draft.options.dateAlone) {
          draft.warn(
            "year",
            `${text} is read as the year; for a time, write it with a colon`,
          );
          return false;
        }
        draft.named = {
          day: (day ?? dayFirst).digits,
          month: termValue(month ?? monthLast),
        };
      },
    },
    {
      // In another calendar: 16 اسفند 1404
      pattern: `n ${foreignMonth} {d4} | {d4} ${foreignMonth} n`,
      becomes: "date",
      unless: "date",
      apply([last, first], draft) {
        if (!isForeignYear(+(last ?? first).text)) return false;
        draft.date = FOREIGN_YEAR;
      },
    },
    // Year first: 2026年3月7日
    rule(
      `${LEADING_YEAR} ${GAP} {month} ${GAP} ${day}`,
      "ymd",
    ),
    // Year, day, month: 2026. gada 7. marts
    rule(
      `${LEADING_YEAR} ${GAP} {n} ${GAP} {month}`,
      "ydm",
    ),
    // Day first: 7th of March 2026
    rule(
      `(?<! sign) ${notAnHour} {n} ${GAP} dash? {month} ${year}`,
      "dmy",
    ),
    // Month first: March 7, 2026
    rule(`{month} ${GAP} ${day} ${year}`, "mdy"),
    // In words: 三月七日, 7 de marzo
    rule(
      `{month} ${GAP} {spoken} (?= ~ (joiner | ordinal))`,
      "md",
    ),
    {
      // A range of days, in which the first number is not an hour: 10 to 22
      // August
      pattern:
        "(?<! clock .* | (past | to) ~) n _ (letter | weekday | zone | to | at | and) _ (?= date) (?! .* clock)",
      becomes: "done",
      apply: () => fail("it looks like a range of days"),
    },
    {
      // A day of the month: the 25th
      pattern: "{n} ordinal (?! digits | clock)",
      becomes: "date",
      unless: "date",
      apply: ([day], draft) => void (draft.dayOfMonth = day.digits),
    },
  ];
}

export const LATE_YEAR: Rule = {
  // The year apart from its date, as date(1) prints it
  pattern: "(?<= clock .*) {d4} | {d4} (?= .* clock)",
  becomes: "done",
  apply([after, before], { named }) {
    if (!named || named.year) return false;
    named.year = (after ?? before).text;
  },
};

export const NEAR_DAY: Rule = {
  // A day near today: tomorrow
  pattern: "{day}",
  becomes: "done",
  apply([day], draft) {
    if (draft.days !== undefined) return false;
    draft.days = termValue(day);
  },
};

export const weekdayRules = (): Rule[] => [
  {
    // A weekday: next Monday, lundi prochain, Friday next week
    pattern:
      `({which | week} ${GAP} (on ~)?)? {weekday} (${GAP} {which | week})?`,
    becomes: "done",
    apply([before, weekday, after], draft) {
      if (draft.weekday !== undefined) return false;
      if (before && after) fail("it names the week twice");
      const which = before ?? after;
      draft.weekday = termValue(weekday);
      if (which) {
        draft[which.sense.kind === "week" ? "weeks" : "which"] = termValue(
          which,
        );
      }
    },
  },
];
