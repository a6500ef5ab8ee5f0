// The rules for times in digits.
import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import { HOUR, MINUTE, SECOND, timeFromMilliseconds } from "../../time.ts";
import { isValidDate } from "../../zone/wall_clock.ts";
import type { ClockFields, Draft } from "../draft.ts";
import type { Rule } from "../grammar.ts";
import { type Term, termValue } from "../kinds.ts";
import { textOf } from "../tokens.ts";

// A time does not start inside another number, or after the sign of an offset.
const START = "(?<! plus | digits (colon | point) | (?<! digits | date) dash)";
const NOT_A_DAY = "(?! (_ | dot | ordinal | joiner)* month)";
const NO_OTHER_NUMBER =
  "(?= ((?! digits) .)* (sign digits (colon digits)?)? $)";

function twoDigits(field: Term | undefined): number | undefined {
  if (field?.sense.kind === "d1") {
    fail(
      `"${field.text}" could be 0${field.text} or ${field.text}0; write two digits`,
    );
  }
  return field && termValue(field);
}

function setFraction(clock: ClockFields, fraction: Term | undefined): void {
  if (fraction) clock.millisecond = +fraction.text.slice(0, 3).padEnd(3, "0");
}

function applyFields(
  [hour, minute, second, fraction]: Term[],
  draft: Draft,
): void {
  const clock = draft.setClock(termValue(hour), twoDigits(minute));
  clock.second = twoDigits(second);
  clock.padded = hour.text[0] === "0";
  setFraction(clock, fraction);
}

/** Records a time without separators: `7`, `845`, `1245` or `143015`. */
export function applyDigits(
  digits: string,
  fraction: Term | undefined,
  draft: Draft,
): ClockFields {
  const { length } = digits;
  if (length >= 9) fail("that is too many digits; put @ before Unix seconds");
  if (length === 5 || length > 6) {
    fail(`${length} digits are no time; use 1 to 4, or 6`);
  }
  const end = 2 - length % 2;
  const clock = draft.setClock(
    +digits.slice(0, end),
    +digits.slice(end, end + 2),
  );
  if (length === 6) clock.second = +digits.slice(4);
  clock.padded = digits[0] === "0";
  clock.isCompact = length > 2;
  setFraction(clock, fraction);
  return clock;
}

function applyIso(
  [hour, minute, second, fraction]: Term[],
  draft: Draft,
): void {
  const digits = hour.text.padStart(2, "0") + (minute?.text ?? "") +
    (second?.text ?? "");
  const clock = applyDigits(digits, undefined, draft);
  clock.absolute = true;
  if (!fraction) return;
  if (digits.length === 2 && fraction.text.length === 2) {
    fail(`".${fraction.text}" could be minutes or a fraction of the hour`);
  }
  // ISO 8601 puts the fraction on whichever field comes last.
  const unit = digits.length === 6
    ? SECOND
    : digits.length === 4
    ? MINUTE
    : HOUR;
  const extra = timeFromMilliseconds(
    +fraction.text.slice(0, 9).padEnd(9, "0") * unit / 1e9,
  );
  clock.minute += extra.minute;
  clock.second = (clock.second ?? 0) + extra.second;
  clock.millisecond = extra.millisecond;
}

function applyDots(terms: Term[], draft: Draft, all: () => Term[]): void {
  applyFields(terms, draft);
  const { hour: day, minute: month, second } = draft.clock!;
  if (second === undefined || draft.date || draft.named) return;
  const text = textOf(all());
  if (
    /^\d\d?\.\d\d\.\d\d$/.test(text) &&
    isValidDate({ year: 2000 + second, month, day })
  ) {
    draft.warn(
      "date-as-time",
      `${
        quote(text)
      } is read as a time, but may be a date; use colons, or the whole year`,
    );
  }
}

function clocks(rules: Omit<Rule, "becomes">[]): Rule[] {
  return rules.map((rule) => ({ ...rule, becomes: "clock", unless: "clock" }));
}

/**
 * These forms are certainly times, so their rules run before those for dates in
 * words.
 */
