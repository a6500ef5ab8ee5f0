// Counts lines by one layout. This is the loop that a big log spends its time in.
import { decode, lineEnd, viewOf } from "../../time/bytes.ts";
import { SECOND } from "../../time/time.ts";
import type { Plan } from "./counts.ts";
import { longestRunIn } from "./frame.ts";
import type { Guess } from "./guess.ts";
import type { Layout } from "./learn.ts";
import { OddLines } from "./odd_lines.ts";
import { SameRun } from "./same_run.ts";
import type { Searcher } from "./search.ts";
import type { Stamp, StampReader } from "./stamp_reader.ts";
import { ESCAPE, uncoloured } from "./uncoloured.ts";
import type { Amounts } from "./weigh.ts";

/** A guess that is this many lines behind another is not worth counting on. */
const HOPELESS = 100;

function hasColour(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === ESCAPE) return true;
  return false;
}

/** Past the zeros of a truncated log, and the byte-order mark of a joined one. */
function afterPadding(bytes: Uint8Array, at: number): number {
  for (;; at++) {
    const isMark = bytes[at] === 0xef && bytes[at + 1] === 0xbb &&
      bytes[at + 2] === 0xbf;
    if (isMark) at += 2;
    else if (bytes[at] !== 0) return at;
  }
}

