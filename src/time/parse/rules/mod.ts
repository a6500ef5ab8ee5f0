// The grammar. Order matters: the surer a form, the sooner it takes its terms.
import { createGrammar, type Rule } from "../grammar.ts";
import { CLEAR_CLOCKS, LONE_DIGITS, LOOSE_CLOCKS } from "./clocks.ts";
import { DISTANCES } from "./distances.ts";
import {
  DASHED_DATES,
  LATE_YEAR,
  NAMED_DATES,
  NEAR_DAY,
  WEEKDAY_RULES,
} from "./named_dates.ts";
import { NUMERIC_DATES } from "./numeric_dates.ts";
import { LONE_WORDS, PERIODS, SPOKEN_CLOCKS } from "./spoken.ts";
import {
  BARE_OFFSET,
  LABELLED_OFFSETS,
  OFFSET_AFTER_WORD,
  ZONE_RULES,
} from "./zones.ts";

const DATE_AND_OFFSET: Rule = {
  name: "a date and a time that may be its offset: 2022-09-15-02:30",
  pattern: "(?<= date) {dash} (?= d2 colon d2 $)",
  becomes: "space",
  apply(_, draft) {
    draft.warn(
      "date-as-time",
      "what follows the date is read as a time, but may be its offset; put a T or a space before a time",
    );
  },
};

/** What says nothing, where it stands. Anything else that is left is refused. */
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

export const applyRules: ReturnType<typeof createGrammar> = createGrammar([
  ...LABELLED_OFFSETS,
  ...DISTANCES,
  ...DASHED_DATES,
  ...NUMERIC_DATES,
  DATE_AND_OFFSET,
  OFFSET_AFTER_WORD,
  ...CLEAR_CLOCKS,
  ...NAMED_DATES,
  ...LOOSE_CLOCKS,
  ...SPOKEN_CLOCKS,
  ...LONE_DIGITS,
  ...LONE_WORDS,
  NEAR_DAY,
  BARE_OFFSET,
  LATE_YEAR,
  ...PERIODS,
  ...WEEKDAY_RULES,
  ...ZONE_RULES,
], IGNORABLE);