export const clearClockRules = (): Rule[] =>
  clocks([
    {
      // ISO 8601, with dashes as in file names: T15-52-09
      pattern: "(?<= date) isoTime {d2} dash {d2} dash {d2}",
      apply: applyIso,
    },
    {
      // ISO 8601: T15:52, T1552
      pattern:
        `(?<= ^ | date) isoTime {d2 | d4 | d6 | d1 (?= colon)} (colon {d2} (colon {d2})?)? (point {digits})?
      (?! colon | dot | point digits)`,
      apply: applyIso,
    },
    {
      // SQL Server, with a colon before the milliseconds: 12:00:00:000AM
      pattern: "(?<= (date | month) .*) {n} colon {n} colon {n} colon {d3}",
      apply: applyFields,
    },
    {
      // Colons: 9:30, 09:30:15.250
      pattern: `${START} {n} ~ colon ~ {n} (~ colon ~ {n} (point {digits})?)?`,
      apply: applyFields,
    },
    {
      // Units: 9h30, 15 h 52 min 09 s, 8時40分, acht Uhr vierzig
      pattern: `${START} (?<! ^ n _) {number} ~ oclock (?! ~ (month | ordinal))
      (~ (oh ~)? {number} (?! ~ seconds | (colon | dot) digits) ${NOT_A_DAY} (~ {minutes})?)?
      (~ {number} (point {digits})? ${NOT_A_DAY} (~ {seconds} | (?<= (minutes ~ | d2 _) d2 (point digits)?)))?`,
      apply([hour, minute, minuteUnit, second, fraction], draft) {
        const clock = draft.setClock(
          termValue(hour),
          minuteUnit ? termValue(minute) : twoDigits(minute),
        );
        clock.second = second && termValue(second);
        clock.padded = hour.text[0] === "0";
        setFraction(clock, fraction);
      },
    },
    {
      // Dots: 15.52, 9.30.15
      pattern:
        `${START} {n} (dot | underscore) {n} ((dot | colon | underscore) {n} (point {digits})?)? (?! dot digits)`,
      apply: applyDots,
    },
  ]);

/**
 * The numbers in these forms could also be a day or a year, so their rules run
 * after those for dates.
 */
export const looseClockRules = (): Rule[] =>
  clocks([
    {
      // Other marks: 9,30
      pattern:
        `${START} {n} ~ (point | semicolon | underscore) ~ {n} (dot {n})? (?! dot digits)`,
      apply: applyFields,
    },
    {
      // Spaces or dashes: 9 30, 15-52-09
      pattern:
        `(?<! (digits | plus) .* | (?<! date) dash .*) {n} {_ | dash} {d2} ({_ | dash} {d2})? (?! .* digits | ~ minutes)`,
      apply([hour, mark, minute, otherMark, second], draft) {
        if (otherMark && otherMark.text !== mark.text) return false;
        const [first, next] = [termValue(hour), termValue(minute)];
        if (mark.text === "-" && !draft.date) {
          if (second && next >= 1 && next <= (first <= 12 ? 31 : 12)) {
            fail("it could be a date; use colons");
          }
          if (!second && next >= 10 && next <= 24) {
            fail(
              `it could be a range of hours; if it is one time, write ${hour.text}:${minute.text}`,
            );
          }
        }
        applyFields([hour, minute, second], draft);
      },
    },
    {
      // Digits before am or pm: 3pm, 330p
      pattern:
        `${START} (?<! (and | less) ~) {n | d3 | d4} (?= ~ (meridiem | letter | oclock))`,
      apply: ([digits], draft) =>
        void applyDigits(digits.text, undefined, draft),
    },
  ]);

export const loneDigitRules = (): Rule[] =>
  clocks([
    {
      // A weekday and a number that may be its date: Friday 13
      pattern: "^ weekday ~ {n} $",
      apply: ([{ text }]) =>
        fail(
          `${text} could be the day of the month; write "at ${text}" or ${text}:00`,
        ),
    },
    {
      // A count of days that has lost its plural: 2 day after tomorrow
      pattern: "n _ {day}",
      apply: ([{ text }]) =>
        /^day/i.test(text) && fail("it could be an hour or a number of days"),
    },
    {
      // Digits alone: 7, 1245
      pattern:
        `(?<! digits .* | (?<! date) sign) {digits} ((?<= d6) point {digits})? ${NO_OTHER_NUMBER}`,
      apply: ([digits, fraction], draft) =>
        void applyDigits(digits.text, fraction, draft),
    },
  ]);
