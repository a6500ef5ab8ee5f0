// Reads the lines that do not have their stamp where the layout says.
import { decode, encode, isDigit, SPACE } from "../time/bytes.ts";
import { type Layout, type Part, partOf } from "./learn.ts";
import { type Candidate, type Searcher, strengthOf } from "./search.ts";
import type { Stamp, StampReader } from "./stamp_reader.ts";

const MOST_OTHERS = 8;
const HASH = 35;
const CLOCK_MARKS = encode(":._-h,;\t ");

/** Whether digits stand as they do in a time, or for `isLoose` at all. It spares most lines of a stack trace the search. */
function mayHoldStamp(
  bytes: Uint8Array,
  start: number,
  end: number,
  isLoose: boolean,
): boolean {
  for (let at = start, run = 0; at < end; at++) {
    if (isDigit(bytes[at])) {
      if (isLoose || ++run >= 6) return true;
    } else if (run > 0) {
      const letter = bytes[bytes[at] === SPACE ? at + 1 : at];
      const isHalf = letter > 127 || (letter | 32) === 97 ||
        (letter | 32) === 112;
      if (
        run <= 2 &&
        (isHalf || (isDigit(bytes[at + 1]) && CLOCK_MARKS.includes(bytes[at])))
      ) return true;
      if (run === 4 && isDigit(bytes[at + 1])) return true;
      run = 0;
    }
  }
  return false;
}

/** Whether it has ten digits of seconds and starts with 1 to 4, as the search asks. */
function looksLikeEpoch({ first: days }: Stamp): boolean {
  return days * 86_400 >= 1e9 && days * 86_400 < 5e9;
}

export class OddLines {
  /** The last stamp that was read. */
  date?: Stamp;
  time?: Stamp;
  readonly #layout: Layout;
  readonly #searcher: Searcher;
  /** Other layouts that the file has, the most telling first. */
  readonly #others: (Part & { reader: StampReader })[] = [];

  constructor(layout: Layout, searcher: Searcher) {
    this.#layout = layout;
    this.#searcher = searcher;
  }

  read(bytes: Uint8Array, view: DataView, start: number, end: number): boolean {
    const { hasComments, shape } = this.#layout;
    if (hasComments && bytes[start] === HASH) return false;
    for (const { place, reader } of this.#others) {
      const at = place.find(bytes, start, end);
      if (at < 0 || reader.read(bytes, view, at) < 0) continue;
      if (reader.orders[0] === "unix" && !looksLikeEpoch(reader)) continue;
      this.date = this.time = reader;
      return true;
    }
    return mayHoldStamp(
      bytes,
      start,
      end,
      !shape.hasTime || this.#searcher.hasPattern,
    ) &&
      this.#search(decode(bytes, start, end));
  }

  /** The layout's stamp wherever it is, or else the likeliest. */
  #search(line: string): boolean {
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
    this.time = this.#searcher.read(best)!;
    this.date = day ? this.#searcher.read(day)! : this.time;
    // Only the first whole stamp of a line: any other might be a part of another line's.
    const isWhole = strengthOf(best) >= 20 ||
      (best.identity === identity && shape.pattern === "unix");
    if (best.isFirst && !day && isWhole && this.#others.length < MOST_OTHERS) {
      this.#others.push({
        ...partOf([best]),
        reader: this.#searcher.readerOf(best.shape),
      });
      this.#others.sort((a, b) => b.shape.steps.length - a.shape.steps.length);
    }
    return true;
  }
}
