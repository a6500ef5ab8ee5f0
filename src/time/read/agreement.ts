// Chooses among the readings of the languages that know a text's words.
import { refuse } from "../error.ts";
import { sinceMidnight } from "../time.ts";
import type { Attempt } from "./attempt.ts";
import { isWidespread, PHRASES } from "./languages/mod.ts";
import type { Reading } from "./reading.ts";
import { fitsExactly } from "./settle_time.ts";
import { possibleDate } from "./written_date.ts";

function preferring<T>(all: T[], isBetter: (each: T) => unknown): T[] {
  return all.some(isBetter) ? all.filter(isBetter) : all;
}

/** "Once" alone does not show that a text is Spanish, nor a stray word that it names a day in Embu. */
function showsLanguage(
  { terms, draft }: Attempt,
  language: string,
  isAllEnglish: boolean,
): boolean {
  // "mar 7 mar 2026" is all English words, but "to 9:30" is no Danish Thursday.
  if (isAllEnglish) {
    return draft.periods.some(({ sense }) => sense.kind === "period") ||
      (isWidespread(language) && Boolean(draft.date ?? draft.named?.year));
  }
  if (terms.length === 1 && terms[0].sense.kind === "spoken") return false;
  return isWidespread(language) ||
    (draft.weekday ?? draft.days) === undefined ||
    Boolean(draft.date ?? draft.named);
}

/** The one reading of several languages; refuses if they tell different times. */
export function agreed(
  attempts: Attempt[],
  languages: string[],
  isAllEnglish: boolean,
): Reading | undefined {
  // A word in a day period's place is taken for one, unless a major language has it.
  const counts = (each: Attempt) =>
    each.draft.periods.length > 0 ||
    (PHRASES[languages[attempts.indexOf(each)]] &&
      each.terms.some(({ text }) => text !== text.toUpperCase()));
  const read = attempts.filter((each, i) =>
    each.reading && showsLanguage(each, languages[i], isAllEnglish)
  );
  const likely = preferring(
    preferring(read, counts),
    ({ draft }) => fitsExactly(draft),
  );
  const readings = preferring(
    likely,
    (each) => isWidespread(languages[attempts.indexOf(each)]),
  )
    .map(({ reading }) => reading!);
  const meaningOf = ({ time, date }: Reading) =>
    JSON.stringify([time, date?.candidates]);
  const rare = likely.find(({ reading }) =>
    !readings.map(meaningOf).includes(meaningOf(reading!))
  );
  if (rare) {
    const message = `its words mean another time in the language ${
      languages[attempts.indexOf(rare)]
    }; name the locale (--locale)`;
    for (const { warnings } of readings) {
      warnings.push({ kind: "language", message });
    }
  }
  if (
    new Set(
      readings.map(({ time, shifts }) =>
        JSON.stringify([sinceMidnight(time), shifts])
      ),
    ).size > 1
  ) {
    refuse(
      "its words mean different times in different languages; name the locale (--locale), or write am or pm",
    );
  }
  const dated = readings.filter(({ date }) => date?.candidates[0]);
  const best = preferring(dated, ({ warnings }) => warnings.length === 0);
  if (best.length < 2 || best[0].date!.doubt) return best[0] ?? readings[0];
  const days = best.flatMap(({ date }) => date!.candidates);
  const doubt =
    "the date differs between languages; name the locale (--locale)";
  return {
    ...best[0],
    date: { ...best[0].date, ...possibleDate(days, doubt) },
  };
}
