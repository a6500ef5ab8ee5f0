// A language's words, and how they turn tokens into terms.
import { keyOf } from "../normalize.ts";
import {
  hoursFrom,
  type Kind,
  type Sense,
  sense,
  type Term,
  term,
} from "./kinds.ts";
import { nextInPhrase, textOf, UNKNOWN } from "./tokens.ts";

/** What people say in one language. Lists of words are parted by commas. */
export interface Phrases {
  /** The spellings of 0, 1, 2 and so on. */
  readonly numbers?: readonly string[];
  /** Where a word is in several rows, the first that makes sense of the text wins. */
  readonly words: readonly [kind: Kind, words: string, value?: number][];
  /** Parts of the day by their first and last hour, and some by their day too. */
  readonly periods: readonly [
    words: string,
    first: number,
    last: number,
    days?: number,
  ][];
}

/** The numbers to 59, from the first few, the tens from twenty, and how they join. */
export function spellNumbers(
  first: string,
  tens: string,
  join: (tens: string, unit: string) => string,
): string[] {
  const spelled = first.split(" ").map((spellings) => spellings.split("/"));
  const ofTens = ["", "", ...tens.split(" ")].map((spellings) =>
    spellings.split("/")
  );
  return Array.from({ length: 60 }, (_, value) => {
    const [ten, unit] = [ofTens[Math.floor(value / 10)], value % 10];
    const joined = () =>
      unit === 0
        ? ten
        : ten.flatMap((a) => spelled[unit].map((b) => join(a, b)));
    return (spelled[value] ?? joined()).join();
  });
}

export class Lexicon {
  readonly words: Map<string, Sense[]> = new Map();
  /** Every start of a word, to know when a phrase may go on. */
  readonly #starts = new Set<string>();
  #hasDigits = false;

  add(key: string, added: Sense): void {
    const senses = this.words.get(key) ?? [];
    const at = senses.findIndex(({ kind }) => kind === added.kind);
    const known = senses[at];
    if (at < 0) senses.push(added);
    else if (added.kind === "period") {
      const side = known.side === added.side
        ? known.side
        : known.side && added.side && "either";
      senses[at] = { ...known, side, value: known.value | added.value };
    } else if (known.value !== added.value && added.kind === "day") {
      // Hindi has one word for yesterday and tomorrow.
      senses[at] = sense("unknown");
    }
    this.words.set(key, senses);
    for (let end = 1; end < key.length; end++) {
      this.#starts.add(key.slice(0, end));
    }
    this.#hasDigits ||= key[0] <= "9";
  }

  addPhrases({ numbers = [], words, periods }: Phrases): this {
    const addAll = (list: string, added: Sense) => {
      for (const word of list.split(",")) {
        const key = /^[a-z ]+$/.test(word)
          ? word.replaceAll(" ", "")
          : keyOf(word);
        this.add(key, added);
        if (/[à-ü]/.test(key)) {
          this.add(key.normalize("NFD").replace(/\p{M}/gu, ""), added);
        }
      }
    };
    for (const [kind, list, value] of words) addAll(list, sense(kind, value));
    for (const [list, first, last, days] of periods) {
      addAll(list, { ...sense("period", hoursFrom(first, last)), days });
    }
    numbers.forEach((list, value) => addAll(list, sense("spoken", value)));
    return this;
  }

  /** The month or weekday that a word is the start of; glibc shortens names its own way. */
  #byStart(key: string): Sense[] | undefined {
    if (key.length < 2 || !this.#starts.has(key)) return undefined;
    const all = [...this.words].flatMap(([word, senses]) =>
      word.startsWith(key) ? senses : []
    );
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

  /** Joins tokens into the longest phrases known, and gives each its senses. */
  terms(tokens: readonly Term[], guessesNames = false): Term[] {
    const terms: Term[] = [];
    for (let first = 0; first < tokens.length; first++) {
      const token = tokens[first];
      const isWord = token.senses === UNKNOWN;
      if (!isWord && !(token.key && this.#hasDigits)) {
        terms.push(token);
        continue;
      }
      let [key, last, senses] = [token.key, first, this.words.get(token.key)];
      for (
        let at = first, joined = key;
        this.#starts.has(joined) && (at = nextInPhrase(tokens, at)) > 0;
      ) {
        const longer = this.words.get(joined += tokens[at].key);
        if (longer) [key, last, senses] = [joined, at, longer];
      }
      if (!senses && isWord && guessesNames) senses = this.#byStart(key);
      const text = last === first
        ? token.text
        : textOf(tokens.slice(first, last + 1));
      terms.push(senses ? term(text, key, senses) : token);
      first = last;
    }
    return terms;
  }
}
