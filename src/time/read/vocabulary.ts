import { ownLocale } from "../locale.ts";
import { localesWriting } from "../locales.ts";
import { keyOf } from "../normalize.ts";
import { findZone } from "../zone/zone.ts";
import {
  abbreviations,
  longZoneNames,
  nearZoneNames,
  offsetWord,
  shortZoneNames,
} from "../zone/zone_names.ts";
import {
  findEnglishPeriod,
  GLIBC_LANGUAGES,
  type PeriodFinder,
  periodFinder,
} from "./day_period.ts";
import { type DateWords, dateWordsOf, englishDateWords } from "./named_date.ts";
import { namedZone, type WrittenZone } from "./written_zone.ts";

export type ZoneFinder = (phrase: string) => WrittenZone | undefined;

/** One set of words with which to try to explain a text. */
export interface Vocabulary {
  readonly period: PeriodFinder;
  readonly dates: DateWords[];
  readonly zone?: ZoneFinder;
}

const findCity: ZoneFinder = (phrase) => {
  const zone = findZone(phrase);
  return zone ? { named: () => zone } : undefined;
};

function* localZoneFinders(
  own: string,
  anyPeriod: () => PeriodFinder,
): Generator<ZoneFinder> {
  yield findCity;
  yield (phrase) =>
    namedZone(phrase, [longZoneNames("en"), longZoneNames(own)]);
  yield (phrase) => {
    const zone = namedZone(phrase, [abbreviations(), shortZoneNames(own)]);
    // "aft" is a zone in India and the afternoon in Canada.
    const doubtful = zone && phrase !== phrase.toUpperCase() &&
      anyPeriod()(phrase, false).length > 0;
    return doubtful ? undefined : zone;
  };
}

// Learning every zone in a language is slow, so languages take turns.
function* foreignZoneFinders(locales: string[]): Generator<ZoneFinder> {
  const kinds = [
    [longZoneNames, /.{9}|[^ -~]/],
    [shortZoneNames, /^\p{Lu}{2,6}$|[^ -~]/u],
  ] as const;
  for (const [names, shape] of kinds) {
    for (const locale of locales) {
      yield (phrase) =>
        shape.test(phrase) ? namedZone(phrase, [names(locale)]) : undefined;
    }
  }
}

/**
 * English, then the user's locale, then all others: from free to costly, and
 * so that the user's locale decides a word that has several meanings.
 */
export function* vocabularies(
  text: string,
  locale: string | undefined,
  written: WrittenZone,
  fromProgram: boolean,
): Generator<Vocabulary> {
  yield { period: findEnglishPeriod, dates: [englishDateWords] };
  const own = ownLocale(locale);
  const anyPeriod = () =>
    periodFinder(own, [...localesWriting(text), ...GLIBC_LANGUAGES]);
  for (const everywhere of [false, true]) {
    const locales = everywhere ? localesWriting(text) : [own];
    const period = everywhere ? anyPeriod() : periodFinder(own, []);
    yield { period, dates: [englishDateWords] };
    // Lazy, as a time without a date never looks a word up in them.
    const dates = locales.map((each): DateWords => (word) =>
      dateWordsOf(each)(word)
    );
    yield { period, dates };

    const using = (zone: ZoneFinder) => ({
      period,
      dates: everywhere ? dates : [englishDateWords, ...dates],
      zone,
    });
    if (written.offset) {
      const words = new Set(locales.map(offsetWord));
      yield using((phrase) => words.has(keyOf(phrase)) ? {} : undefined);
    } else if (!written.named) {
      yield using((phrase) => namedZone(phrase, locales.map(nearZoneNames)));
      const finders = !everywhere
        ? localZoneFinders(own, anyPeriod)
        : fromProgram
        ? foreignZoneFinders(locales)
        : [];
      for (const finder of finders) yield using(finder);
    }
  }
}
