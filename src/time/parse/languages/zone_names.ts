// Recognises the long names of zones in other languages, as programs print
// them. There are too many for a table, so they come from Intl, and only as a
// last resort.
import { ZONE_HINTS } from "../../../data/zone_hints.js";
import { memoize, once, searchTable } from "../../memoize.ts";
import { fragmentsOf, wordKey } from "../../normalize.ts";
import { formatOffset } from "../../zone/offset.ts";
import { runtimeOffset } from "../../zone/offsets.ts";
import { placeOfEntry } from "../../zone/zone.ts";
import { sense, type Term } from "../kinds.ts";
import type { Lexicon } from "../lexicon.ts";
import { UNKNOWN } from "../tokens.ts";
import { newLexicon } from "./mod.ts";

const hintRows = /* @__PURE__ */ once(() =>
  ZONE_HINTS.split("\n").map((row) => `${row} `)
);
const localesHinted = /* @__PURE__ */ searchTable(
  (fragment) =>
    hintRows().filter((row) => row.includes(` ${fragment} `))
      .map((row) => row.slice(0, row.indexOf(" "))),
  () => ZONE_HINTS.split(/[ \n]/),
);

const lexiconWithZones = /* @__PURE__ */ memoize(
  (locale): Lexicon | undefined => {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) {
      return undefined;
    }
    const year = new Date().getUTCFullYear();
    const seasons = [0, 6].map((month) => Date.UTC(year, month, 15));
    const offsets = new Map<string, Set<string>>();
    for (const timeZone of ["UTC", ...Intl.supportedValuesOf("timeZone")]) {
      const format = new Intl.DateTimeFormat(locale, {
        timeZone,
        timeZoneName: "long",
      });
      for (const epoch of seasons) {
        const name = format.formatToParts(epoch).find(({ type }) =>
          type === "timeZoneName"
        )!.value;
        if (/\p{Nd}/u.test(name)) {
          continue;
        }
        offsets.set(
          name,
          (offsets.get(name) ?? new Set<string>()).add(
            formatOffset(runtimeOffset(epoch, timeZone)),
          ),
        );
      }
    }
    const lexicon = newLexicon(locale.split("-")[0], false);
    for (const [name, zones] of offsets) {
      const meanings = [...zones].map((zone) => ({ zone }));
      const entry = {
        name,
        meanings,
        namesakes: [],
        minor: [],
        isAlsoPeriod: false,
        isCommonWord: false,
      };
      lexicon.add(
        wordKey(name),
        sense("zone", 0, {
          place: ({ system }) => placeOfEntry(entry, name, system),
        }),
      );
    }
    return lexicon;
  },
);

/**
 * Yields the languages in which a text may name a zone, the likeliest first,
 * each with its zone names added.
 */
export function* withZoneNames(
  tokens: Term[],
  own: string,
): Generator<Lexicon> {
  const letters = tokens.filter(({ senses }) => senses === UNKNOWN).map((
    { key },
  ) => key).join("");
  const hits = new Map<string, number>();
  for (const fragment of fragmentsOf(letters)) {
    for (const locale of localesHinted(fragment)) {
      hits.set(
        locale,
        (hits.get(locale) ?? 0) +
          (locale.split("-")[0] === own.split("-")[0] ? 100 : 1),
      );
    }
  }
  for (const [locale] of [...hits].sort(([, a], [, b]) => b - a)) {
    const lexicon = lexiconWithZones(locale);
    if (lexicon) yield lexicon;
  }
}
