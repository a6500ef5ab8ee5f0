// Counts lines by one layout. This is the loop that a big log spends its time in.
import { decode, lineEnd, viewOf } from "../time/bytes.ts";
import type { Plan } from "./counts.ts";
import type { Guess } from "./guess.ts";
import type { Layout } from "./learn.ts";
import { OddLines } from "./odd_lines.ts";
import { Runs } from "./runs.ts";
import type { Searcher } from "./search.ts";
import type { Stamp, StampReader } from "./stamp_reader.ts";
import { ESCAPE, uncoloured } from "./uncoloured.ts";
import type { Amounts } from "./weigh.ts";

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
  readonly reader: StampReader;
  readonly #layout: Layout;
  readonly #dateReader?: StampReader;
  readonly #odd: OddLines;
  readonly #matchers: readonly RegExp[];
  readonly #amounts?: Amounts;
  readonly #runs: Runs;

  /** Whether colours have hidden a stamp. */
  #isColoured = false;

  constructor(
    layout: Layout,
    guesses: Guess[],
    searcher: Searcher,
    plan: Plan,
    matchers: readonly RegExp[],
    amounts?: Amounts,
  ) {
    this.#runs = new Runs(guesses, plan);
    this.#layout = layout;
    this.#odd = new OddLines(layout, searcher);
    this.#matchers = matchers;
    this.#amounts = amounts;
    this.reader = searcher.readerOf(layout.shape);
    this.reader.suffix.trustsAll = layout.isZoned;

    this.#dateReader = layout.date && searcher.readerOf(layout.date.shape);
  }

  /** Set once every guess needs too many buckets. */
  get error(): RangeError | undefined {
    const { guesses } = this.#runs;
    return guesses.every(({ error }) => error) ? guesses[0].error : undefined;
  }

  /** With all lines so far counted. */
  guesses(): Guess[] {
    this.#runs.flush();
    return this.#runs.guesses;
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
    const runs = this.#runs;
    const { sums } = runs;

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
    }
    runs.reportWarnings();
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

    const after = reader.read(bytes, view, at);
    if (after < 0) return false;
    const dateReader = this.#dateReader;
    if (dateReader) {
      const dateAt = this.#layout.date!.place.find(bytes, start, end);
      if (dateAt < 0 || dateReader.read(bytes, view, dateAt) < 0) return false;
    }
    this.#join(dateReader ?? reader, reader);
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

  #join(date: Stamp, time: Stamp): void {
    this.#runs.join(date, time);
  }
}
