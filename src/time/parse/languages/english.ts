import { MONTHS, WEEKDAYS } from "../../english.ts";
import type { Kind } from "../kinds.ts";
import type { Phrases } from "../lexicon.ts";
import { AM, PM } from "../resolve_time.ts";

/**
 * Returns a row for each name, with its abbreviations of three letters or more.
 */
function shortened(
  kind: Kind,
  names: readonly string[],
  first: number,
): Phrases["words"] {
  return names.map((
    name,
    i,
  ) => [
    kind,
    Array.from(name.slice(2), (_, more) => name.slice(0, 3 + more)).join(),
    first + i,
  ]);
}

/**
 * The words that count in every language, because programs print them and
 * people mix them in.
 */
export const everywherePhrases = (): Phrases => ({
  words: [
    ["meridiem", "am", AM],
    ["meridiem", "pm", PM],
    ["letter", "a", AM],
    ["letter", "p", PM],
    ["oclock", "h, hs, hr, hrs, u, uhr, uur, ч"],
    ["minutes", "m, min, mins"],
    ["seconds", "s, sec, secs"],
    ["at", "at, kl, klo, klokka, klokkan, klockan"],
    [
      "utc",
      "z, utc, gmt, ut, zulu, universal time, coordinated universal time",
    ],
    ["isoTime", "t"],
    ["isoWeek", "w"],
    ...shortened("weekday", WEEKDAYS, 0),
    ...shortened("month", MONTHS, 1),
  ],
  periods: [],
});

export const englishPhrases = (): Phrases => ({
  words: [
    ["named", "noon, midday", 12],
    ["named", "midnight", 0],
    ["oclock", "oclock, hours"],
    ["oh", "oh, o, zero"],
    ["one", "a, an"],
    ["share", "quarter", 15],
    ["share", "half", 30],
    ["share", "three quarters", 45],
    ["past", "past, after"],
    ["to", "to, til, till, before"],
    ["joiner", "the, of"],
    ["to", "of"],
    ["and", "and"],
    ["at", "by"],
    [
      "about",
      "about, around, approx, approximately, roughly, ish, sharp, exactly",
    ],
    ["named", "noonish", 12],
    ["day", "the day before yesterday, day before yesterday", -2],
    ["day", "yesterday", -1],
    ["day", "today", 0],
    ["day", "tomorrow, tmrw, tmr", 1],
    ["day", "the day after tomorrow, day after tomorrow", 2],
    ["weekday", "weds", 3],
    ["which", "last, this past", -1],
    ["which", "this, coming, this coming", 0],
    ["which", "next", 1],
    ["week", "last week", -1],
    ["week", "this week", 0],
    ["week", "next week", 1],
    ["ordinal", "st, nd, rd, th"],
    ["on", "on"],
    ["now", "now, right now"],
    ["in", "in"],
    ["later", "from now, later, hence"],
    ["ago", "ago"],
    ["timeWord", "time"],
    ["now", "time, the time, current time, time now, what time is it"],
    ["local", "local, my time"],
    ["holiday", "new year, new years, new years day", 101],
    ["holiday", "halloween", 1031],
    ["holiday", "christmas eve, xmas eve", 1224],
    ["holiday", "christmas, christmas day, xmas", 1225],
    ["holiday", "new years eve, nye", 1231],
    [
      "holiday",
      "easter, easter sunday, easter monday, good friday, thanksgiving, thanksgiving day",
    ],
    ["holiday", "eod, cob, end of day"],
  ],
  periods: [
    ["morning, in the morning", 0, 11],
    ["midnight", 0, 2],
    ["lunchtime, at lunchtime", 11, 14],
    ["afternoon, in the afternoon", 12, 19],
    ["evening, in the evening", 15, 23],
    ["night, at night", 18, 29],
    ["in the night", 17, 29],
    ["this morning", 0, 11, 0],
    ["this afternoon", 12, 19, 0],
    ["this evening", 15, 24, 0],
    ["tonight, tonite", 17, 28, 0],
    ["last night, yesterday night", 17, 28, -1],
    ["tomorrow night", 17, 28, 1],
  ],
});
