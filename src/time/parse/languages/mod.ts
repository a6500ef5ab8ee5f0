// A language is its row in the generated table of words, and for some a file of
// everyday phrases. To add one, write that file and list it here.
import { WIDESPREAD, WORDS } from "../../../data/words.js";
import { dictionaryOf, englishDictionary } from "../../duration/phrase.ts";
import { DURATION_LANGUAGES, ENGLISH_DURATIONS } from "../../duration/words.ts";
import { memoize, once, searchTable } from "../../memoize.ts";
import { keysOfWordList } from "../../normalize.ts";
import { englishNumbers, NUMBER_WORDS } from "../../number_words.ts";
import { MINUTE } from "../../time.ts";
import { formatOffset } from "../../zone/offset.ts";
import { placeOfAbbreviation } from "../../zone/zone.ts";
import {
  hoursFrom,
  type Kind,
  type Sense,
  sense,
  type Term,
} from "../kinds.ts";
import { Lexicon, type Phrases } from "../lexicon.ts";
import { AM, PM } from "../resolve_time.ts";
import { nextInPhrase, UNKNOWN } from "../tokens.ts";
import {
  chinesePhrases,
  japanesePhrases,
  koreanPhrases,
} from "./east_asian.ts";
import { englishPhrases, everywherePhrases } from "./english.ts";
import { dutchPhrases, germanPhrases } from "./germanic.ts";
import { otherSources } from "./other_sources.ts";
import {
  frenchPhrases,
  italianPhrases,
  portuguesePhrases,
  spanishPhrases,
} from "./romance.ts";
import { russianPhrases } from "./russian.ts";

export const PHRASES: Record<string, (() => Phrases) | undefined> = {
  de: germanPhrases,
  en: englishPhrases,
  es: spanishPhrases,
  fr: frenchPhrases,
  it: italianPhrases,
  ja: japanesePhrases,
  ko: koreanPhrases,
  nl: dutchPhrases,
  pt: portuguesePhrases,
  ru: russianPhrases,
  zh: chinesePhrases,
};

const MAX_PHRASE_LENGTH = 40;
const DAY_FIELDS: [Kind, number][] = [["day", -2], ["weekday", 0], [
  "month",
  1,
]];

const CLOCK_FIELDS: Kind[] = ["at", "oclock", "minutes", "seconds", "utc"];

function rowOf(language: string): string {
  return new RegExp(`^${language}\\|.*`, "m").exec(WORDS)?.[0] ?? "";
}

/**
 * Almost any letter or two is a day period in some language. A short word from
 * a language other than the user's therefore counts only directly beside the
 * time.
 */
function periodSense(
  key: string,
  hours: number,
  leads: boolean,
  isUserLanguage: boolean,
): Sense | undefined {
  if (!isUserLanguage && /^[a-zà-ž\u0400-\u04ff]$/.test(key)) return undefined;
  if (!/^[a-z]{1,3}$/.test(key)) return sense("period", hours);
  return sense("period", hours, {
    side: isUserLanguage && (hours === AM || hours === PM)
      ? "either"
      : leads
      ? "before"
      : "after",
  });
}

function addTable(
  lexicon: Lexicon,
  language: string,
  isUserLanguage: boolean,
): void {
  const [, periods = [], joiners = [], ...fields] = rowOf(language)
    .split("|")
    .map((field) =>
      field.split(";").map((group) => group.split(" ").filter(Boolean))
    );
  const addAll = (keys: string[] = [], added: Sense) =>
    keys.filter((key) =>
      isUserLanguage || added.kind === "joiner" || !/^([a-z]|[ap]m)$/.test(key)
    )
      .forEach((key) => lexicon.add(key, added));
  const addPeriods = (
    keys: string[],
    first: number,
    last: number,
    leads: boolean,
  ) => {
    for (const key of keys) {
      const period = periodSense(
        key,
        hoursFrom(first, last),
        leads,
        isUserLanguage,
      );
      if (period) lexicon.add(key, period);
    }
  };
  for (const [hours = "", ...keys] of periods) {
    const [first, last] = hours.replace("<", "").split("-").map(Number);
    addPeriods(keys, first, last, hours[0] === "<");
  }
  const { words = [], periods: older = [] } = otherSources()[language] ?? {};
  for (const [word, first, last] of older) {
    addPeriods([word], first, last, false);
  }
  lexicon.addPhrases({ words, periods: [] });
  addAll(joiners[0], sense("joiner"));
  DAY_FIELDS.forEach(([kind, first], i) =>
    fields[i]?.forEach((keys, n) => addAll(keys, sense(kind, first + n)))
  );
  // Short weekday names of other languages are restricted, because after a time
  // they could be a day period.
  for (
    const key of isUserLanguage
      ? []
      : fields[1]?.flat().filter((key) => /^[a-z]{2}$/.test(key)) ?? []
  ) {
    const senses = lexicon.words.get(key)!;
    senses.forEach((each, i) =>
      each.kind === "weekday" &&
      (senses[i] = sense("weekday", each.value, { side: "before" }))
    );
  }
  CLOCK_FIELDS.forEach((kind, i) => addAll(fields[3 + i]?.[0], sense(kind)));
  for (const [meaning, ...keys] of fields[8] ?? []) {
    const [, minutes, observedIn] = /^(-?\d+)\/(.*)/.exec(meaning) ?? [];
    addAll(
      keys,
      sense("zone", 0, {
        place: () =>
          placeOfAbbreviation(keys[0].toUpperCase(), {
            zone: formatOffset(+minutes * MINUTE),
            observedIn,
          }),
      }),
    );
  }
}

