import { refuse } from "../error.ts";
import { ownLocale } from "../locale.ts";
import { tokenize } from "../normalize.ts";
import { epochOf } from "../options.ts";
import { DAY, timeAt } from "../time.ts";
import { fromWall, toWall, wallClock } from "../zone/wall_clock.ts";
import { optionalZone } from "../zone/zone.ts";
import { findClock } from "./clock.ts";
import { englishDateWords, readNamedDate } from "./named_date.ts";
import { takeNumericDate, type WrittenDate } from "./numeric_date.ts";
import { findPhrase } from "./phrase.ts";
import { type Reading, type ReadOptions, settle } from "./reading.ts";
import { readCommon } from "./shortcuts.ts";
import { readSurroundings } from "./surroundings.ts";

const UNIX = /^@(-?\d+(?:\.\d+)?)$/;
const RELATIVE_DAY = /\b(yesterday|today|tomorrow)\b/i;
const DASHED_DATE = /\b(\d\d?)[-/]([a-z]{3,9})[-/](\d{4}|\d\d)\b:?/i;
const MIDNIGHT = timeAt(0);

/** Whether the text is `date +%r` from a locale without words for am and pm. */
export function hasLostPeriod(input: string, locale?: string): boolean {
  const gap = /(?:^|\d{4} )(?:0[1-9]|1[0-2]):\d\d:\d\d (?:$| [\w+-]+$)/;
  // In the C and American locales, that space is only a space.
  return input.length < 64 && (input.endsWith(" ") || input.includes("  ")) &&
    gap.test(input) &&
    !/^en(-US|$)/.test(ownLocale(locale));
}

function readInstant(text: string, options: ReadOptions): Reading | undefined {
  const seconds = UNIX.exec(text)?.[1];
  if (seconds === undefined && text.toLowerCase() !== "now") return undefined;
  if (Math.abs(Number(seconds)) >= 1e11) {
    refuse("that is too large for Unix seconds; is it milliseconds?");
  }
  const instant = seconds === undefined
    ? epochOf(options.now)
    : Math.floor(Number(`${seconds}e3`));
  return { time: MIDNIGHT, instant };
}

/** Reads one normalized time, with whatever date and zone it carries. */
export function readTime(text: string, options: ReadOptions): Reading {
  const common = readCommon(text, options);
  if (common) return common;
  if (text === "") refuse("it is empty");
  if (text.includes("§")) refuse('"§" does not belong in a time');
  const instant = readInstant(text, options);
  if (instant) return instant;

  const { locale, now, localTimeZone } = options;
  const today = () => wallClock(epochOf(now), optionalZone(localTimeZone));
  const thisYear = () => today().year;
  let rest = text.replace(DASHED_DATE, "$1 $2 $3 ");
  let numericDate: WrittenDate | undefined;
  if (text.length > 7) {
    const taken = takeNumericDate(rest, locale && ownLocale(locale));
    numericDate = taken?.date;
    rest = taken?.rest ?? rest;
  }
  const relative = numericDate ? null : RELATIVE_DAY.exec(rest);
  if (relative) {
    const days = "yesterday today tomorrow".split(" ")
      .indexOf(relative[1].toLowerCase()) - 1;
    numericDate = { candidates: [fromWall(toWall(today()) + days * DAY)] };
    rest = rest.replace(RELATIVE_DAY, "§");
  }

  const dateAlone = /^[\w§ ,.]+$/.test(rest) && !/\d\.\d/.test(rest) &&
    (numericDate || /[a-z]{3}/i.test(rest)) &&
    readNamedDate(tokenize(rest), [englishDateWords], numericDate, thisYear);
  if (dateAlone) {
    if (options.dateAlone) return { time: MIDNIGHT, date: dateAlone };
    refuse("a date alone has no time of day");
  }

  const clock = findPhrase(rest) ?? findClock(rest) ??
    refuse("there is no time in it");
  const around = clock.before || clock.after
    ? readSurroundings(clock, { locale, numericDate, thisYear })
    : {};
  return settle(clock, around, options);
}
