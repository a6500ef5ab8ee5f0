// The order of the rules. The less ambiguous a form is, the earlier its rule
// runs.
import { once } from "../../memoize.ts";
import type { Draft } from "../draft.ts";
import { createGrammar, type Rule } from "../grammar.ts";
import type { Term } from "../kinds.ts";
import { clearClockRules, loneDigitRules, looseClockRules } from "./clocks.ts";
import { distanceRules } from "./distances.ts";
import {
  dashedDateRules,
  LATE_YEAR,
  namedDateRules,
  NEAR_DAY,
  weekdayRules,
} from "./named_dates.ts";
import { numericDateRules } from "./numeric_dates.ts";
import { type ExtraRules, otherLanguageRules } from "./other_languages.ts";
import { loneWordRules, periodRules, spokenClockRules } from "./spoken.ts";
import {
  bareOffsetRule,
  labelledOffsetRules,
  offsetAfterWordRule,
  zoneRules,
} from "./zones.ts";

const DATE_AND_OFFSET: Rule = {
  // A date and a time that may be its offset: 2022-09-15-02:30
  pattern: "(?<= date) {dash} (?= d2 colon d2 $)",
  becomes: "space",
  apply(_, draft) {
    draft.warn(
      "date-as-time",
      "what follows the date is read as a time, but may be its offset; put a T or a space before a time",
    );
  },
};

/**
 * These terms may remain after all rules have run. Any other unmatched term is
 * an error.
 */
const IGNORABLE = `
  clock | date | offset | placed | done | _ | open | close | about
  | (?<! ^ ~) (point | quote) | quote (?= done) | (comma | quote) (?= .* date) | (?<= date ~) isoTime (?= ~ clock)
  | at (?= .* clock) | atSign (?= ~ clock) | in (?= ~ offset)
  | (?<= clock (_ | dot | dash | done)*) oclock
  | (?<= (date | done) .*) (joiner | ordinal) | joiner (?= .* (date | done))
  | on (?= (_ | joiner)* (date | done))
  | (?<= (date | done) ~) (dash | longDash | underscore | colon) (?= ~ clock)
  | (?<= clock .* _) (dash | longDash) (?= _ (date | done))
  | (?<= done | clock) dash (?= done | date | about | oclock | joiner)`;

/** Fills the draft from the terms, and returns the terms that no rule matched. */
export type Grammar = (terms: Term[], draft: Draft) => Term[];

function grammarWith(extra?: ExtraRules): Grammar {
  return createGrammar([
    ...labelledOffsetRules(),
    ...distanceRules(),
    ...dashedDateRules(),
    ...numericDateRules(),
    DATE_AND_OFFSET,
    offsetAfterWordRule(),
    ...clearClockRules(),
    ...namedDateRules(),
    ...extra?.days ?? [],
    ...looseClockRules(),
    ...extra?.spokenFirst ?? [],
    ...spokenClockRules(),
    ...extra?.spokenLast ?? [],
    ...loneDigitRules(),
    ...loneWordRules(),
    NEAR_DAY,
    bareOffsetRule(),
    LATE_YEAR,
    ...periodRules(),
    ...extra?.weekdays ?? [],
    ...weekdayRules(),
    ...zoneRules(),
  ], IGNORABLE);
}

export const fullGrammar: () => Grammar = /* @__PURE__ */ once(() =>
  grammarWith(otherLanguageRules())
);
export const englishGrammar: () => Grammar = /* @__PURE__ */ once(grammarWith);
