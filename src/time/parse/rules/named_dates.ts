import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import type { Rule } from "../grammar.ts";
import { termValue } from "../kinds.ts";
import { FOREIGN_YEAR, isForeignYear } from "../written_date.ts";

const GAP =
  "(_ | point | joiner | ordinal | quote | dash (?= joiner | ordinal))*";
// In "7 March 9 pm" the 9 is the time.
const unlessTime = (signs: string) =>
  `((?= .* clock) | (?<= clock .*) | (?! ${signs}))`;
const DAY = `{n} ${unlessTime("~ (halfOfDay | oclock)")}`;
// In "quarter to 10 April 5th" the 10 is the hour, and in "+0100 8 May" there is no year.
const NOT_AN_HOUR = `(?! (?<= (past | to) ~) n _ month ${GAP} n)`;
const LEADING_YEAR = "(?<! plus | _ dash) {d4}";
const YEAR = `(${GAP} {
  d4 ${unlessTime("~ (meridiem | letter | oclock)")} | d2 ${
  unlessTime("~ (halfOfDay | oclock | named) | (_ | dash) d2")
}
})?`;

const OTHER_MONTH =
  `(?= ${GAP} (month | unknown)) (_ | point | joiner | month | unknown)+`;

function rule(name: string, pattern: string, order: string): Rule {
  const [d, m, y] = [..."dmy"].map((field) => order.indexOf(field));
  return {
    name,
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
        month.text.length === 3 && !name.startsWith("dashed");
    },
  };
}

/** These hold their own marks, which would otherwise be taken for a clock's. */
export const DASHED_DATES: Rule[] = [
  rule(
    "dashed: 07/Mar/2026",
    "{n} (dash | slash) {month} dot? (dash | slash) {d4 | d2} colon?",
    "dmy",
  ),
  rule(
    "dashed, year first: 2026-Mar-07",
    "{d4} (dash | slash) {month} (dash | slash) {n}",
    "ymd",
  ),
  rule(
    "dashed, month first: Mar-07-2026",
    "{month} (dash | slash) {n} (dash | slash) {d4}",
    "mdy",
  ),
];

export const NAMED_DATES: Rule[] = [
  {
    name: "in another calendar: 16 اسفند 1404",
    pattern: `n ${OTHER_MONTH} {d4} | {d4} ${OTHER_MONTH} n`,
    becomes: "date",
    unless: "date",
    apply([last, first], draft) {
      if (!isForeignYear(+(last ?? first).text)) return false;
      draft.date = FOREIGN_YEAR;
    },
  },
  rule(
    "year first: 2026年3月7日",
    `${LEADING_YEAR} ${GAP} {month} ${GAP} ${DAY}`,
    "ymd",
  ),
  rule(
    "year, day, month: 2026. gada 7. marts",
    `${LEADING_YEAR} ${GAP} {n} ${GAP} {month}`,
    "ydm",
  ),
  rule(
    "day first: 7th of March 2026",
    `(?<! sign) ${NOT_AN_HOUR} {n} ${GAP} dash? {month} ${YEAR}`,
    "dmy",
  ),
  rule("month first: March 7, 2026", `{month} ${GAP} ${DAY} ${YEAR}`, "mdy"),
  rule(
    "in words: 三月七日, 7 de marzo",
    `{month} ${GAP} {spoken} (?= ~ (joiner | ordinal))`,
    "md",
  ),
  {
    name: "a range of days, whose first is no hour: 10 to 22 August",
    pattern:
      "(?<! clock .* | (past | to) ~) n _ (letter | weekday | zone | to | at | and) _ (?= date) (?! .* clock)",
    becomes: "done",
    apply: () => fail("it looks like a range of days"),
  },
  {
    name: "a day of the month: the 25th",
    pattern: "{n} ordinal (?! digits | clock)",
    becomes: "date",
    unless: "date",
    apply: ([day], draft) => void (draft.dayOfMonth = day.digits),
  },
];

export const LATE_YEAR: Rule = {
  name: "the year apart from its date, as date(1) prints it",
  pattern: "(?<= clock .*) {d4} | {d4} (?= .* clock)",
  becomes: "done",
  apply([after, before], { named }) {
    if (!named || named.year) return false;
    named.year = (after ?? before).text;
  },
};

export const NEAR_DAY: Rule = {
  name: "a day near today: tomorrow",
  pattern: "{day}",
  becomes: "done",
  apply([day], draft) {
    if (draft.days !== undefined) return false;
    draft.days = termValue(day);
  },
};

export const WEEKDAY_RULES: Rule[] = [
  {
    name: "a weekday so short that it may be something else: 6:52 v.",
    pattern: "(?<= clock .*) {weekday}",
    becomes: "done",
    unless: "date",
    apply: ([{ text, sense }]) =>
      sense.side !== undefined &&
      fail(
        `${
          quote(text)
        } could be a weekday or a day period; name the locale (--locale)`,
      ),
  },
  {
    name: "a weekday: next Monday, lundi prochain, Friday next week",
    pattern:
      `({which | week} ${GAP} (on ~)?)? {weekday} (${GAP} {which | week})?`,
    becomes: "done",
    apply([before, weekday, after], draft) {
      if (draft.weekday !== undefined) return false;
      if (before && after) fail("it says twice which week is meant");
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
