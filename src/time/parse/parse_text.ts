// Parses a text in the language that its words belong to.
import {
  allDictionaries,
  type DurationDictionary,
  englishDictionary,
} from "../duration/phrase.ts";
import { fail } from "../error.ts";
import { placeKey } from "../normalize.ts";
import { quote } from "../quote.ts";
import { didYouMean } from "../suggest.ts";
import { suggestPlaces } from "../zone/places.ts";
import { type Attempt, attempt, isCloser, isUnknown } from "./attempt.ts";
import { chooseResult } from "./choose_language.ts";
import { isDigits } from "./draft.ts";
import type { Term } from "./kinds.ts";
import {
  english,
  isWidespread,
  languagesKnowing,
  lexiconOf,
  mixedLexiconOf,
  userLexicon,
} from "./languages/mod.ts";
import { withZoneNames } from "./languages/zone_names.ts";
import type { Lexicon } from "./lexicon.ts";
import { unknownAbbreviation, withPlaces } from "./place_terms.ts";
import { NO_TIME, resolveDraft } from "./resolve.ts";
import type { ParseResult, ParserOptions } from "./result.ts";
import { englishGrammar, fullGrammar } from "./rules/mod.ts";
import { tokenize } from "./tokens.ts";
import { skipUnknownDate } from "./unknown_date.ts";

function failOnUnmatched(
  { terms, draft, unmatched, failure }: Attempt,
  suggest: (word: string) => string[],
): never {
  const first = unmatched.find(isUnknown);
  if (failure && (!first || !draft.clock)) throw failure;
  if (
    !draft.clock && !terms.some(({ text }) => isDigits(text)) &&
    unmatched.every(isUnknown) && !draft.instant
  ) {
    fail(NO_TIME);
  }
  if (!first) {
    const [{ text }] = unmatched;
    fail(
      /[\p{L}\d]/u.test(text)
        ? `${
          quote(text)
        } was not understood in that position; a form that works is "next Friday 3pm UTC"`
        : `${quote(text)} does not belong in a time`,
    );
  }
  // In scripts where each letter is a token, the unknown word is the whole run
  // of them.
  const rest = terms.slice(terms.indexOf(first));
  const end = rest.findIndex((term) => !isUnknown(term));
  const word = rest.slice(0, end < 0 ? undefined : end).map(({ text }) => text)
    .join("");
  fail(
    `${quote(word)} is not a known day period, place or date word${
      didYouMean(suggest(word))
    }`,
  );
}

function suggestPlace(word: string): string[] {
  return suggestPlaces(placeKey(word));
}

function attemptIn(
  tokens: Term[],
  lexicon: Lexicon,
  options: ParserOptions,
  matchesPrefixes = false,
): Attempt {
  return attempt(
    withPlaces(lexicon.terms(tokens, matchesPrefixes)),
    options,
    lexicon,
    fullGrammar(),
  );
}

/** Parses a normalized text with English words only, and without the table of places. */
function parseEnglishText(
  text: string,
  options: ParserOptions,
): ParseResult {
  const terms = english().terms(tokenize(text)).map((term) =>
    isUnknown(term) && unknownAbbreviation(term) || term
  );
  const found = attempt(terms, options, english(), englishGrammar());
  return found.parsed ?? failOnUnmatched(found, () => []);
}

/**
 * Parses a text that mixes English with another language. Almost any short
 * Latin word is a weekday in some language, so such a word counts only as a
 * month or a day period.
 */
function parseMixedLanguages(
  tokens: Term[],
  languages: string[],
  isLatin: boolean,
  options: ParserOptions,
): ParseResult | undefined {
  const widespread = languages.filter(isWidespread);
  const attempts = widespread.map((language) => {
    const found = attemptIn(tokens, mixedLexiconOf(language), options);
    const { named, periods } = found.draft;
    const isForeign = ({ key }: Term) => !english().words.has(key);
    const months = found.terms.filter(({ sense }) => sense.kind === "month");
    const isSure = !isLatin || periods.some(isForeign) ||
      (named && months.some(isForeign));
    return isSure ? found : { ...found, parsed: undefined };
  });
  return chooseResult(attempts, widespread, false);
}

/** Parses one normalized time, with its date and zone if it has them. */
function parseAnyText(text: string, options: ParserOptions): ParseResult {
  const tokens = tokenize(text);
  const inEnglish = attemptIn(tokens, english(), options);
  // A lone "a" is the morning in English, but the evening in Afrikaans.
  const isLetter = ({ sense }: Term) => sense.kind === "letter";
  if (inEnglish.parsed && !inEnglish.draft.periods.some(isLetter)) {
    return inEnglish.parsed;
  }

  const own = userLexicon(options.userLocale());
  const inOwn = own ? [attemptIn(tokens, own, options, true)] : [];
  const parsed = inOwn[0]?.parsed ?? inEnglish.parsed;
  if (parsed) return parsed;
  const attempts = [...inOwn, inEnglish];
  const closest = () =>
    attempts.reduce((best, other) => isCloser(other, best) ? other : best);
  // If a language knows every word but the time is invalid, that is the error
  // to report.
  if (closest().unmatched.length === 0) {
    failOnUnmatched(closest(), suggestPlace);
  }

  // A text with three numbers may come from a program, which may use its own
  // abbreviations.
  const mayBeTimestamp = tokens.filter(({ digits }) => digits >= 0).length >= 3;
  // For other scripts, partial matches are included so that the error can name
  // the right word.
  const isLatin = /^[ -\u024f]*$/.test(text);
  const languages = languagesKnowing(
    tokens,
    inEnglish.terms,
    mayBeTimestamp || !isLatin,
  );
  for (const matchesPrefixes of mayBeTimestamp ? [false, true] : [false]) {
    const others = languages.map((language) =>
      attemptIn(tokens, lexiconOf(language), options, matchesPrefixes)
    );
    const found = chooseResult(
      others,
      languages,
      !inEnglish.terms.some(isUnknown),
    );
    if (found) return found;
    attempts.push(...others.filter(({ parsed }) => !parsed));
  }
  const mixed = parseMixedLanguages(tokens, languages, isLatin, options);
  if (mixed) return mixed;
  const isMachineWritten = attempts.some(({ draft }) =>
    draft.clock?.second !== undefined
  );

  if (
    isMachineWritten && closest().unmatched.length > 0 && !options.tablesOnly
  ) {
    for (
      const lexicon of withZoneNames(tokens, options.userLocale())
    ) {
      const { parsed } = attemptIn(tokens, lexicon, options);
      if (parsed) return parsed;
    }
  }
  const best = closest();
  return !best.failure &&
      skipUnknownDate(best.terms, best.unmatched, best.draft)
    ? resolveDraft(best.draft, false)
    : failOnUnmatched(best, suggestPlace);
}

/** The words that a parser knows. The small `./time/english` entry has English only. */
export interface Vocabulary {
  parseText(text: string, options: ParserOptions): ParseResult;
  durationDictionaries(): Iterable<DurationDictionary>;
}

export const ALL_LANGUAGES: Vocabulary = {
  parseText: parseAnyText,
  durationDictionaries: allDictionaries,
};
export const ENGLISH_ONLY: Vocabulary = {
  parseText: parseEnglishText,
  durationDictionaries: () => [englishDictionary()],
};
