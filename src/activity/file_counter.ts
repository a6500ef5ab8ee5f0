// Counts the lines of one file, learning its layout from the first of them.
import { stripColor } from "../draw/color.ts";
import { decode, encode, lineEnd, viewOf } from "../time/bytes.ts";
import { TimeError } from "../time/error.ts";
import { quote } from "../time/quote.ts";
import type { TimeWarning } from "../time/warning.ts";
import { dateFromWall } from "../time/zone/wall_clock.ts";
import { bestGuesses, expectSpan, guessesFor, inLocale } from "./choose.ts";
import type { Counts, Plan } from "./counts.ts";
import type { Guess } from "./guess.ts";
import { fieldNamed, type Layout, learnLayout, learnTable } from "./learn.ts";
import { LineCounter } from "./line_counter.ts";
import { Searcher } from "./search.ts";
import { patternIn } from "./shape.ts";
import type { ActivityLayout, ActivityOptions } from "./types.ts";
import { Amounts, matchersOf } from "./weigh.ts";

const SAMPLE_LINES = 40;
const FIELD_NAMES: Record<string, string> = { d: "day", m: "month", y: "year" };
/** A locale to suggest for each order of a date. */
const LOCALES: Record<string, string> = { dm: "en-GB", md: "en-US", ymd: "ja" };

/** What one file has come to. */
export interface Outcome {
  readonly counts: Counts;
  readonly layout: ActivityLayout;
  readonly warnings: TimeWarning[];
  /** The orders of day and month that are still open, if they tell different stories. */
  readonly ambiguity?: TimeError;
}

export class FileCounter {
  lines = 0;
  /** Some whole lines from the end, if they are known ahead. A long log is then counted in long runs from its start. */
  ending?: Uint8Array;
  readonly #options: ActivityOptions;
  readonly #plan: Plan;
  readonly #searcher: Searcher;
  /** The first lines that have a stamp. Those before a whole sample are counted afresh as it grows. */
  readonly #sample: string[] = [];
  #learnedFrom = 0;
  #header?: string;
  #layout?: Layout;
  #counter?: LineCounter;
  #amounts?: Amounts;
  /** A field that was asked for and not found; a later line may have it. */
  #missing?: TimeError;

  constructor(options: ActivityOptions, plan: Plan) {
    this.#options = options;
    this.#plan = plan;
    this.#searcher = new Searcher(options.locale, options.stamp);
  }

  /** Takes whole lines. Throws a `RangeError` as soon as they need too many buckets. */
  add(bytes: Uint8Array): void {
    let at = 0;
    const before = this.#sample.length;
    for (
      const view = viewOf(bytes);
      at < bytes.length && this.#sample.length < SAMPLE_LINES;
      this.lines++
    ) {
      const end = lineEnd(view, at);
      this.#consider(
        stripColor(decode(bytes, at, end)).replace(/^[\0\ufeff]+|\r$/g, ""),
      );
      at = end + 1;
    }
    // Learning again at each doubling costs twice as much as once.
    const { length } = this.#sample;
    if (
      length > before &&
      (length >= 2 * this.#learnedFrom || length === SAMPLE_LINES)
    ) this.#learn();
    if (at < bytes.length) {
      if (this.#missing) throw this.#missing;
      this.lines += this.#counter?.addLines(bytes.subarray(at)) ?? 0;
    }
    const error = this.#counter?.error;
    if (error) throw error;
  }

  #consider(line: string): void {
    if (/\d/.test(line) && this.#searcher.hasStamp(line)) {
      this.#sample.push(line);
    } else if (this.#sample.length === 0 && /[^\s,;"]/.test(line)) {
      this.#header = line;
    }
  }

