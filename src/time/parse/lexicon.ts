// A language's words, and how they turn tokens into terms.
import type { DurationDictionary } from "../duration/phrase.ts";
import type { DurationLanguage } from "../duration/words.ts";
import { memoize } from "../memoize.ts";
import { keysOfWordList } from "../normalize.ts";
import { lowerBound } from "../suggest.ts";
import {
  hoursFrom,
  type Kind,
  type Sense,
  sense,
  type Term,
  term,
} from "./kinds.ts";
import { nextInPhrase, textOf, UNKNOWN } from "./tokens.ts";

/**
 * The everyday phrases of one language. Words are in lower case, and separated
 * by commas.
 */
export interface Phrases {
  /**
   * If a word is in several rows, the first row that lets the text parse wins.
   */
  readonly words: readonly [kind: Kind, words: string, value?: number][];
  /**
   * Day periods, with their first and last hour. Some also name a day, like
   * "tonight".
   */
  readonly periods: readonly [
    words: string,
    first: number,
    last: number,
    days?: number,
  ][];
}

const MAX_TOKENS = 2000;

export class Lexicon {
  readonly words: Map<string, Sense[]> = new Map();
  /**
   * The sorted keys, for finding those with a given prefix. They are sorted on
   * first use.
   */
  #keys?: string[];
  /**
   * A cache of each token's own term, and of the letters that could continue it
   * into a phrase.
   */
  readonly #alone = new Map<Term, { term: Term; follows: string }>();
  #hasDigits = false;

  constructor(
    readonly language: string,
    readonly durations: DurationDictionary,
  ) {}

  add(key: string, added: Sense): void {
    const senses = this.words.get(key) ?? [];
    const at = senses.findIndex(({ kind }) => kind === added.kind);
    const known = senses[at];
    if (at < 0) senses.push(added);
    else if (added.kind === "period") {
      const side = known.side === added.side
        ? known.side
        : known.side && added.side && "either";
      senses[at] = sense("period", known.value | added.value, {
        ...known,
        side,
      });
    } else if (known.value !== added.value && added.kind === "day") {
      // Hindi has one word for yesterday and tomorrow.
      senses[at] = sense("unknown");
    }
    this.words.set(key, senses);
    this.#hasDigits ||= key[0] <= "9";
  }

  #addAll(list: string, added: Sense): void {
    for (const key of keysOfWordList(list)) this.add(key, added);
  }

  addPhrases({ words, periods }: Phrases): this {
    for (const [kind, list, value] of words) {
      this.#addAll(list, sense(kind, value));
    }
    for (const [list, first, last, days] of periods) {
      this.#addAll(list, sense("period", hoursFrom(first, last), { days }));
    }
    return this;
  }

  addNumbers(spellings: readonly string[] = []): this {
    spellings.forEach((list, value) =>
      this.#addAll(list, sense("spoken", value))
    );
    return this;
  }

  /** Call this last. A word that means nothing else is marked as known, for `withDurations` to use. */
  addDurationWords(
    { units: { minutes, seconds, ...units }, words }: DurationLanguage,
  ): this {
    if (minutes) this.#addAll(minutes, sense("minutes"));
    if (seconds) this.#addAll(seconds, sense("seconds"));
    for (
      const key of Object.values({ ...units, ...words }).flatMap(keysOfWordList)
    ) {
      if (!this.words.has(key)) this.add(key, sense("durationWord"));
    }
    return this;
  }

  #longerThan(start: string): string[] {
    const keys = this.#keys ??= [...this.words.keys()].sort();
    const from = (text: string) =>
      lowerBound(keys.length, (at) => keys[at] < text);
    return keys.slice(from(`${start}\0`), from(`${start}\uffff`));
  }

  /** Returns the letters that can follow a prefix in some phrase. */
  readonly #follows = memoize((start) =>
    this.#longerThan(start).map((key) => key[start.length]).join("")
  );

  /**
   * Returns the month or weekday whose name starts with a word. glibc has its
   * own abbreviations.
   */
  #byStart(key: string): Sense[] | undefined {
    if (key.length < 2) return undefined;
    const all = this.#longerThan(key).flatMap((word) => this.words.get(word)!);
    const found = (key.length > 2 ? ["weekday", "month"] : ["weekday"]).flatMap(
      (wanted) => {
        const some = all.filter(({ kind }) => kind === wanted);
        return new Set(some.map(({ value }) => value)).size === 1
          ? some[0]
          : [];
      },
    );
    return found.length > 0 ? found : undefined;
  }

  #lookUp(token: Term): { term: Term; follows: string } {
    let found = this.#alone.get(token);
    if (found) return found;
    const senses = this.words.get(token.key);
    found = {
      term: senses ? term(token.text, token.key, senses) : token,
      follows: this.#follows(token.key),
    };
    if (this.#alone.size >= MAX_TOKENS) this.#alone.clear();
    this.#alone.set(token, found);
    return found;
  }

  /**
   * Returns the last token and the key of the longest phrase that starts at a
   * token.
   */
  #longestFrom(
    tokens: readonly Term[],
    first: number,
    follows: string,
  ): [last: number, key: string] | undefined {
    let longest: [number, string] | undefined;
    let key = tokens[first].key;
    for (
      let at = first;
      (at = nextInPhrase(tokens, at)) > 0 &&
      follows.includes(tokens[at].key[0]);
    ) {
      if (this.words.has(key += tokens[at].key)) longest = [at, key];
      follows = this.#follows(key);
    }
    return longest;
  }

  /** Joins tokens into the longest phrases known, and gives each its senses. */
  terms(tokens: readonly Term[], matchesPrefixes = false): Term[] {
    const terms = tokens.slice();
    let count = 0;
    for (let first = 0; first < tokens.length; first++) {
      let made = tokens[first];
      if (made.senses === UNKNOWN || (made.digits >= 0 && this.#hasDigits)) {
        const alone = this.#lookUp(made);
        const phrase = alone.follows !== "" &&
          this.#longestFrom(tokens, first, alone.follows);
        made = alone.term;
        if (phrase) {
          made = term(
            textOf(tokens.slice(first, phrase[0] + 1)),
            phrase[1],
            this.words.get(phrase[1])!,
          );
          first = phrase[0];
        } else if (matchesPrefixes && made.senses === UNKNOWN) {
          const senses = this.#byStart(made.key);
          if (senses) made = term(made.text, made.key, senses);
        } else if (made.senses.length > 1) {
          made = term(made.text, made.key, made.senses);
        }
      }
      terms[count++] = made;
    }
    if (count < terms.length) terms.length = count;
    return terms;
  }
}
