// Finds the names of zones among the words that a language does not know.
import { refuse } from "../error.ts";
import { placeKey } from "../normalize.ts";
import { quote } from "../quote.ts";
import { type Entry, findEntry } from "../zone/places.ts";
import { narrowed, placeOf } from "../zone/zone.ts";
import { type Sense, type Term, term } from "./kinds.ts";
import { nextInPhrase, textOf, UNKNOWN } from "./tokens.ts";

const MOST_WORDS = 7;
const ABBREVIATION = /^([A-Z]{1,3}[SD]T|[CEW][AE]T)$/;

/** These stand for zones only in capitals. */
const ORDINARY_WORDS =
  /^(act|art|bot|cast|chat|cot|east|get|hat|lint|mart|mut|nut|pet|ret|tot|vet)$/i;

const isWord = ({ key }: Term) => key > "9\uffff";

function zoneSense(entry: Entry, typed: string): Sense {
  const place = () => placeOf(entry, typed);
  // An abbreviation may be drawn as written, whatever it stands for.
  const isAbbreviation = entry.meanings[0].keptIn !== undefined;
  return { kind: "zone", value: isAbbreviation ? 0 : 1, place };
}

interface Found {
  readonly last: number;
  readonly entry: Entry;
}

function longestFrom(terms: readonly Term[], first: number): Found | undefined {
  let found: Found | undefined;
  let key = "";
  for (
    let last = first, count = 0;
    last >= 0 && isWord(terms[last]) && count < MOST_WORDS;
    count++
  ) {
    const { key: word } = terms[last];
    const entry = findEntry(
      key += /^[a-z]+$/.test(word) ? word : placeKey(word),
    );
    // "3a ET" is not in AET.
    const isTorn = key.length < 6 && count > 0 && !entry?.name.includes(" ") &&
      textOf(terms.slice(first, last)).includes(" ");
    if (entry && !isTorn) found = { last, entry };
    last = nextInPhrase(terms, last);
  }
  return found;
}

/** The same with the country or state after it, if there is one. */
function qualifiedFrom(
  terms: readonly Term[],
  first: number,
): Found | undefined {
  const city = longestFrom(terms, first);
  const region = city && longestFrom(terms, nextInPhrase(terms, city.last));
  const entry = region && narrowed(city.entry, region.entry);
  return entry ? { last: region.last, entry } : city;
}

/** "3:52 aft" is the afternoon in Canada, but "3pm sf" can only be a place. */
function mayBePeriod(terms: readonly Term[], first: number): boolean {
  const isSettled = ({ sense }: Term) =>
    sense.kind === "meridiem" || sense.kind === "in" || sense.kind === "to";
  return !terms.slice(0, first).some(isSettled);
}

function unlisted({ text, key }: Term): Term | undefined {
  if (!/^[A-Z]{2,4}T$/.test(text)) return undefined;
  const place = () =>
    refuse(`the zone ${quote(text)} is unknown; give a city or an offset`);
  const kind = ABBREVIATION.test(text)
    ? "zone"
    : text.length === 3
    ? "looksLikeZone"
    : undefined;
  return kind && term(text, key, [{ kind, value: 0, place }]);
}

/** A name may start with words that the language knows: "La Paz", "St Louis". */
export function withPlaces(terms: Term[]): Term[] {
  let lastUnknown = terms.findLastIndex(({ senses }) => senses === UNKNOWN);
  for (let first = 0; first <= lastUnknown; first++) {
    if (!isWord(terms[first])) continue;
    const found = qualifiedFrom(terms, first);
    const span = terms.slice(first, (found?.last ?? first) + 1);
    if (!span.some(({ senses }) => senses === UNKNOWN)) continue;
    const typed = textOf(span);
    const isPlace = found && (typed === typed.toUpperCase() ||
      !(ORDINARY_WORDS.test(typed) ||
        (found.entry.isAlsoPeriod && mayBePeriod(terms, first))));
    const made = isPlace
      ? term(typed, "", [zoneSense(found.entry, typed)])
      : unlisted(span[0]);
    if (!made) continue;
    terms.splice(first, isPlace ? span.length : 1, made);
    lastUnknown -= isPlace ? span.length - 1 : 0;
  }
  return terms;
}