export class LineCounter {
  guesses: Guess[];
  readonly reader: StampReader;
  readonly #layout: Layout;
  readonly #dateReader?: StampReader;
  readonly #odd: OddLines;
  readonly #plan: Plan;
  readonly #matchers: readonly RegExp[];
  readonly #amounts?: Amounts;
  // Lines that are sure to share a bucket go in together.
  readonly #run: Stamp = {
    orders: [],
    first: 0,
    second: 0,
    third: 0,
    seconds: 0,
    offset: NaN,
  };
  readonly #sums: Float64Array;
  readonly #sameRun: SameRun;
  /** Whether runs have several lines, so that it pays to keep their looks. */
  #isDense = false;
  /** Whether colours have hidden a stamp. */
  #isColoured = false;
  #runEnd = -1;
  #runSeconds = 1;
  #finest = Infinity;

  constructor(
    layout: Layout,
    guesses: Guess[],
    searcher: Searcher,
    plan: Plan,
    matchers: readonly RegExp[],
    amounts?: Amounts,
  ) {
    this.guesses = guesses;
    this.#layout = layout;
    this.#odd = new OddLines(layout, searcher);
    this.#plan = plan;
    this.#matchers = matchers;
    this.#amounts = amounts;
    this.#sums = new Float64Array(plan.width);
    this.reader = searcher.readerOf(layout.shape);
    this.reader.suffix.trustsAll = layout.isZoned;
    this.#sameRun = new SameRun(layout.place, this.reader);
    this.#dateReader = layout.date && searcher.readerOf(layout.date.shape);
  }

  /** Counts whole lines, and says how many there were. */
  addLines(written: Uint8Array): number {
    const onlyCounts = this.#matchers.length === 0 && !this.#amounts;
    const needsPlain = this.#isColoured ||
      (!onlyCounts && written.includes(ESCAPE));
    const bytes = needsPlain ? uncoloured(written) : written;
    const view = viewOf(bytes);
    const text = this.#matchers.length > 0 ? decode(bytes) : "";
    const isAscii = text.length === bytes.length;
    const sums = this.#sums;
    let count = 0;
    for (let start = 0; start < bytes.length; count++) {
      const end = lineEnd(view, start);
      if (
        this.#readInPlace(bytes, view, start, end) ||
        this.#readOdd(bytes, view, start, end)
      ) {
        const series = text === "" ? 0 : this.#seriesOf(
          isAscii ? text.slice(start, end) : decode(bytes, start, end),
        );
        sums[series] += this.#amounts ? this.#amounts.of(bytes, start, end) : 1;
        sums[sums.length - 1]++;
      }
      start = end + 1;
      if (!onlyCounts || !this.#isDense) continue;
      start = this.#sameRun.skip(bytes, view, start);
      const { skipped } = this.#sameRun;
      sums[0] += skipped;
      sums[sums.length - 1] += skipped;
      count += skipped;
    }
    this.#flush();
    return count;
  }

  #seriesOf(line: string): number {
    let index = 0;
    while (index < this.#matchers.length && !this.#matchers[index].test(line)) {
      index++;
    }
    return index;
  }

  #readInPlace(
    bytes: Uint8Array,
    view: DataView,
    start: number,
    end: number,
  ): boolean {
    const { reader } = this;
    const at = this.#layout.place.find(bytes, start, end);
    if (at < 0) return false;
    if (this.#sameRun.fits(view, at)) return true;
    const after = reader.read(bytes, view, at);
    if (after < 0) return false;
    const dateReader = this.#dateReader;
    if (dateReader) {
      const dateAt = this.#layout.date!.place.find(bytes, start, end);
      if (dateAt < 0 || dateReader.read(bytes, view, dateAt) < 0) return false;
    }
    this.#join(dateReader ?? reader, reader);
    if (this.#isDense && !dateReader) {
      const back = reader.seconds - this.#run.seconds;
      const ahead = this.#runEnd - 1 - reader.seconds;
      this.#sameRun.keep(bytes, at, after, back, ahead);
    }
    return true;
  }

  #readOdd(
    bytes: Uint8Array,
    view: DataView,
    start: number,
    end: number,
  ): boolean {
    if (hasColour(bytes, start, end)) {
      this.#isColoured = true;
      bytes = uncoloured(bytes.subarray(start, end));
      [view, start, end] = [viewOf(bytes), 0, bytes.length];
      if (this.#readInPlace(bytes, view, start, end)) return true;
    }
    const first = afterPadding(bytes, start);
    if (first > start && this.#readInPlace(bytes, view, first, end)) {
      return true;
    }
    const odd = this.#odd;
    const hasStamp = odd.read(bytes, view, first, end);
    if (hasStamp) this.#join(odd.date!, odd.time!);
    return hasStamp;
  }

  /** Goes on with the run, or starts the next. */
  #join(date: Stamp, { seconds, offset }: Stamp): void {
    const run = this.#run;
    const isSame = seconds >= run.seconds && seconds < this.#runEnd &&
      date.first === run.first &&
      date.second === run.second && date.third === run.third &&
      date.orders === run.orders &&
      (offset === run.offset ||
        (offset !== offset && run.offset !== run.offset));
    this.#isDense = this.#sums[this.#sums.length - 1] > 2;
    if (isSame) return;
    this.#sameRun.forget();
    this.#flush();
    run.orders = date.orders;
    run.first = date.first;
    run.second = date.second;
    run.third = date.third;
    run.offset = offset;
    // An offset may be odd, and bare times are put in order by the minute.
    const isPlain = Number.isNaN(offset) && date.orders.length > 0;
    const length = isPlain ? this.#runSeconds : Math.min(60, this.#runSeconds);
    run.seconds = seconds - seconds % length;
    this.#runEnd = run.seconds + length;
  }

  #flush(): void {
    const sums = this.#sums;
    if (sums[sums.length - 1] === 0) return;
    let fewest = Infinity;
    let most = 0;
    let finest = Infinity;
    for (const guess of this.guesses) {
      guess.add(this.#run, sums);
      const { grain, total } = guess.counts.main;
      if (total > 0 && !guess.error) finest = Math.min(finest, grain.length);
      fewest = Math.min(fewest, guess.impossible);
      most = Math.max(most, guess.impossible);
    }
    if (most > fewest + HOPELESS) {
      this.guesses = this.guesses.filter(({ impossible, yearsBack }) =>
        impossible <= fewest + HOPELESS ||
        (yearsBack === undefined && this.#run.orders[0]?.length === 2)
      );
    }
    for (let i = 0; i < sums.length; i++) sums[i] = 0;
    if (finest === this.#finest) return;
    this.#finest = finest;
    this.#runSeconds = longestRunIn([finest, this.#plan.frame.longestRun]) /
      SECOND;
  }
}
