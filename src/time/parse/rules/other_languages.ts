// The rules that no English text needs. `./time/english` leaves them out.
import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import type { Rule } from "../grammar.ts";
import { termValue } from "../kinds.ts";
import { shiftClock, SPOKEN_HOUR, SPOKEN_MINUTES } from "./spoken.ts";

/** Further rules, by the place in the grammar where they run. */
export interface ExtraRules {
  readonly days: Rule[];
  readonly spokenFirst: Rule[];
  readonly spokenLast: Rule[];
  readonly weekdays: Rule[];
}

const asClock = (rule: Omit<Rule, "becomes">): Rule => ({
  ...rule,
  becomes: "clock",
});

const dayRules = (): Rule[] => [{
  // A day of the month after "on": le 16 à 18h, am 16. um 18 Uhr
  pattern: "on (_ | on | joiner)* {n} dot? (?= _ (at | clock))",
  becomes: "date",
  unless: "date",
  apply: ([day], draft) => void (draft.dayOfMonth = day.digits),
}, {
  // A day of the month with a word for "day": 16日, 16-го
  pattern: "{n} (_ | dash)? {joiner | ordinal} (_ joiner)?",
  becomes: "date",
  unless: "date",
  apply: ([day, { key }], draft) =>
    /^([号號日일]|го|ое|числа)$/.test(key) &&
    void (draft.dayOfMonth = day.digits),
}];

const spokenRules = (): Omit<Rule, "becomes">[] => [{
  // Minutes to the hour, with "less" first: без пяти восемь, 差一刻八点
  pattern:
    `(?<! (clock | number | named) .*) less ~ ${SPOKEN_MINUTES} ~ ${SPOKEN_HOUR}`,
  apply: ([count, , hour], draft) => shiftClock(hour, -termValue(count), draft),
}, {
  // Minutes into a named hour: половина девятого
  pattern: `${SPOKEN_MINUTES} (_ | dash)? {nextHour}`,
  apply: ([count, , hour], draft) =>
    shiftClock(hour, termValue(count) - 60, draft),
}, {
  // The same in one word: полдевятого
  pattern: "{halfTo}",
  apply: ([hour], draft) => shiftClock(hour, -30, draft),
}, {
  // A fraction of the coming hour: halb neun
  pattern: `{toward} ~ ${SPOKEN_HOUR}`,
  apply: ([share, hour], draft) =>
    shiftClock(hour, termValue(share) - 60, draft),
}];

const MINUTES_BEFORE: Omit<Rule, "becomes"> = {
  // Minutes before the hour: 8時3分前
  pattern: "clock ~ short",
  apply(_, { clock }) {
    if (!clock!.minute) return false;
    [clock!.shift, clock!.minute] = [-clock!.minute, 0];
  },
};

const shortWeekdayRules = (): Rule[] => [{
  // German for "at about", which is also the short name of Sunday: so um 15 Uhr
  pattern: "{weekday} (?= _ (at | about))",
  becomes: "about",
  apply([{ text, key }], draft) {
    if (key !== "so" || text === "so") return key === "so";
    draft.warn(
      "weekday",
      `${quote(text)} is read as Sunday; for "at about", leave it out`,
    );
    return false;
  },
}, {
  // A weekday so short that it may be something else: 6:52 v.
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
}];

export function otherLanguageRules(): ExtraRules {
  return {
    days: dayRules(),
    spokenFirst: spokenRules().map(asClock),
    spokenLast: [asClock(MINUTES_BEFORE)],
    weekdays: shortWeekdayRules(),
  };
}
