// Parses single words and lists of weekdays, for logs, schedules and ranges.
import { PLAIN_MONTHS } from "../../data/words.js";
import { MONTHS, WEEKDAYS } from "../english.ts";
import { wordKey } from "../normalize.ts";
import { weekdayOf } from "../zone/wall_clock.ts";
import type { Kind } from "./kinds.ts";
import {
  english,
  isWidespread,
  languagesOf,
  lexiconOf,
  userLexicon,
} from "./languages/mod.ts";
import type { Lexicon } from "./lexicon.ts";

/** A set of weekdays, with one bit for each. The lowest bit is Sunday. */
export type Weekdays = number;
export const EVERY_DAY: Weekdays = 0b1111111;

const GROUPS: [RegExp, Weekdays][] = [
  [/^(week|work|working|business) ?days?$/, 0b0111110],
  [/^weekends?$/, 0b1000001],
  [/^(daily|every ?day)$/, EVERY_DAY],
];
const THROUGH =
  /\s*(?:[-–—~]|\.\.)\s*|\s+(?:to|through|thru|until|bis|à|au|a)\s+/;
const AND = /\s*[,/&+;、]\s*|\s+(?:and|und|et|y|e)\s+/;

function valuesIn(
  lexicon: Lexicon | undefined,
  word: string,
  kinds: Kind[],
): number[] {
  return (lexicon?.words.get(wordKey(word)) ?? []).filter(({ kind }) =>
    kinds.includes(kind)
  ).map(({ value }) => value);
}

function otherLexicons(word: string): Lexicon[] {
  return (wordKey(word) ? languagesOf(wordKey(word)) : []).filter(isWidespread)
    .map(
      lexiconOf,
    );
}

/**
 * Returns the values that a word has for some kinds. It tries English, then the
 * user's language, then all others.
 */
export function valuesOfWord(
  word: string,
  kinds: Kind[],
  locale: string,
): number[] {
  const [value] = [english(), userLexicon(locale)].flatMap((
    lexicon,
  ) => valuesIn(lexicon, word, kinds));
  if (value !== undefined) return [value];
  if (english().words.has(wordKey(word))) return [];
  return [
    ...new Set(
      otherLexicons(word).flatMap((lexicon) => valuesIn(lexicon, word, kinds)),
    ),
  ];
}

/** Returns the month from 1, or 0 if the word names no month or several. */
export function parseMonthName(word: string, locale: string): number {
  // Most words beside a number are an English month or none, and need no lexicon.
  const key = /^([a-z]{3,})\.?$/.exec(word.toLowerCase())?.[1];
  const month = key ? MONTHS.findIndex((name) => name.startsWith(key)) + 1 : 0;
  if (key && (month > 0 || !PLAIN_MONTHS.includes(` ${key} `))) return month;
  const values = valuesOfWord(word, ["month"], locale);
  return values.length === 1 ? values[0] : 0;
}

/**
 * Returns the weekday of each name, if one language knows them all and no other
 * language disagrees.
 */
export function parseWeekdayNames(
  names: readonly string[],
  locale: string,
): number[] | undefined {
  // Opening hours are written Mo-Fr, and habits "Mondays".
  const inEnglish = names.map((name) =>
    WEEKDAYS.findIndex((day) =>
      [day.slice(0, 2), `${day}s`].includes(wordKey(name))
    )
  ).map((day, i) =>
    day >= 0 ? day : valuesIn(english(), names[i], ["weekday"])[0]
  );
  const results = (lexicons: (Lexicon | undefined)[]) =>
    lexicons.map((lexicon) =>
      names.map((name) => valuesIn(lexicon, name, ["weekday"])[0])
    );
  const isWhole = (days: (number | undefined)[]) => !days.includes(undefined);
  const likely = [...results([userLexicon(locale)]), inEnglish]
    .find(
      isWhole,
    );
  // Alone, "Sam" is more likely a person than the French Saturday.
  const isUnsure = names.length === 1 &&
    (/^[a-z]{1,4}$/i.test(names[0]) || english().words.has(wordKey(names[0])));
  if (likely || isUnsure) return likely;
  const others = results(otherLexicons(names[0])).filter(isWhole);
  return new Set(others.map(String)).size === 1 ? others[0] : undefined;
}

/**
 * Parses `mon-fri`, `sat,sun` or `weekends`. Returns undefined for any other
 * text.
 */
export function parseWeekdays(
  text: string,
  locale: string,
): Weekdays | undefined {
  if (/\d/.test(text) || text.length > 100) return undefined;
  const list = text.trim().toLowerCase().replace(/^(every|on) (?!day)/, "")
    .split(AND);
  const groupOf = (part: string) =>
    GROUPS.find(([form]) => form.test(part))?.[1];
  // Portuguese has a dash in each name.
  const runs = list.filter((part) => !groupOf(part)).map((part) =>
    part.replaceAll("-feira", "").split(THROUGH)
  );
  const days = runs.length > 0 ? parseWeekdayNames(runs.flat(), locale) : [];
  if (!days) return undefined;
  let weekdays = list.reduce((all, part) => all | (groupOf(part) ?? 0), 0);
  for (const run of runs) {
    const named = days.splice(0, run.length);
    // "Mon-Wed-Fri" is a list.
    if (run.length !== 2) named.forEach((day) => weekdays |= 1 << day);
    else {for (let i = 0; i <= (named[1] - named[0] + 7) % 7; i++) {
        weekdays |= 1 << (named[0] + i) % 7;
      }}
  }
  return weekdays;
}

export function includesWeekday(weekdays: Weekdays, wall: number): boolean {
  return (weekdays >> weekdayOf(wall) & 1) === 1;
}