  #learn(): void {
    const { field, sum, series = [], locale } = this.#options;
    const [sample, searcher] = [this.#sample, this.#searcher];
    this.#learnedFrom = sample.length;
    const table = searcher.table = learnTable(this.#header, sample);
    try {
      searcher.field = field && fieldNamed(field, sample, table).name;
      this.#amounts = sum === undefined ? sum : new Amounts(
        fieldNamed(sum, sample, table).place(),
        table !== undefined && table.delimiter !== ",",
      );
      this.#missing = undefined;
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      return void (this.#missing = error);
    }
    const layout = this.#layout = learnLayout(sample, searcher);
    if (!layout) {
      return void (this.#missing = new TimeError(
        field!,
        "the first lines have no stamp in it",
      ));
    }
    const newGuesses = () =>
      guessesFor(
        (layout.date ?? layout).shape.orders,
        { ...this.#plan, isByDay: !layout.shape.hasTime },
        locale,
      );
    const guesses = newGuesses();
    if (this.ending && sample.length === SAMPLE_LINES) {
      const ends = new LineCounter(
        layout,
        newGuesses(),
        searcher,
        this.#plan,
        [],
      );
      ends.addLines(encode(sample[0]));
      ends.addLines(this.ending);
      expectSpan(guesses, ends.guesses());
    }
    this.#counter = new LineCounter(
      layout,
      guesses,
      searcher,
      this.#plan,
      matchersOf(series),
      this.#amounts,
    );
    this.#counter.addLines(encode(sample.join("\n")));
  }

  #describe(guess: Guess, isFromLocale: boolean): ActivityLayout {
    const { shape, place, date } = this.#layout!;
    const { orders } = (date ?? this.#layout!).shape;
    const days = guess.midnights + 1;
    const { isZoned } = this.#layout!;
    // Capitals after the time are a zone only if all lines have one.
    const spelled = (pattern: string) =>
      isZoned ? pattern : pattern.replace(/ zz?$/, "");
    const notes = [
      orders.length > 1 &&
      `${FIELD_NAMES[guess.order![0]]} first, by ${
        isFromLocale ? "the locale" : "the file's dates"
      }`,
      orders[0]?.length === 2 && Number.isFinite(guess.earliest) &&
      `starting in ${dateFromWall(guess.earliest).year}`,
      orders.length === 0 && days > 1 &&
      `over ${days} days, by the order of the lines`,
    ];
    return {
      stamp: date
        ? `${patternIn(date.shape, guess.order)} and ${spelled(shape.pattern)}`
        : spelled(
          patternIn(shape, orders.length > 1 ? guess.order : undefined),
        ),
      place: date ? `${date.place.name} and ${place.name}` : place.name,
      notes: notes.filter((note) => typeof note === "string"),
    };
  }

  #warnings(guess: Guess): TimeWarning[] {
    const { unread, unreadZone, shape } = this.#layout!;
    const { doubtful } = this.#counter!.reader.suffix;
    const missing = this.#amounts?.missing;
    return Object.entries({
      date: unread &&
        `${
          quote(unread)
        } beside the time may be a date, but is not read; --stamp gives its pattern`,
      time: this.#plan.fold && !shape.hasTime &&
        "the lines have dates but no times, so all count for midnight",
      zone: doubtful &&
        `${
          quote(doubtful)
        } stands for several zones, so its stamps are taken as local`,
      offset: unreadZone &&
        `${
          quote(unreadZone)
        } may be the stamps' zone, but they are taken as local; name that zone in TZ, or give --stamp a pattern with z`,
      order: guess.unclear &&
        `${guess.unclear} lines are skipped, as their day and month could be either way round; name the locale (--locale)`,
      sum: missing &&
        `${missing} lines have no plain number in ${
          quote(this.#options.sum!)
        }, or have it in another unit`,
    }).flatMap(([kind, message]) => message ? { kind, message } : []);
  }

  /** Unset if no line has had a stamp. */
  outcome(): Outcome | undefined {
    if (this.#learnedFrom < this.#sample.length) this.#learn();
    if (this.#missing) throw this.#missing;
    if (!this.#counter) return undefined;
    const best = bestGuesses(this.#counter.guesses());
    const chosen = best.length > 1
      ? inLocale(best, this.#options.locale)
      : undefined;
    const guess = chosen ?? best[0];
    if (guess.error) throw guess.error;
    const differ = !chosen &&
      best.some(({ counts }) => !counts.main.equals(guess.counts.main));

    return {
      counts: guess.counts,
      layout: this.#describe(guess, chosen !== undefined),
      warnings: this.#warnings(guess),
      ambiguity: differ ? this.#doubt(best) : undefined,
    };
  }

  #doubt(guesses: Guess[]): TimeError {
    const { shape } = this.#layout!.date ?? this.#layout!;
    const choices = guesses.map(({ order }) =>
      `${LOCALES[order!.replace(/(?<=.)y/, "")]} for ${patternIn(shape, order)}`
    );
    return new TimeError(
      this.#sample[0],
      `no line shows the order of day and month; give --locale ${
        choices.join(", or ")
      }`,
    );
  }
}
