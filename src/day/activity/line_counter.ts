// Counts lines by one layout. This is the loop that a big log spends its time in.
import { withoutColor } from "../../draw/ink.ts";
import { decode, encode, isDigit, lineEnd, viewOf } from "../../time/bytes.ts";
import { MINUTE } from "../../time/time.ts";
import type { Plan } from "./counts.ts";
import type { Guess } from "./guess.ts";
import type { Layout } from "./learn.ts";
import { type Candidate, type Searcher, strengthOf } from "./search.ts";
import type { Stamp, StampReader } from "./stamp_reader.ts";
import type { Amounts } from "./weigh.ts";

/** A guess that is this many lines behind another is not worth counting on. */
const HOPELESS = 100;
const HASH = 35;

function mayHoldStamp(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (isDigit(bytes[at])) return true;
  return false;
}

export class LineCounter {
  guesses: Guess[];
  readonly reader: StampReader;
  readonly #layout: Layout;
  readonly #dateReader?: StampReader;
  readonly #searcher: Searcher;
  readonly #plan: Plan;
  readonly #matchers: readonly RegExp[];
  readonly #amounts?: Amounts;
  // Lines of the same second, or the same minute if buckets are no finer, go in together.
  readonly #run: Stamp = {
    orders: [],
    first: 0,
    second: 0,
    third: 0,
    seconds: 0,
    offset: NaN,
  };
  readonly #sums: Float64Array;
  #runEnd = -1;
  #runSeconds = 1;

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
    this.#searcher = searcher;
    this.#plan = plan;
    this.#matchers = matchers;
    this.#amounts = amounts;
    this.#sums = new Float64Array(plan.width);
    this.reader = searcher.readerOf(layout.shape);
    this.reader.suffix.trustsAll = layout.isZoned;
    this.#dateReader = layout.date && searcher.readerOf(layout.date.shape);
  }

  /** Counts whole lines from a place on, and says how many there were. */
  addLines(bytes: Uint8Array, from: number): number {
    const view = viewOf(bytes);
    const text = this.#matchers.length > 0 ? decode(bytes) : "";
    const isAscii = text.length === bytes.length;
    let count = 0;
    for (
      let start = from, end;
      start < bytes.length;
      start = end + 1, count++
    ) {
      end = lineEnd(view, start);
      if (
        !this.#readInPlace(bytes, view, start, end) &&
        !this.#search(bytes, start, end)
      ) continue;
      const sums = this.#sums;
      const series = text === "" ? 0 : this.#seriesOf(
        isAscii ? text.slice(start, end) : decode(bytes, start, end),
      );
      sums[series] += this.#amounts ? this.#amounts.of(bytes, start, end) : 1;
      sums[sums.length - 1]++;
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
    if (at < 0 || reader.read(bytes, view, at) < 0) return false;
    const dateReader = this.#dateReader;
    if (dateReader) {
      const dateAt = this.#layout.date!.place.find(bytes, start, end);
      if (dateAt < 0 || dateReader.read(bytes, view, dateAt) < 0) return false;
    }
    this.#join(dateReader ?? reader, reader);
    return true;
  }

  /** For a line that differs: the layout's stamp wherever it is, or else the likeliest. */
  #search(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.#layout.hasComments && bytes[start] === HASH) return false;
    if (!mayHoldStamp(bytes, start, end)) return false;
    const written = decode(bytes, start, end);
    const line = withoutColor(written).replace(/^[\0\ufeff]+/, "");
    if (line !== written) {
      const plain = encode(line);
      if (this.#readInPlace(plain, viewOf(plain), 0, plain.length)) return true;
    }
    const { identity, date, shape } = this.#layout;
    const all = this.#searcher.search(line);
    const own = (wanted?: string) =>
      all.find((each) => each.identity === wanted);
    // A date alone or a long number amid a stack trace is no stamp.
    const isLikely = (each: Candidate) =>
      (each.shape.hasTime || !shape.hasTime) && strengthOf(each) >= 8;
    const best = own(identity) ??
      all.filter(isLikely).sort((a, b) => strengthOf(b) - strengthOf(a))[0];
    if (!best) return false;
    const day = best.identity === identity && own(date?.identity);
    const time = this.#searcher.read(best)!;
    this.#join(day ? this.#searcher.read(day)! : time, time);
    return true;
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
    if (isSame) return;
    this.#flush();
    run.orders = date.orders;
    run.first = date.first;
    run.second = date.second;
    run.third = date.third;
    run.seconds = seconds - seconds % this.#runSeconds;
    run.offset = offset;
    this.#runEnd = run.seconds + this.#runSeconds;
  }

  #flush(): void {
    const sums = this.#sums;
    if (sums[sums.length - 1] === 0) return;
    let fewest = Infinity;
    let most = 0;
    let isByMinute = this.#plan.frame.isByMinute;
    for (const guess of this.guesses) {
      guess.add(this.#run, sums);
      isByMinute &&= guess.error !== undefined ||
        guess.counts.main.grain.length % MINUTE === 0 ||
        guess.counts.main.total === 0;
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
    this.#runSeconds =
      isByMinute && this.guesses.some(({ counts }) => counts.main.total > 0)
        ? 60
        : 1;
  }
}
