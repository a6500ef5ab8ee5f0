// Finds the names of zones among the words that a language does not know.
import { fail } from "../error.ts";
import { memoize } from "../memoize.ts";
import { placeKey } from "../normalize.ts";
import { quote } from "../quote.ts";
import {
  findPlaceEntry,
  ORDINARY_WORDS,
  type PlaceEntry,
} from "../zone/places.ts";
import { narrowToRegion, placeOfEntry } from "../zone/zone.ts";
import { sense, type Term, term } from "./kinds.ts";
import { nextInPhrase, textOf, UNKNOWN } from "./tokens.ts";

const plainKey = /* @__PURE__ */ memoize(placeKey);
const MAX_KEY_LENGTH = 50;
const ABBREVIATION = /^([A-Z]{1,3}[SD]T|[CEW][AE]T)$/;

const isWord = ({ key, digits }: Term) => key !== "" && digits < 0;

function zoneTerm(entry: PlaceEntry, typed: string): Term {
  // An ambiguous abbreviation is not an error yet, because the time may be
  // drawn as written.
  const isAbbreviation = entry.meanings[0].observedIn !== undefined;
  return term(typed, "", [
    sense("zone", isAbbreviation ? 0 : 1, {
      place: (system) => placeOfEntry(entry, typed, system),
    }),
  ]);
}

const entryOfWord = /* @__PURE__ */ memoize((word) =>
  findPlaceEntry(placeKey(word))
);
const termOfWord = /* @__PURE__ */ memoize((typed) =>
  zoneTerm(entryOfWord(typed)!, typed)
);

interface Found {
  readonly last: number;
  readonly entry: PlaceEntry;
}

function longestFrom(terms: readonly Term[], first: number): Found | undefined {
  if (first < 0 || !isWord(terms[first])) return undefined;
  const alone = entryOfWord(terms[first].text);
  let found = alone && { last: first, entry: alone };
  let key = plainKey(terms[first].key);
  for (
    let last = first;
    key.length < MAX_KEY_LENGTH && (last = nextInPhrase(terms, last)) > 0 &&
    isWord(terms[last]);
  ) {
    const entry = findPlaceEntry(key += plainKey(terms[last].key));
    // The words of "3a ET" must not be joined into the zone AET.
    const isSplitWord = key.length < 6 && !entry?.name.includes(" ") &&
      textOf(terms.slice(first, last)).includes(" ");
    if (entry && !isSplitWord) found = { last, entry };
  }
  return found;
}

/**
 * Matches a place together with the country or state after it, if there is one.
 */
function qualifiedFrom(
  terms: readonly Term[],
  first: number,
): Found | undefined {
  const city = longestFrom(terms, first);
  const region = city && longestFrom(terms, nextInPhrase(terms, city.last));
  const entry = region && narrowToRegion(city.entry, region.entry);
  return entry ? { last: region.last, entry } : city;
}

/** "3:52 aft" is the afternoon in Canada, but "3pm sf" can only be a place. */
function mayBePeriod(terms: readonly Term[], first: number): boolean {
  const rulesOutPeriod = ({ sense }: Term) =>
    sense.kind === "meridiem" || sense.kind === "in" || sense.kind === "to";
  return !terms.slice(0, first).some(rulesOutPeriod);
}

export function unknownAbbreviation({ text, key }: Term): Term | undefined {
  if (!/^[A-Z]{2,4}T$/.test(text)) return undefined;
  const place = () =>
    fail(`the zone ${quote(text)} is unknown; give a city or an offset`);
  const kind = ABBREVIATION.test(text)
    ? "zone"
    : text.length === 3
    ? "looksLikeZone"
    : undefined;
  return kind && term(text, key, [sense(kind, 0, { place })]);
}

/** A name may start with words that the language knows: "La Paz", "St Louis". */
export function withPlaces(terms: Term[]): Term[] {
  let lastUnknown = terms.length - 1;
  while (lastUnknown >= 0 && terms[lastUnknown].senses !== UNKNOWN) {
    lastUnknown--;
  }
  for (let first = 0; first <= lastUnknown; first++) {
    if (!isWord(terms[first])) continue;
    const found = qualifiedFrom(terms, first);
    if (!found && terms[first].senses !== UNKNOWN) continue;
    const span = terms.slice(first, (found?.last ?? first) + 1);
    if (!span.some(({ senses }) => senses === UNKNOWN)) continue;
    const typed = textOf(span);
    const isAmbiguous = found &&
      (ORDINARY_WORDS.test(typed) ||
        (found.entry.isAlsoPeriod && mayBePeriod(terms, first)));
    if (!found || (isAmbiguous && typed !== typed.toUpperCase())) {
      terms[first] = unknownAbbreviation(span[0]) ?? span[0];
    } else if (span.length === 1) terms[first] = termOfWord(typed);
    else {
      terms.splice(first, span.length, zoneTerm(found.entry, typed));
      lastUnknown -= span.length - 1;
    }
  }
  return terms;
}
