// Tries a text in one language, with each choice of its words' senses.
import { ParseFailure } from "../error.ts";
import { Draft } from "./draft.ts";
import { withDurations } from "./duration_terms.ts";
import type { Term } from "./kinds.ts";
import type { Lexicon } from "./lexicon.ts";
import { resolveDraft } from "./resolve.ts";
import type { ParseResult, ParserOptions } from "./result.ts";
import { applyRules } from "./rules/mod.ts";
import { UNKNOWN } from "./tokens.ts";

const MAX_TRIES = 64;

/** How far one language got with a text. */
export interface Attempt {
  readonly terms: Term[];
  readonly draft: Draft;
  readonly unmatched: Term[];
  readonly parsed?: ParseResult;
  /** Why terms that make sense are no time. */
  readonly failure?: ParseFailure;
}

function tryOnce(
  terms: Term[],
  options: ParserOptions,
  lexicon: Lexicon,
): Attempt {
  const draft = new Draft(options);
  try {
    const unmatched = applyRules(
      withDurations(terms, lexicon.durations),
      draft,
    );
    return {
      terms,
      draft,
      unmatched,
      parsed: unmatched.length > 0
        ? undefined
        : resolveDraft(draft, lexicon.language === "en"),
    };
  } catch (failure) {
    if (!(failure instanceof ParseFailure)) throw failure;
    return { terms, draft, unmatched: terms.filter(isUnknown), failure };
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
  return a.unmatched.length < b.unmatched.length;
}

/** Applies the rules with each choice of senses, until one choice gives a time. */
export function attempt(
  terms: Term[],
  options: ParserOptions,
  lexicon: Lexicon,
): Attempt {
  let best = tryOnce(terms, options, lexicon);
  if (best.parsed) return best;
  // No choice of senses helps a word that has none, unless it is in a program's date.
  const cannotSucceed = terms.some(({ sense }) => sense.kind === "stray") ||
    (terms.some(isUnknown) &&
      !(best.draft.clock?.second !== undefined &&
        (best.draft.offset ?? best.draft.place)));
  const maxTries = cannotSucceed ? 0 : MAX_TRIES;
  for (
    let tries = 1;
    !best.parsed && tries < maxTries && nextSenses(terms);
    tries++
  ) {
    const other = tryOnce(terms, options, lexicon);
    if (other.parsed || isCloser(other, best)) best = other;
  }
  return best;
}
