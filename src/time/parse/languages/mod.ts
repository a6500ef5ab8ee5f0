// A language is its row in the generated table of words, and for some a file of
// everyday phrases. To add one, write that file and list it here.
import { WIDESPREAD, WORDS } from "../../../data/words.js";
import { memoize, once, searchTable } from "../../memoize.ts";
import { formatOffset, MINUTE } from "../../time.ts";
import { placeOfZone } from "../../zone/zone.ts";
import {
  hoursFrom,
  type Kind,
  type Sense,
  sense,
  type Term,
} from "../kinds.ts";
import { keysOfWordList, Lexicon, type Phrases } from "../lexicon.ts";
import { AM, PM } from "../resolve_time.ts";
import { nextInPhrase, UNKNOWN } from "../tokens.ts";
import { CHINESE, JAPANESE, KOREAN } from "./east_asian.ts";
import { ENGLISH, EVERYWHERE } from "./english.ts";
import { DUTCH, GERMAN } from "./germanic.ts";
import { OTHER_SOURCES } from "./other_sources.ts";
import { FRENCH, ITALIAN, PORTUGUESE, SPANISH } from "./romance.ts";
import { RUSSIAN } from "./russian.ts";

export const PHRASES: Record<string, Phrases | undefined> = {
  de: GERMAN,
  en: ENGLISH,
  es: SPANISH,
  fr: FRENCH,
  it: ITALIAN,
  ja: JAPANESE,
  ko: KOREAN,
  nl: DUTCH,
  pt: PORTUGUESE,
  ru: RUSSIAN,
  zh: CHINESE,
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

/** A stray letter or two is a day period somewhere, so a stranger's needs evidence. */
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
  const { words = [], periods: older = [] } = OTHER_SOURCES[language] ?? {};
  for (const [word, first, last] of older) {
    addPeriods([word], first, last, false);
  }
  lexicon.addPhrases({ words, periods: [] });
  addAll(joiners[0], sense("joiner"));
  DAY_FIELDS.forEach(([kind, first], i) =>
    fields[i]?.forEach((keys, n) => addAll(keys, sense(kind, first + n)))
  );
  // After a time, two letters of a stranger's might as well be a day period.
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
  for (const [minutes, ...keys] of fields[8] ?? []) {
    addAll(
      keys,
      sense("zone", 0, {
        place: () => placeOfZone(formatOffset(+minutes * MINUTE)),
      }),
    );
  }
}

export function isWidespread(language: string): boolean {
  return ` und ${WIDESPREAD} `.includes(` ${language} `);
}

export function newLexicon(language: string, isUserLanguage: boolean): Lexicon {
  const lexicon = new Lexicon();
  if (PHRASES[language]) lexicon.addPhrases(PHRASES[language]);
  addTable(lexicon, language, isUserLanguage);
  return lexicon.addPhrases(EVERYWHERE);
}

/** Needs no table. */
export const english: () => Lexicon = once(() =>
  new Lexicon().addPhrases(ENGLISH).addPhrases(EVERYWHERE)
);

export const lexiconOf: (language: string) => Lexicon = memoize((language) =>
  newLexicon(language, false)
);

/** For a text that mixes a language with English, as in "tomorrow 오후 2:55". */
export const mixedLexiconOf: (language: string) => Lexicon = memoize((
  language,
) => newLexicon(language, false).addPhrases(ENGLISH));

const userLexiconOf = memoize((language) => newLexicon(language, true));

/** Unset for English, which is always tried. */
export function userLexicon(locale: string): Lexicon | undefined {
  const [language] = locale.split("-");
  return language === "en" ? undefined : userLexiconOf(language);
}

/** A line for each language, and another for its phrases, with spaces around all words. */
const allWords = once(() => {
  const lines = Object.entries({ ...PHRASES, ...OTHER_SOURCES }).map(
    ([language, phrases]) => {
      const { numbers, words, periods } = phrases!;
      const lists = [
        ...numbers?.() ?? [],
        ...words.map(([, list]) => list),
        ...periods.map(([list]) => list),
      ];
      return `${language} ${keysOfWordList(lists.join()).join(" ")}`;
    },
  );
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

export const languagesOf: (word: string) => string[] = searchTable(
  searchFor,
  () => allWords().split(/[|; \n]/),
);

/**
 * The languages that know the words which English does not; from a program,
 * whose short names may be its own, those that know any of them.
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
  // A language may know one word of its own, and English the rest.
  const most = !inEnglish.some(isWord) ? 1 : any ? best - 1 : unknown.size;
  return [...explained].filter(([, { size }]) => size >= most).map((
    [language],
  ) => language);
}