export function isWidespread(language: string): boolean {
  return ` und ${WIDESPREAD} `.includes(` ${language} `);
}

export function newLexicon(language: string, isUserLanguage: boolean): Lexicon {
  const lexicon = new Lexicon(language, dictionaryOf(language));
  const phrases = PHRASES[language];
  if (phrases) {
    lexicon.addPhrases(phrases()).addNumbers(NUMBER_WORDS[language]!());
  }
  addTable(lexicon, language, isUserLanguage);
  lexicon.addPhrases(everywherePhrases());
  return phrases
    ? lexicon.addDurationWords(lexicon.durations.language)
    : lexicon;
}

/** English needs no generated table. */
export const english: () => Lexicon = /* @__PURE__ */ once(() =>
  new Lexicon("en", englishDictionary()).addPhrases(englishPhrases())
    .addNumbers(englishNumbers())
    .addPhrases(everywherePhrases()).addDurationWords(ENGLISH_DURATIONS)
);

export const lexiconOf: (language: string) => Lexicon = /* @__PURE__ */ memoize(
  (language) => newLexicon(language, false),
);

/** For a text that mixes a language with English, as in "tomorrow 오후 2:55". */
export const mixedLexiconOf: (language: string) => Lexicon =
  /* @__PURE__ */ memoize((
    language,
  ) =>
    newLexicon(language, false).addPhrases(englishPhrases()).addNumbers(
      englishNumbers(),
    ).addDurationWords(ENGLISH_DURATIONS)
  );

const userLexiconOf = /* @__PURE__ */ memoize((language) =>
  newLexicon(language, true)
);

/**
 * Returns the lexicon of the user's language. It is undefined for English,
 * which is always tried.
 */
export function userLexicon(locale: string): Lexicon | undefined {
  const [language] = locale.split("-");
  return language === "en" ? undefined : userLexiconOf(language);
}

function durationWordsOf(language: string): string[] {
  const { units, words } = DURATION_LANGUAGES[language] ?? ENGLISH_DURATIONS;
  return Object.values({ ...units, ...words });
}

/**
 * All words as one searchable text: a line for each language and one for its
 * phrases, with a space around each word.
 */
const allWords = /* @__PURE__ */ once(() => {
  const lineOf = (
    language: string,
    { words, periods }: Phrases,
    more: string[] = [],
  ) => {
    const lists = [
      ...more,
      ...words.map(([, list]) => list),
      ...periods.map(([list]) => list),
    ];
    return `${language} ${keysOfWordList(lists.join()).join(" ")}`;
  };
  const lines = [
    ...Object.entries(PHRASES).map(([language, phrases]) =>
      lineOf(language, phrases!(), [
        ...NUMBER_WORDS[language]!(),
        ...durationWordsOf(language),
      ])
    ),
    ...Object.entries(otherSources()).map(([language, phrases]) =>
      lineOf(language, phrases!)
    ),
  ];
  return `\n${WORDS}\n${lines.join("\n")}\n`;
});

function searchFor(word: string): string[] {
  const [text, found] = [allWords(), new Set<string>()];
  for (let at = 0; (at = text.indexOf(word, at + 1)) > 0;) {
    if (
      !"|; ".includes(text[at - 1]) || !"|; \n".includes(text[at + word.length])
    ) continue;
    const line = text.lastIndexOf("\n", at) + 1;
    found.add(/\w+/.exec(text.slice(line, line + 4))![0]);
  }
  return [...found];
}

export const languagesOf: (word: string) => string[] =
  /* @__PURE__ */ searchTable(
    searchFor,
    () => allWords().split(/[|; \n]/),
  );

/**
 * Returns the languages that know all the words that English does not. With
 * `any`, knowing most of them is enough, because programs may use their own
 * abbreviations.
 */
export function languagesKnowing(
  tokens: Term[],
  inEnglish: Term[],
  any: boolean,
): string[] {
  const isWord = ({ senses }: Term) => senses === UNKNOWN;
  const unknown = new Set(
    (inEnglish.some(isWord) ? inEnglish : tokens).filter(isWord),
  );
  if (unknown.size === 0) return [];
  const explained = new Map<string, Set<Term>>();
  for (let first = 0; first < tokens.length; first++) {
    const covered: Term[] = [];
    let key = "";
    for (
      let at = first;
      at >= 0 && tokens[at].key && key.length < MAX_PHRASE_LENGTH;
      at = nextInPhrase(tokens, at)
    ) {
      key += tokens[at].key;
      if (unknown.has(tokens[at])) covered.push(tokens[at]);
      for (
        const language of covered.length > 0 ? languagesOf(key) : []
      ) {
        const known = explained.get(language) ?? new Set();
        for (const token of covered) known.add(token);
        explained.set(language, known);
      }
    }
  }
  const best = Math.max(...[...explained.values()].map(({ size }) => size));
  // A text may have one word of another language, and English words for the
  // rest.
  const most = !inEnglish.some(isWord) ? 1 : any ? best - 1 : unknown.size;
  return [...explained].filter(([, { size }]) => size >= most).map((
    [language],
  ) => language);
}
