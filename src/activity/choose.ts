// Which guesses a layout leaves open, and which of them its lines bear out.
import { resolveLocale } from "../time/locale.ts";
import { localeDateOrder } from "../time/locale_patterns.ts";
import type { Plan } from "./counts.ts";
import { Guess } from "./guess.ts";

/** Far enough back to reach a leap year. */
const YEARS_BACK = [0, 1, 2, 3, 4];

export function guessesFor(
  orders: readonly string[],
  plan: Plan,
  locale?: string,
): Guess[] {
  if (orders.length === 0) {
    return [new Guess(plan, undefined, 0), new Guess(plan, undefined)];
  }
  // Odd lines in an order of their own follow the locale.
  const open = orders.length > 1 || !locale
    ? orders
    : [localeDateOrder(resolveLocale(locale))];
  const starts = orders[0].length === 2
    ? [...YEARS_BACK, undefined]
    : [undefined];
  return open.flatMap((order) =>
    starts.map((yearsBack) => new Guess(plan, order, yearsBack))
  );
}

function least(guesses: Guess[], measure: (guess: Guess) => number): Guess[] {
  const lowest = Math.min(...guesses.map(measure));
  return guesses.filter((guess) => measure(guess) === lowest);
}

function runsInOrder({ forward, backward }: Guess): boolean {
  return backward <= 0.05 * forward;
}

/** The best guess for each order of day and month that the lines allow. */
export function bestGuesses(guesses: Guess[]): Guess[] {
  const possible = guesses.filter((guess) =>
    guess.yearsBack === undefined || (!guess.isInFuture && runsInOrder(guess))
  );
  const fitting = least(possible, ({ impossible }) => impossible)
    .filter((guess, i, all) =>
      all.findIndex(({ order }) => order === guess.order) === i
    );
  const ordered = least(
    fitting,
    ({ forward, backward }) => +(Math.min(forward, backward) > 0),
  );
  // A number that changes from day to day is not the year.
  const span = ({ earliest, latest }: Guess) => latest - earliest + 1;
  const yearAt = ({ order = "" }: Guess) => order.indexOf("y");
  return ordered.filter((guess) =>
    !ordered.some((other) =>
      yearAt(other) !== yearAt(guess) && span(guess) > 10 * span(other)
    )
  );
}

/** Spares guesses the grains that are too fine for what some of their lines span already, whichever guess holds. */
export function expectSpan(guesses: Guess[], ofSomeLines: Guess[]): void {
  const fitting = least(ofSomeLines, ({ impossible }) => impossible);
  for (const isDated of [true, false]) {
    const spans = fitting.map(({ counts }) => counts.of(isDated))
      .map(({ first, last }) => last - first);
    for (const { counts } of guesses) {
      counts.of(isDated).coarsenFor(Math.min(...spans));
    }
  }
}

/** The guess in the locale's order, if the locale has one of them. */
export function inLocale(guesses: Guess[], locale?: string): Guess | undefined {
  const wanted = locale && localeDateOrder(resolveLocale(locale));
  return guesses.find(({ order }) =>
    wanted && order === (order!.length === 2 ? wanted.replace("y", "") : wanted)
  );
}
