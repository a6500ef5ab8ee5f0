import { refuse } from "../error.ts";
import { isSupported, wallFormat } from "../locales.ts";
import { memoize } from "../memoize.ts";
import { keyOf } from "../normalize.ts";
import { quote } from "../quote.ts";
import { HOUR, MINUTE } from "../time.ts";

/** A set of hours, with bit `h` for the hour `h`. */
export type Hours = number;

/** A word such as "pm", and what each locale that knows it means by it. */
export interface DayPeriod {
  readonly word: string;
  readonly meanings: readonly Hours[];
}

interface Lesson {
  hours: Hours;
  /** Whether the locale prints it before the digits. */
  leads: boolean;
}

function span(first: number, last: number): Hours {
  let hours = 0;
  for (let hour = first; hour <= last; hour++) hours |= 1 << hour % 24;
  return hours;
}

const AM: Hours = span(0, 11);
const PM: Hours = span(12, 23);

const ENGLISH = new Map<string, Hours>([
  ["am", AM],
  ["pm", PM],
  ["a", AM],
  ["p", PM],
  ["morning", AM],
  ["afternoon", span(12, 19)],
  ["evening", span(15, 23)],
  ["night", span(18, 29)],
  ["tonight", span(17, 28)],
  ["noon", span(12, 12)],
  ["midday", span(12, 12)],
  ["midnight", span(0, 0)],
]);

// What date(1) prints in glibc locales whose words Intl does not have.
const GLIBC: Record<string, [am: string, pm: string]> = {
  aa: ["saaku", "carra"],
  gd: ["m", "f"],
  is: ["fh", "eh"],
  om: ["wd", "wb"],
  so: ["subaxnimo", "galabnimo"],
  sq: ["pd", "md"],
  tcy: ["ಕಾಂಡೆ", "ಬಯ್ಯ"],
};

export const GLIBC_LANGUAGES: readonly string[] = Object.keys(GLIBC);

const lessonsOf = memoize((locale) => {
  const lessons = new Map<string, Lesson>();
  GLIBC[locale.split("-")[0]]?.forEach((word, half) =>
    lessons.set(word, { hours: half ? PM : AM, leads: false })
  );
  if (!isSupported(locale)) return lessons;

  const learn = (format: Intl.DateTimeFormat, wall: number, hours: Hours) => {
    const parts = format.formatToParts(wall);
    const at = parts.findIndex(({ type }) => type === "dayPeriod");
    if (at < 0) return;
    const key = keyOf(parts[at].value);
    lessons.set(key, {
      hours: hours | (lessons.get(key)?.hours ?? 0),
      leads: at < parts.findIndex(({ type }) => type === "hour"),
    });
  };
  const clock = { hour: "numeric", minute: "numeric", hour12: true } as const;
  const halves = wallFormat(locale, clock);
  learn(halves, 3 * HOUR, AM);
  learn(halves, 15 * HOUR, PM);
  for (
    const options of [
      { timeStyle: "short", hour12: true },
      { ...clock, dayPeriod: "narrow" },
      { ...clock, dayPeriod: "short" },
      { ...clock, dayPeriod: "long" },
    ] as const
  ) {
    const format = wallFormat(locale, options);
    learn(format, 12 * HOUR, 1 << 12);
    for (let hour = 0; hour < 24; hour++) {
      learn(format, hour * HOUR + 30 * MINUTE, 1 << hour);
    }
  }
  return lessons;
});

/** Looks a word up; `leads` says that it stands before the digits. */
export type PeriodFinder = (word: string, leads: boolean) => Hours[];

function englishPeriod(key: string, leads: boolean): Hours[] {
  const hours = ENGLISH.get(key.replace(/^(inthe|at|this)(?=[a-z]{4})/, ""));
  return hours && !(leads && key.length === 1) ? [hours] : [];
}

/** Needs no Intl. A lone "a" is left out: in Afrikaans it is the evening. */
export const findEnglishPeriod: (word: string) => Hours[] = memoize((word) =>
  word.length > 1 ? englishPeriod(keyOf(word), false) : []
);

/** Knows the words of the user's locale, and warily those of the others. */
export function periodFinder(own: string, others: string[]): PeriodFinder {
  return (word, leads) => {
    const plain = findEnglishPeriod(word);
    if (plain.length > 0) return plain;
    const key = keyOf(word);
    const short = /^[a-z]{1,3}$/.test(key);
    const known = lessonsOf(own).get(key);
    // Czech "v" is evening after the digits, but "at" before them.
    const fits = known &&
      (!short || known.leads === leads || [AM, PM].includes(known.hours));
    if (fits) return [known.hours];
    const english = englishPeriod(key, leads);
    if (english.length > 0) return english;
    // A stray letter or two is a day period somewhere; ask for more evidence.
    if (/^[\p{sc=Latin}\p{sc=Cyrillic}]$/u.test(key)) return [];
    return others.flatMap((locale) => lessonsOf(locale).get(key) ?? [])
      .filter((lesson) => !short || lesson.leads === leads)
      .map(({ hours }) => hours);
  };
}

/** People stretch "evening" past the hours that Intl gives it, but not "pm". */
function stretch(hours: Hours): Hours {
  if (hours === AM || hours === PM || hours === 1 || hours === 1 << 12) {
    return hours;
  }
  const turn = (by: number) => (hours << by | hours >>> 24 - by) & span(0, 23);
  const halves = (hours & AM ? AM : 0) | (hours & PM ? PM : 0);
  return (hours | turn(1) | turn(2) | turn(22) | turn(23)) & halves;
}

/** The hour of the day that a written hour and its day period mean. */
export function applyPeriod(hour: number, period: DayPeriod): number {
  const { meanings } = period;
  if (meanings.length === 1 && hour >= 1 && hour <= 12) {
    const early = meanings[0] >> hour % 12 & 1;
    const late = meanings[0] >> hour % 12 + 12 & 1;
    if (early !== late) return hour % 12 + late * 12;
  }
  // Where half days count from 0, as in Japan, 0:30 pm is 12:30.
  const candidates = hour <= 12 ? [hour % 12, hour % 12 + 12] : [hour % 24];
  const fitting = (meanings: readonly Hours[]) =>
    candidates.filter((hour) => meanings.some((hours) => hours >> hour & 1));
  let fits = fitting(meanings);
  if (fits.length === 0) fits = fitting(meanings.map(stretch));
  if (fits.length === 1) return fits[0];
  return refuse(
    fits.length === 0
      ? `the hour ${hour} contradicts ${quote(period.word)}`
      : `${quote(period.word)} could mean ${fits[0]} or ${fits[1]} o'clock; ` +
        "name the locale (--locale), or write am or pm",
  );
}
