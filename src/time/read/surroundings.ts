// Accounts for every word around a clock. None may be dropped: an unknown word
// could be a day period, and twelve hours' error.
import { refuse } from "../error.ts";
import { isNumber, tokenize } from "../normalize.ts";
import { quote } from "../quote.ts";
import type { Clock } from "./clock.ts";
import type { DayPeriod, PeriodFinder } from "./day_period.ts";
import {
  englishDateWords,
  hasYearAndDay,
  isJoiner,
  readNamedDate,
  UNKNOWN_MONTH,
} from "./named_date.ts";
import type { WrittenDate } from "./numeric_date.ts";
import { vocabularies, type ZoneFinder } from "./vocabulary.ts";
import {
  commonZone,
  takeWrittenZone,
  type WrittenZone,
} from "./written_zone.ts";

export interface Surroundings {
  readonly period?: DayPeriod;
  readonly zone?: WrittenZone;
  readonly date?: WrittenDate;
}

export interface Setting {
  readonly locale?: string;
  /** The date that was found in digits, where the text now has a `§`. */
  readonly numericDate?: WrittenDate;
  thisYear(): number;
}

/** The tokens before and after the clock that are still unexplained. */
type Sides = [before: string[], after: string[]];

const LEADING_FILLER = /^(at|kl|klo|klokka|klokkan|klockan|um|om|à|alle|ore)$/i;
const TRAILING_FILLER = /^(o'?clock|h|hs|hrs?|hours|uhr|uur|ч|น|sharp)$/i;
const STRAY = /[^\p{L}\p{M}\d ,.'()[\]§\u05f3\u05f4\u0970\u200c\u200d]/u;
const WEEKDAY_ONLY: WrittenDate = {
  candidates: [],
  doubt: "a weekday alone does not say which date",
};

function tokensOf(side: string, leads: boolean): string[] {
  const text = side.replace(/\bo'? clock\b/i, "oclock")
    .replace(/(?<=[AP]M)(?=[^ -~])/, " ")
    .replace(/(?<=[\p{L}\p{M}])-(?=\p{L})|(?<=§)[-_:]$|(?<=\S) [-–] $/gu, " ");
  const tokens = tokenize(text);
  const stray = STRAY.exec(text) ??
    (leads && tokens.length === 0 && !text.includes("§")
      ? /[^ ()]/.exec(text)
      : null);
  if (stray) refuse(`${quote(stray[0])} does not belong in a time`);
  return tokens;
}

function takePeriod(sides: Sides, find: PeriodFinder): DayPeriod | undefined {
  for (let length = 5; length > 0; length--) {
    for (const leads of [false, true]) {
      const tokens = sides[leads ? 0 : 1];
      if (length > tokens.length) continue;
      const start = leads
        ? tokens.length - length
        : Number(TRAILING_FILLER.test(tokens[0]));
      const run = tokens.slice(start, start + length);
      if (run.length < length || run.some(isNumber)) continue;
      const word = run.join(" ");
      const meanings = find(word, leads);
      if (meanings.length === 0) continue;
      tokens.splice(start, length);
      return { word, meanings };
    }
  }
}

/** Takes out the longest run of words that names a zone. */
function takeZone(
  sides: Sides,
  find: ZoneFinder,
  longest: number,
): WrittenZone | undefined {
  for (let length = longest; length > 0; length--) {
    for (const tokens of sides.toReversed()) {
      for (let start = 0; start + length <= tokens.length; start++) {
        const run = tokens.slice(start, start + length);
        const zone = run.some(isNumber) ? undefined : find(run.join(" "));
        if (!zone) continue;
        tokens.splice(start, length);
        return zone;
      }
    }
  }
}

function withoutFillers([before, after]: Sides): Sides {
  return [
    before.filter((token) => !LEADING_FILLER.test(token)),
    after.filter((token, i) => i > 0 || !TRAILING_FILLER.test(token)),
  ];
}

/** Which side holds the day of the month; the other may hold only a year. */
function dateSideOf(sides: Sides, clock: Clock): 0 | 1 {
  const hasDay = sides[1].some((token) => isNumber(token) && token.length <= 2);
  return hasDay || clock.after.includes("§") ? 1 : 0;
}

/**
 * date(1) speaks languages that Intl does not. Its unknown words are safe as
 * names of days and months, unless one stands where a day period would.
 */
function isSafeToSkip(sides: Sides, clock: Clock, hasPeriod: boolean): boolean {
  const side = dateSideOf(sides, clock);
  const other = sides[1 - side];
  if (!other.every(isNumber)) return false;
  const neighbour = side === 0 ? sides[0].at(-1) : sides[1][0];
  const monthBeforeClock = side === 0 && other.length === 1 &&
    isNumber(sides[0].at(-2) ?? "");
  return hasPeriod || clock.hour > 12 || clock.hour === 0 || !neighbour ||
    isNumber(neighbour) ||
    monthBeforeClock || (side === 0 && /[,§)]\.? *$/.test(clock.before));
}

/** Explains the text on both sides of a clock, or refuses it. */
export function readSurroundings(clock: Clock, setting: Setting): Surroundings {
  const { numericDate, locale, thisYear } = setting;
  const taken = takeWrittenZone(clock, numericDate !== undefined);
  const all: Sides = [
    tokensOf(taken.before, true),
    tokensOf(taken.after, false),
  ];
  const fromProgram = clock.second !== undefined;
  const fromMail = /^(\w{3}, )?\d\d? \w{3} \d{2,4} $/.test(clock.before);

  let written = taken.zone;
  // In Finnish, UTC is only the start of its own long name.
  const common = /utc-\p{L}/iu.test(taken.after)
    ? undefined
    : takeZone(all, (word) => commonZone(word, fromProgram, fromMail), 1);
  if (common?.offset && written.offset && common.offset !== written.offset) {
    refuse("it names two zones");
  }
  // With Z, RFC 9557 gives the time in UTC whatever zone follows in brackets.
  if (common?.offset) written = common;
  else if (!written.offset && !written.named) written = common ?? written;
  const hasZone = Boolean(written.offset ?? written.named);

  let unexplained = all;
  let period: DayPeriod | undefined;
  const explained = (date?: WrittenDate, zone?: WrittenZone) => ({
    period,
    date,
    zone: hasZone ? written : zone,
  });
  for (const words of vocabularies(all.join(), locale, written, fromProgram)) {
    let sides: Sides = [[...all[0]], [...all[1]]];
    const zone = words.zone && takeZone(sides, words.zone, 12);
    if (words.zone && !zone) continue;
    period = takePeriod(sides, words.period);
    sides = withoutFillers(sides);
    const tokens = sides.flat();
    if (tokens.length === 0) return explained(numericDate, zone);
    if (!words.zone) unexplained = sides;

    // Across the clock from the date, a name could well be a day period.
    const strays = sides[1 - dateSideOf(sides, clock)].filter((t) =>
      !isNumber(t)
    );
    const dictionaries = words.dates.filter((lookUp) =>
      lookUp === englishDateWords ||
      strays.every((word) => isJoiner(lookUp(word)))
    );
    const date = readNamedDate(tokens, dictionaries, numericDate, thisYear);
    if (date) return explained(date, zone);
    if (
      !numericDate && !clock.bare && tokens.length === 1 &&
      words.dates.length <= 2 &&
      dictionaries.some((lookUp) => lookUp(tokens[0])?.weekday !== undefined) &&
      tokens[0].length > 2
    ) return explained(WEEKDAY_ONLY, zone);
  }

  const tokens = unexplained.flat();
  const complete = numericDate ? !tokens.some(isNumber) : hasYearAndDay(tokens);
  if (
    fromProgram && hasZone && complete &&
    isSafeToSkip(unexplained, clock, period !== undefined)
  ) return explained(numericDate ?? UNKNOWN_MONTH);

  const unknown = [...unexplained[1], ...unexplained[0].toReversed()]
    .find((token) => !isNumber(token) && !englishDateWords(token));
  return refuse(
    unknown
      ? `${quote(unknown)} is not a known day period, zone or date word`
      : `${quote(tokens.join(" "))} is left over, and is not a whole date`,
  );
}
