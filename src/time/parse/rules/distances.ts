// Instants: the present, a Unix time, and so long from now.
import { balanceDuration, type Duration } from "../../duration/duration.ts";
import { fail } from "../../error.ts";
import { toEpoch } from "../../options.ts";
import { type Draft, isDigits } from "../draft.ts";
import type { Rule } from "../grammar.ts";
import { GROUPS, type Term, termValue } from "../kinds.ts";

const COUNT =
  "(digits (point digits)? | spoken | one (~ share (~ joiner)?)? | share)";
const AMOUNT =
  `${COUNT} (~ and (~ one)? ~ share)? ~ (one ~)? unit (~ (and ~)? (one ~)? share (?! ~ unit))?`;
// "1h30" goes on in the next unit down.
const LENGTH = `${AMOUNT} (comma? ~ (and ~)? ${AMOUNT})* ((?<= hours) d2)?`;

function lengthOf(terms: Term[], sign: number): Duration {
  const amounts: Record<string, number> = {};
  let unit: string | undefined;
  let count: number | undefined;
  terms.forEach((term, i) => {
    const { kind } = term.sense;
    if (GROUPS.unit.includes(kind)) {
      if (kind in amounts) fail(`it has ${kind} twice`);
      amounts[unit = kind] = count ?? 1;
      count = undefined;
    } else if (kind === "share") count = (count ?? 0) + termValue(term) / 60;
    else if (kind === "spoken") count = termValue(term);
    else if (isDigits(term.text)) {
      const isFraction = count !== undefined;
      if (isFraction && terms[i - 1].text === "," && term.text.length === 3) {
        fail("the comma could mark thousands or decimals");
      }
      count = isFraction ? +`${count}.${term.text}` : term.digits;
    }
  });
  if (count !== undefined && count < 1) amounts[unit!] += count;
  else if (count !== undefined) amounts.minutes = count;
  return balanceDuration(amounts, sign);
}

function distance(name: string, pattern: string, sign: number): Rule {
  return {
    name,
    pattern:
      `(?<! (digits | spoken) (colon | point | ~ oclock ~)) ${pattern} ((?= comma? ~ digits ~ {oclock}) |)`,
    becomes: "done",
    apply([next], draft: Draft, all) {
      // The "2h" of "in 1d 2h" is still the distance.
      if (next?.senses.some(({ kind }) => kind === "hours")) {
        fail("it names two times");
      }
      if (draft.distance) return false;
      draft.distance = lengthOf(all(), sign);
    },
  };
}

export const DISTANCES: Rule[] = [
  {
    name: "Unix seconds: @1772898729",
    pattern: "^ atSign {dash}? {digits} (dot {digits})? (?= $ | _ (in | to))",
    becomes: "done",
    apply([minus, whole, fraction], draft) {
      if (whole.digits >= 1e11) {
        fail("that is too large for Unix seconds; is it milliseconds?");
      }
      draft.instant = Math.floor(
        Number(`${minus ? "-" : ""}${whole.text}.${fraction?.text ?? 0}e3`),
      );
    },
  },
  distance("ahead: in 20 minutes", `in ~ (about ~)? ${LENGTH} (~ later)?`, 1),
  distance("ahead: 2 hours from now", `${LENGTH} ~ later`, 1),
  distance("back: 2 hours ago", `${LENGTH} ~ ago`, -1),
  distance("back: vor 2 Stunden", `agoFirst ~ (about ~)? ${LENGTH}`, -1),
  {
    name: "the present: now",
    pattern: "now",
    becomes: "done",
    apply: (_, draft) => void (draft.instant = toEpoch(draft.options.now)),
  },
];
