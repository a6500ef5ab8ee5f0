// Cuts a normalized text into numbers, words and marks, in no language yet.
import { memoize, once } from "../memoize.ts";
import { wordKey } from "../normalize.ts";
import { type Kind, type Sense, sense, type Term, term } from "./kinds.ts";

export const UNKNOWN: readonly Sense[] = [sense("unknown")];

const MARKS: [string, Kind][] = [
  [" ", "space"],
  [":", "colon"],
  [".\u0970", "dot"],
  [",\u1363", "comma"],
  [";", "semicolon"],
  ["/", "slash"],
  ["-", "dash"],
  ["–", "longDash"],
  ["+", "plus"],
  ["_", "underscore"],
  ["@", "atSign"],
  ["=", "equals"],
  ["'\u05f3\u05f4", "quote"],
  ["([", "open"],
  [")]", "close"],
];
// A term with one sense never changes, so it can stand in any number of texts.
const MARK_TERMS = new Map(
  MARKS.flatMap(([chars, kind]) =>
    [...chars].map((
      char,
    ) => [char.charCodeAt(0), term(char, "", [sense(kind)])])
  ),
);
const ASCII_MARKS = Array.from(
  { length: 128 },
  (_, code) => MARK_TERMS.get(code),
);

const DIGIT_SENSES: Sense[][] = Array.from({ length: 16 }, (_, count) => [
  sense(
    count <= 8 || count === 12 || count === 14 ? `d${count}` as Kind : "dMany",
  ),
]);

// These scripts put no spaces between words, so each letter is a token, and a
// language's words join them up.
const UNSPACED = String
  .raw`\u0e00-\u109f\u1100-\u11ff\u1780-\u17ff\u3005-\ud7ff`;
// Making a pattern of all letters takes a millisecond.
const anyWord = once(() =>
  new RegExp(
    String
      .raw`(?=[\p{L}\p{M}])[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\u200c\u200d])+`,
    "uy",
  )
);
const IDENTIFIER = /[a-z]{2,}\/[a-z][\w/+-]+/iy;
const ANNOTATION =
  /\[!?(?:[\w-]+=[\w-]+|(?!gmt[+-])[\w+-]+[/:][\w/+-]+|utc|gmt)\](?![+-])/iy;

const isDigit = (code: number) => code >= 48 && code <= 57;
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

function matchAt(
  pattern: RegExp,
  text: string,
  at: number,
): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Most numbers in a time have up to four digits, so their terms are made once. */
const smallNumbers: (Term | undefined)[][] = [];
const SMALL_NUMBER = 4;

const wordToken = memoize((word) => term(word, word.toLowerCase(), UNKNOWN));

/** The same by a short word's letters as a number, which is quicker to look up. */
const shortWords = new Map<number, Term>();
const [SHORT_WORD, MAX_SHORT_WORDS] = [5, 2000];

function shortWordAt(text: string, at: number, end: number): Term {
  let letters = 0;
  for (let i = at; i < end; i++) {
    letters = letters << 6 | text.charCodeAt(i) & 63;
  }
  let token = shortWords.get(letters);
  if (token) return token;
  if (shortWords.size >= MAX_SHORT_WORDS) shortWords.clear();
  shortWords.set(letters, token = wordToken(text.slice(at, end)));
  return token;
}

function numberTerm(digits: string, value: number): Term {
  const key = digits.length <= 2 ? `${value}` : digits;
  return term(digits, key, DIGIT_SENSES[Math.min(digits.length, 15)], value);
}

function numberAt(text: string, at: number): Term {
  let end = at;
  let value = 0;
  for (; end < text.length && isDigit(text.charCodeAt(end)); end++) {
    value = value * 10 + text.charCodeAt(end) - 48;
  }
  const length = end - at;
  if (length > SMALL_NUMBER) return numberTerm(text.slice(at, end), value);
  const known = smallNumbers[length] ??= new Array(10 ** length);
  return known[value] ??= numberTerm(text.slice(at, end), value);
}

function tokenAt(text: string, at: number): Term {
  const code = text.charCodeAt(at);
  if (isDigit(code)) return numberAt(text, at);
  if (isLetter(code)) {
    let end = at + 1;
    while (end < text.length && isLetter(text.charCodeAt(end))) end++;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    const identifier = next === 47 && matchAt(IDENTIFIER, text, at);
    if (identifier) return term(identifier, "", [sense("bracketed")]);
    if (next < 128 && end - at <= SHORT_WORD) return shortWordAt(text, at, end);
    const word = text.slice(at, end);
    // In "3:52 PM中", the PM stands alone.
    if (next < 128 || /^[AP]M$/.test(word)) return wordToken(word);
  }
  const annotation = code === 91 && matchAt(ANNOTATION, text, at);
  if (annotation) return term(annotation, "", [sense("bracketed")]);
  const mark = code < 128 ? ASCII_MARKS[code] : MARK_TERMS.get(code);
  if (mark) return mark;
  const word = matchAt(anyWord(), text, at);
  if (word) return term(word, wordKey(word), UNKNOWN);
  const stray = String.fromCodePoint(text.codePointAt(at)!);
  // Tibetan parts its syllables with a dot of its own.
  return term(stray, "", [
    sense(/[\u0f0b\u0f0d]/.test(stray) ? "dot" : "stray"),
  ]);
}

export function tokenize(text: string): Term[] {
  const tokens: Term[] = [];
  for (
    let at = 0;
    at < text.length;
    at += tokens[tokens.length - 1].text.length
  ) {
    tokens.push(tokenAt(text, at));
  }
  return tokens;
}

export function textOf(terms: readonly Term[]): string {
  let whole = "";
  for (const { text } of terms) whole += text;
  return whole;
}

const INSIDE_PHRASES = new Set<Kind>([
  "space",
  "dot",
  "dash",
  "quote",
  "comma",
  "open",
  "close",
  "longDash",
]);

/** The next token that could go on with a phrase, as in "p. m." or "o'clock"; or -1. */
export function nextInPhrase(tokens: readonly Term[], at: number): number {
  for (let next = at + 1; next < tokens.length; next++) {
    if (tokens[next].key !== "") return next;
    if (!INSIDE_PHRASES.has(tokens[next].sense.kind)) break;
  }
  return -1;
}
