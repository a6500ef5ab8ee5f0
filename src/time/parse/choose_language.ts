// Chooses among the results of the languages that know a text's words.
import { fail } from "../error.ts";
import { millisecondsOfDay } from "../time.ts";
import type { Attempt } from "./attempt.ts";
import type { Draft } from "./draft.ts";
import type { Term } from "./kinds.ts";
import { english, isWidespread, PHRASES } from "./languages/mod.ts";
import { fitsExactly } from "./resolve_time.ts";
import type { ParseResult } from "./result.ts";
import { dateFromCandidates } from "./written_date.ts";

function preferMatching<T>(all: T[], isBetter: (each: T) => unknown): T[] {
  return all.some(isBetter) ? all.filter(isBetter) : all;
}

/** In "3pm man" and "15:00 VIE", one short word is no sign of Danish or Spanish, unless a date confirms it. */
function hasOnlyShortWeekday(terms: readonly Term[], draft: Draft): boolean {
  const foreign = terms.filter(({ key, digits, sense }) => {
    const known = english().words.get(key);
    // "Uhr" counts in every language, but is still a sign of German.
    return key !== "" && digits < 0 &&
      (!known?.some(({ kind }) => kind === sense.kind) ||
        /^(uhr|uur|kl|h$)/.test(key));
  });
  return !draft.date && !draft.named && foreign.length === 1 &&
    foreign[0].sense.kind === "weekday" && /^[a-z]{1,4}$/.test(foreign[0].key);
}

/**
 * Whether a result is good evidence for its language. "Once" alone does not
 * show that a text is Spanish, and one short word does not show that it has a
 * weekday in a rare language.
 */
function isEvidenceOfLanguage(
  { terms, draft }: Attempt,
  language: string,
  isAllEnglish: boolean,
): boolean {
  // "mar 7 mar 2026" is Spanish although English knows all its words. But the
  // "to" of "to 9:30" is not a Danish Thursday.
  if (isAllEnglish && !terms.some(({ key }) => key === "uhr")) {
    return draft.periods.some(({ sense }) => sense.kind === "period") ||
      (isWidespread(language) && Boolean(draft.date ?? draft.named?.year));
  }
  if (hasOnlyShortWeekday(terms, draft)) return false;
  if (terms.length === 1 && terms[0].sense.kind === "spoken") return false;
  return isWidespread(language) ||
    (draft.weekday ?? draft.days) === undefined ||
    Boolean(draft.date ?? draft.named);
}

/**
 * Returns the best result of several languages. It fails if they give different
 * times.
 */
export function chooseResult(
  attempts: Attempt[],
  languages: string[],
  isAllEnglish: boolean,
): ParseResult | undefined {
  // A word where am or pm would stand is taken for a day period, unless a major
  // language gives it another meaning.
  const counts = (each: Attempt) =>
    each.draft.periods.length > 0 ||
    (PHRASES[languages[attempts.indexOf(each)]] &&
      each.terms.some(({ text }) => text !== text.toUpperCase()));
  const read = attempts.filter((each, i) =>
    each.parsed && isEvidenceOfLanguage(each, languages[i], isAllEnglish)
  );
  const likely = preferMatching(
    preferMatching(read, counts),
    ({ draft }) => fitsExactly(draft),
  );
  const results = preferMatching(
    likely,
    (each) => isWidespread(languages[attempts.indexOf(each)]),
  )
    .map(({ parsed }) => parsed!);
  const meaningOf = ({ time, date }: ParseResult) =>
    JSON.stringify([time, date?.candidates]);
  const rare = likely.find(({ parsed }) =>
    !results.map(meaningOf).includes(meaningOf(parsed!))
  );
  if (rare) {
    const message = `its words mean another time in the language ${
      languages[attempts.indexOf(rare)]
    }; name the locale (--locale)`;
    for (const { warnings } of results) {
      warnings.push({ kind: "language", message });
    }
  }
  if (
    new Set(
      results.map(({ time, shifts }) =>
        JSON.stringify([millisecondsOfDay(time), shifts])
      ),
    ).size > 1
  ) {
    fail(
      "its words mean different times in different languages; name the locale (--locale), or write am or pm",
    );
  }
  const dated = results.filter(({ date }) => date?.candidates[0]);
  const best = preferMatching(dated, ({ warnings }) => warnings.length === 0);
  if (best.length < 2 || best[0].date!.ambiguity) return best[0] ?? results[0];
  const days = best.flatMap(({ date }) => date!.candidates);
  const ambiguity =
    "the date differs between languages; name the locale (--locale)";
  return {
    ...best[0],
    date: { ...best[0].date, ...dateFromCandidates(days, ambiguity) },
  };
}
