// Splits a normalized text into numbers, words and punctuation. It does not
// depend on a language.
import { isDigit, isLetter } from "../bytes.ts";
import { memoize, once } from "../memoize.ts";
import { matchAt, wordKey } from "../normalize.ts";
import { type Kind, type Sense, sense, type Term, term } from "./kinds.ts";

export const UNKNOWN: readonly Sense[] = [/* @__PURE__ */ sense("unknown")];

const MARKS: [string, Kind][] = [
  [" ", "space"],
  [":", "colon"],
  // Devanagari and Tibetan have dots of their own.
  [".\u0970\u0f0b\u0f0d", "dot"],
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
// These scripts put no spaces between words, so each letter is a token, and a
// language's words join them up.
const UNSPACED = "\\u0e00-\\u109f\\u1100-\\u11ff\\u1780-\\u17ff\\u3005-\\ud7ff";
// Compiling a pattern for all letters takes a millisecond, so it waits until it
// is needed.
const anyWord = /* @__PURE__ */ once(() =>
  new RegExp(
    String
      .raw`(?=[\p{L}\p{M}])[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}\u200c\u200d])+`,
    "uy",
  )
);
const IDENTIFIER = /[a-z]{2,}\/[a-z][\w/+-]+/iy;
const ANNOTATION =
  /\[!?(?:[\w-]+=[\w-]+|(?!gmt[+-])[\w+-]+[/:][\w/+-]+|utc|gmt)\](?![+-])/iy;

// A term with one sense never changes, so any number of texts can share it.
const numberToken = /* @__PURE__ */ memoize((digits) => {
  const { length } = digits;
  const kind = length <= 8 || length === 12 || length === 14
    ? `d${length}` as Kind
    : "dMany";
  return term(
    digits,
    length <= 2 ? `${+digits}` : digits,
    [sense(kind)],
    +digits,
  );
});
const wordToken = /* @__PURE__ */ memoize((word) =>
  term(word, wordKey(word), UNKNOWN)
);
const markToken = /* @__PURE__ */ memoize((char) => {
  const [, kind = "stray"] = MARKS.find(([chars]) => chars.includes(char)) ??
    [];
  return term(char, "", [sense(kind)]);
});

function tokenAt(text: string, at: number): Term {
  const code = text.charCodeAt(at);
  let end = at + 1;
  if (isDigit(code)) {
    while (isDigit(text.charCodeAt(end))) end++;
    return numberToken(text.slice(at, end));
  }
  if (isLetter(code)) {
    while (isLetter(text.charCodeAt(end))) end++;
    const identifier = text[end] === "/" && matchAt(IDENTIFIER, text, at)?.[0];
    if (identifier) return term(identifier, "", [sense("bracketed")]);
    const word = text.slice(at, end);
    // In "3:52 PM中", the PM is a word of its own.
    if (!(text.charCodeAt(end) > 127) || /^[AP]M$/.test(word)) {
      return wordToken(word);
    }
  } else if (code < 128) {
    const annotation = text[at] === "[" && matchAt(ANNOTATION, text, at)?.[0];
    return annotation
      ? term(annotation, "", [sense("bracketed")])
      : markToken(text[at]);
  }
  const word = matchAt(anyWord(), text, at)?.[0];
  return word
    ? wordToken(word)
    : markToken(String.fromCodePoint(text.codePointAt(at)!));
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

/**
 * Returns the index of the next token that could continue a phrase, as in "p.
 * m." or "o'clock", or -1.
 */
export function nextInPhrase(tokens: readonly Term[], at: number): number {
  for (let next = at + 1; next < tokens.length; next++) {
    if (tokens[next].key !== "") return next;
    if (!INSIDE_PHRASES.has(tokens[next].sense.kind)) break;
  }
  return -1;
}
