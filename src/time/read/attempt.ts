// Tries a text in one language, with each choice of its words' senses.
import { Refusal } from "../error.ts";
import { Draft } from "./draft.ts";
import type { Term } from "./kinds.ts";
import { english } from "./languages/mod.ts";
import type { Lexicon } from "./lexicon.ts";
import { withPlaces } from "./place_terms.ts";
import type { Reading, ReadOptions } from "./reading.ts";
import { applyRules } from "./rules/mod.ts";
import { settle } from "./settle.ts";
import { UNKNOWN } from "./tokens.ts";

const MOST_TRIES = 64;

/** How far one language got with a text. */
export interface Attempt {
  readonly terms: Term[];
  readonly draft: Draft;
  readonly leftOver: Term[];
  readonly reading?: Reading;
  /** Why terms that make sense are no time. */
  readonly refusal?: Refusal;
}

function tryOnce(
  terms: Term[],
  options: ReadOptions,
  isEnglish: boolean,
): Attempt {
  const draft = new Draft(options);
  try {
    const leftOver = applyRules(terms, draft);
    return {
      terms,
      draft,
      leftOver,
      reading: leftOver.length > 0 ? undefined : settle(draft, isEnglish),
    };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return { terms, draft, leftOver: terms.filter(isUnknown), refusal };
  }
}

export const isUnknown = ({ senses }: Term) => senses === UNKNOWN;

/** Moves on to the next choice of senses, like an odometer. */
function nextSenses(terms: Term[]): boolean {
  return terms.some((term) => {
    const next = term.senses.indexOf(term.sense) + 1;
    term.sense = term.senses[next % term.senses.length];
    return next < term.senses.length;
  });
}

export function isCloser(a: Attempt, b: Attempt): boolean {
  return a.leftOver.length < b.leftOver.length;
}

export function attempt(
  tokens: Term[],
  lexicon: Lexicon,
  options: ReadOptions,
  guessesNames = false,
): Attempt {
  const isEnglish = lexicon === english();
  const terms = withPlaces(lexicon.terms(tokens, guessesNames));
  let best = tryOnce(terms, options, isEnglish);
  if (best.reading) return best;
  // No choice of senses helps a word that has none, unless it is in a program's date.
  const isHopeless = terms.some(({ sense }) => sense.kind === "stray") ||
    (terms.some(isUnknown) &&
      !(best.draft.clock?.second !== undefined &&
        (best.draft.offset ?? best.draft.place)));
  const mostTries = isHopeless ? 0 : MOST_TRIES;
  for (
    let tries = 1;
    !best.reading && tries < mostTries && nextSenses(terms);
    tries++
  ) {
    const other = tryOnce(terms, options, isEnglish);
    if (other.reading || isCloser(other, best)) best = other;
  }
  return best;
}
