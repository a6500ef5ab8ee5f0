// The words in a log's stamps, as the one reader knows them.
import { tryParse } from "../time/error.ts";
import { resolveLocale } from "../time/locale.ts";
import { memoize } from "../time/memoize.ts";
import { parseMonthName, valuesOfWord } from "../time/parse/day_words.ts";
import type { Kind } from "../time/parse/kinds.ts";
import { runtimeZone } from "../time/system.ts";
import { parseOffset } from "../time/zone/offset.ts";
import { findPlaceEntry, ORDINARY_WORDS } from "../time/zone/places.ts";
import { resolvePlace } from "../time/zone/zone.ts";

export const SURE_ZONES =
  "[ECMP][SD]T|CES?T|EES?T|BST|IST|MSK|JST|KST|A[ECW][SD]T|NZ[SD]T";
/** Other abbreviations are zones only if all lines have one. */
const SURE = new RegExp(`^(${SURE_ZONES})$`);

export class StampWords {
  readonly #locale: string;

  constructor(locale?: string) {
    this.#locale = resolveLocale(locale);
  }

  /** From 1; 0 if it is no month. */
  readonly month: (word: string) => number = memoize((word) =>
    parseMonthName(word, this.#locale)
  );

  /** The hours of a part of the day, as bits; 0 if it is none. */
  readonly period: (word: string) => number = memoize((word) =>
    valuesOfWord(word, ["period", "meridiem"], this.#locale).reduce(
      (a, b) => a | b,
      0,
    )
  );

  /** Whether it may stand between a date and its time, like a weekday or "at". */
  readonly joins: (word: string) => boolean = memoize((word) =>
    [["weekday"], ["at", "joiner"]].some((kinds) =>
      valuesOfWord(word, kinds as Kind[], this.#locale).length === 1
    )
  );
}

export interface Abbreviation {
  /** `NaN` if it has several meanings. */
  readonly offset: number;
  readonly isSure: boolean;
  /** It has several meanings, and none is the local zone. */
  readonly isDoubtful: boolean;
}

export const abbreviation: (word: string) => Abbreviation | undefined = memoize(
  (word) => {
    if (/^(Z|UTC?|GMT)$/.test(word)) {
      return { offset: 0, isSure: true, isDoubtful: false };
    }
    const entry = word.length > 2 && !ORDINARY_WORDS.test(word)
      ? findPlaceEntry(word.toLowerCase())
      : undefined;
    if (entry?.name !== word || !entry.meanings[0].observedIn) return undefined;
    const isSole = entry.meanings.length === 1;
    return {
      offset: isSole ? parseOffset(entry.meanings[0].zone)! : NaN,
      isSure: SURE.test(word),
      isDoubtful: !isSole &&
        !entry.meanings.some(({ observedIn }) => observedIn === runtimeZone()),
    };
  },
);

/** How the names of zones start, as a pattern. */
export const REGIONS =
  "Africa|America|Antarctica|Asia|Atlantic|Australia|Canada|Etc|Europe|Indian|Pacific|US";
export const IDENTIFIER: RegExp = new RegExp(`^(${REGIONS})/`);

export const identifier: (name: string) => string | undefined = memoize((
  name,
) =>
  IDENTIFIER.test(name) ? tryParse(() => resolvePlace(name).zone) : undefined
);
