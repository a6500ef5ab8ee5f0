// Reads a text in the language that its words belong to.
import { refuse } from "../error.ts";
import { ownLocale } from "../locale.ts";
import { didYouMean } from "../nearest.ts";
import { placeKey } from "../normalize.ts";
import { quote } from "../quote.ts";
import { nearMisses } from "../zone/places.ts";
import { agreed } from "./agreement.ts";
import { type Attempt, attempt, isCloser, isUnknown } from "./attempt.ts";
import { isDigits } from "./draft.ts";
import type { Term } from "./kinds.ts";
import {
  english,
  isWidespread,
  languagesKnowing,
  lexiconOf,
  mixedLexiconOf,
  ownLexicon,
} from "./languages/mod.ts";
import { withZoneNames } from "./languages/zone_names.ts";
import type { Reading, ReadOptions } from "./reading.ts";
import { NO_TIME, settle } from "./settle.ts";
import { tokenize } from "./tokens.ts";
import { skipUnknownDate } from "./unknown_date.ts";

function blameLeftOver({ terms, draft, leftOver, refusal }: Attempt): never {
  const first = leftOver.find(isUnknown);
  if (refusal && (!first || !draft.clock)) throw refusal;
  if (
    !draft.clock && !terms.some(({ text }) => isDigits(text)) &&
    leftOver.every(isUnknown) && !draft.instant
  ) {
    refuse(NO_TIME);
  }
  if (!first) {
    const [{ text, key }] = leftOver;
    refuse(
      `${quote(text)} ${key ? "is left over" : "does not belong in a time"}`,
    );
  }
  // Where each letter is a token, the word is all that stand together.
  const rest = terms.slice(terms.indexOf(first));
  const end = rest.findIndex((term) => !isUnknown(term));
  const word = rest.slice(0, end < 0 ? undefined : end).map(({ text }) => text)
    .join("");
  refuse(
    `${quote(word)} is not a known day period, place or date word${
      didYouMean(nearMisses(placeKey(word)))
    }`,
  );
}

/**
 * Reads a text that has English words beside those of another language. A stray
 * Latin word is a weekday somewhere, so it counts only as a month or a day period.
 */
function readMixed(
  tokens: Term[],
  languages: string[],
  isLatin: boolean,
  options: ReadOptions,
): Reading | undefined {
  const widespread = languages.filter(isWidespread);
  const attempts = widespread.map((language) => {
    const found = attempt(tokens, mixedLexiconOf(language), options);
    const { named, periods } = found.draft;
    const isForeign = ({ key }: Term) => !english().words.has(key);
    const months = found.terms.filter(({ sense }) => sense.kind === "month");
    const isSure = !isLatin || periods.some(isForeign) ||
      (named && months.some(isForeign));
    return isSure ? found : { ...found, reading: undefined };
  });
  return agreed(attempts, widespread, false);
}

/** Reads one normalized time, with whatever date and zone it carries. */
export function readTime(text: string, options: ReadOptions): Reading {
  if (text === "") refuse("it is empty");
  const tokens = tokenize(text);
  const inEnglish = attempt(tokens, english(), options);
  // A lone "a" is the morning in English, but the evening in Afrikaans.
  const isLetter = ({ sense }: Term) => sense.kind === "letter";
  if (inEnglish.reading && !inEnglish.draft.periods.some(isLetter)) {
    return inEnglish.reading;
  }

  const own = ownLexicon(ownLocale(options.locale));
  const inOwn = own ? [attempt(tokens, own, options, true)] : [];
  const reading = inOwn[0]?.reading ?? inEnglish.reading;
  if (reading) return reading;
  const attempts = [...inOwn, inEnglish];
  const closest = () =>
    attempts.reduce((best, other) => isCloser(other, best) ? other : best);
  // A language that knows every word, and objects, has the last word.
  if (closest().leftOver.length === 0) blameLeftOver(closest());

  // Three numbers may be a stamp, whose short names may be its program's own.
  const mayBeStamp = tokens.filter(({ digits }) => digits >= 0).length >= 3;
  // In another script, any language that knows a word can blame the right one.
  const isLatin = /^[ -\u024f]*$/.test(text);
  const languages = languagesKnowing(
    tokens,
    inEnglish.terms,
    mayBeStamp || !isLatin,
  );
  for (const guessesNames of mayBeStamp ? [false, true] : [false]) {
    const others = languages.map((language) =>
      attempt(tokens, lexiconOf(language), options, guessesNames)
    );
    const found = agreed(others, languages, !inEnglish.terms.some(isUnknown));
    if (found) return found;
    attempts.push(...others.filter(({ reading }) => !reading));
  }
  const mixed = readMixed(tokens, languages, isLatin, options);
  if (mixed) return mixed;
  const fromProgram = attempts.some(({ draft }) =>
    draft.clock?.second !== undefined
  );

  if (fromProgram && closest().leftOver.length > 0 && !options.tablesOnly) {
    for (const lexicon of withZoneNames(tokens, ownLocale(options.locale))) {
      const { reading } = attempt(tokens, lexicon, options);
      if (reading) return reading;
    }
  }
  const best = closest();
  return !best.refusal && skipUnknownDate(best.terms, best.leftOver, best.draft)
    ? settle(best.draft, false)
    : blameLeftOver(best);
}
