// A language is its row in the generated table of words, and for some a file of
// everyday phrases. To add one, write that file and list it here.
import { WIDESPREAD, WORDS } from "../../../data/words.ts";
import { memoize } from "../../memoize.ts";
import { MINUTE, offsetText } from "../../time.ts";
import { placeOfZone } from "../../zone/zone.ts";
import {
  hoursFrom,
  type Kind,
  type Sense,
  sense,
  type Term,
} from "../kinds.ts";
import { Lexicon, type Phrases } from "../lexicon.ts";
import { AM, PM } from "../settle_time.ts";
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

const LONGEST_PHRASE = 24;
const DAY_FIELDS: [Kind, number][] = [["day", -2], ["weekday", 0], [
  "month",
  1,
]];
const CLOCK_FIELDS: Kind[] = ["at", "oclock", "minutes", "seconds", "utc"];

const rows = memoize(() =>
  new Map(WORDS.split("\n").map((row) => [row.slice(0, row.indexOf("|")), row]))
);

/** A stray letter or two is a day period somewhere, so a stranger's needs evidence. */
function periodSense(
  key: string,
  hours: number,
  leads: boolean,
  isOwn: boolean,
): Sense | undefined {
  if (!isOwn && /^[a-zà-ž\u0400-\u04ff]$/.test(key)) return undefined;
  const period = sense("period", hours);
  if (!/^[a-z]{1,3}$/.test(key)) return period;
  return {
    ...period,
    side: isOwn && (hours === AM || hours === PM)
      ? "either"
      : leads
      ? "before"
      : "after",
  };
}

function addTable(lexicon: Lexicon, language: string, isOwn: boolean): void {
  const [, periods = [], joiners = [], ...fields] = (rows().get(language) ?? "")
    .split("|")
    .map((field) =>
      field.split(";").map((group) => group.split(" ").filter(Boolean))
    );
  const addAll = (keys: string[] = [], added: Sense) =>
    keys.filter((key) =>
      isOwn || added.kind === "joiner" || !/^([a-z]|[ap]m)$/.test(key)
    )
      .forEach((key) => lexicon.add(key, added));
  const addPeriods = (
    keys: string[],
    first: number,
    last: number,
    leads: boolean,
  ) => {
    for (const key of keys) {
      const period = periodSense(key, hoursFrom(first, last), leads, isOwn);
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
    const key of isOwn
      ? []
      : fields[1]?.flat().filter((key) => /^[a-z]{2}$/.test(key)) ?? []
  ) {
    const senses = lexicon.words.get(key)!;
    senses.forEach((each, i) =>
      each.kind === "weekday" && (senses[i] = { ...each, side: "before" })
    );
  }
  CLOCK_FIELDS.forEach((kind, i) => addAll(fields[3 + i]?.[0], sense(kind)));
  for (const [minutes, ...keys] of fields[8] ?? []) {
    addAll(keys, {
      ...sense("zone"),
      place: () => placeOfZone(offsetText(+minutes * MINUTE)),
    });
  }
}

export function isWidespread(language: string): boolean {
  return ` und ${WIDESPREAD} `.includes(` ${language} `);
}

export function newLexicon(language: string, isOwn: boolean): Lexicon {
  const lexicon = new Lexicon();
  if (PHRASES[language]) lexicon.addPhrases(PHRASES[language]);
  addTable(lexicon, language, isOwn);
  return lexicon.addPhrases(EVERYWHERE);
}

/** Needs no table. */
export const english: () => Lexicon = memoize(() =>
  new Lexicon().addPhrases(ENGLISH).addPhrases(EVERYWHERE)
);

export const lexiconOf: (language: string) => Lexicon = memoize((language) =>
  newLexicon(language, false)
);

const ownLexiconOf = memoize((language) => newLexicon(language, true));

/** Unset for English, which is always tried. */
export function ownLexicon(locale: string): Lexicon | undefined {
  const [language] = locale.split("-");
  return language === "en" ? undefined : ownLexiconOf(language);
}

/** For each word of the table, its languages. */
const languagesByWord = memoize(() => {
  const index = new Map<string, string[]>();
  const note = (word: string, language: string) => {
    const known = index.get(word);
    if (!known) index.set(word, [language]);
    else if (known.at(-1) !== language) known.push(language);
  };
  for (const [language, row] of rows()) {
    for (
      const word of row.slice(language.length).split(/[|; ]+(?:[<\d-]+ )?/)
    ) note(word, language);
  }
  for (
    const [language, phrases] of Object.entries({
      ...PHRASES,
      ...OTHER_SOURCES,
    })
  ) {
    for (const word of new Lexicon().addPhrases(phrases!).words.keys()) {
      note(word, language);
    }
  }
  return index;
});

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
  tokens.forEach((_, first) => {
    const covered: Term[] = [];
    let key = "";
    for (
      let at = first, count = 0;
      at >= 0 && tokens[at].key && count++ < LONGEST_PHRASE;
      at = nextInPhrase(tokens, at)
    ) {
      key += tokens[at].key;
      if (unknown.has(tokens[at])) covered.push(tokens[at]);
      for (
        const language of covered.length > 0 && languagesByWord().get(key) || []
      ) {
        explained.set(
          language,
          new Set([...explained.get(language) ?? [], ...covered]),
        );
      }
    }
  });
  const most = any
    ? Math.max(...[...explained.values()].map(({ size }) => size)) - 1
    : unknown.size;
  return [...explained].filter(([language, { size }]) => size >= most).map((
    [language],
  ) => language);
}
