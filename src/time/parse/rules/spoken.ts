// The rules for spoken times, in any language that has the words.
import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import { type ClockFields, type Draft, isDigits } from "../draft.ts";
import type { Rule } from "../grammar.ts";
import { type Term, termValue } from "../kinds.ts";
import { textOf } from "../tokens.ts";

const GAP = "(_ | dash)?";
export const SPOKEN_HOUR = "{clock | number | named}";
export const SPOKEN_MINUTES = "(one ~)? {number | share} (~ {minutes})?";

/**
 * Returns the clock for an hour. An undefined term means that an earlier rule
 * has made the clock.
 */
function clockAt(
  hour: Term | undefined,
  draft: Draft,
): ClockFields | undefined {
  if (!hour) return draft.clock;
  if (draft.clock) return undefined;
  const clock = draft.setClock(termValue(hour));
  clock.named = hour.sense.kind === "named";
  return clock;
}

export function shiftClock(
  hour: Term | undefined,
  minutes: number,
  draft: Draft,
): boolean {
  if (Math.abs(minutes) > 59) fail("the minute is above 59");
  const clock = clockAt(hour, draft);
  if (clock) clock.shift += minutes;
  return clock !== undefined;
}

/** "5 to 7" is also how ranges are written. */
function checkNoRange(
  count: Term,
  hour: Term | undefined,
  draft: Draft,
  text: string,
): void {
  const minutes = termValue(count);
  const last = hour ? termValue(hour) : draft.clock!.hour;
  const advice =
    `write "${count.text} minutes to", or ${count.text}..${last} for a range`;
  if (
    minutes % 5 !== 0 || minutes === 0 || (!hour && draft.clock!.minute > 0)
  ) {
    fail(`it could be a range; ${advice}`);
  }
  if (isDigits(count.text) && (minutes <= 12 || minutes < last)) {
    draft.warn(
      "range",
      `${
        quote(text)
      } is read as ${minutes} minutes to the hour, but looks like a range; ${advice}`,
    );
  }
}

const rules = (): Omit<Rule, "becomes">[] => [
  {
    // Hour and minute in words: nine thirty, nine oh five
    pattern:
      `{spoken | named} (_ | dash) (oh ${GAP})? {spoken | (?<= named _) d2} (?! ~ (minutes ~)? (past | to))`,
    unless: "clock",
    apply: ([hour, minute], draft) =>
      void (clockAt(hour, draft)!.minute = termValue(minute)),
  },
  {
    // Minutes past the hour: ten past four
    pattern: `${SPOKEN_MINUTES} ${GAP} past ${GAP} (at ~)? ${SPOKEN_HOUR}`,
    apply: ([count, , hour], draft) =>
      shiftClock(hour, termValue(count), draft),
  },
  {
    // Minutes to the hour: quarter to three
    pattern: `${SPOKEN_MINUTES} ${GAP} to ${GAP} (at ~)? ${SPOKEN_HOUR}`,
    apply([count, unit, hour], draft, all) {
      if (hour && draft.clock) return false;
      const isShare = count.sense.kind === "share";
      if (isShare && termValue(count) === 30) {
        fail('write "half past" and the hour before');
      }
      if (!unit && !isShare) checkNoRange(count, hour, draft, textOf(all()));
      return shiftClock(hour, -termValue(count), draft);
    },
  },
  {
    // The hour, plus or minus minutes: ocho y cuarto, huit heures moins dix
    pattern:
      `${SPOKEN_HOUR} (~ {meridiem})? ~ {and | less} ~ ${SPOKEN_MINUTES} (?! ~ oclock ~ number)`,
    apply([hour, meridiem, sign, count, unit], draft, all) {
      // Two bare numbers are probably a range, as in "between 5 and 7".
      const isBare = hour && isDigits(hour.text) && count.sense.kind === "d1" &&
        !unit;
      if (isBare && sign.sense.kind === "and") {
        fail(`${quote(textOf(all()))} could be two times`);
      }
      if (
        !shiftClock(
          hour,
          termValue(count) * (sign.sense.kind === "less" ? -1 : 1),
          draft,
        )
      ) return false;
      if (meridiem) draft.periods.push(meridiem);
    },
  },
  {
    // The hour and a fraction: 8時半
    pattern: "clock ~ {share}",
    apply: ([share], draft) =>
      draft.clock!.minute === 0 &&
      shiftClock(undefined, termValue(share), draft),
  },
  {
    // Half before an hour, which has two meanings: half nine
    pattern: "{share} _ {number}",
    apply: ([share, { text }]) =>
      termValue(share) === 30 &&
      fail(
        `it is half past ${text} in Britain and an hour earlier elsewhere`,
      ),
  },
];

export const spokenClockRules = (): Rule[] =>
  rules().map((rule) => ({
    ...rule,
    becomes: "clock",
  }));

export const loneWordRules = (): Rule[] =>
  ["spoken", "named"].map((kind) => ({
    // An hour in words: seven, noon
    pattern: `{${kind}}`,
    becomes: "clock",
    unless: "clock",
    apply: ([hour], draft) => void clockAt(hour, draft),
  }));

function period(pattern: string, side?: string): Rule {
  return {
    pattern,
    becomes: "done",
    apply([word], draft) {
      const needed = word.sense.side;
      if (needed && needed !== side && !(side && needed === "either")) {
        return false;
      }
      draft.periods.push(word);
    },
  };
}

const BESIDE = "(_ | point | oclock | about)*";

export const periodRules = (): Rule[] => [
  // Am or pm after the time
  period(
    `(?<= clock (${BESIDE} done)? ${BESIDE}) {halfOfDay | named}`,
    "after",
  ),
  // Am or pm before it
  period(
    `{meridiem | period | named} (?= ${BESIDE} clock)`,
    "before",
  ),
  // A part of the day anywhere: tomorrow morning at 7
  period("{period}"),
];
