import { isDigit, isLetter, SPACE } from "../../time/bytes.ts";
import type { StampReader } from "./stamp_reader.ts";

const MOST_WORDS = 16;
const LONGEST_WORD = 7;
const isSign = (byte: number) => byte === 43 || byte === 45;

/** How far the text after a stamp could have made it another; -1 if that is hard to say. */
function reachOf(bytes: Uint8Array, end: number, hasZone: boolean): number {
  let at = bytes[end] === SPACE ? end + 1 : end;
  if (bytes[at] > 127 || (isSign(bytes[at]) && isDigit(bytes[at + 1]))) {
    return -1;
  }
  if (hasZone && at > end) return at;
  while (isLetter(bytes[at]) && at < end + LONGEST_WORD) at++;
  return at + (isLetter(bytes[at - 1]) ? 1 : 2);
}

/**
 * Tells, four bytes at a time, whether a stamp is the last one but for its seconds.
 * Most are, and need not be read.
 */
export class SameMinute {
  /** For each word: its place, the bits that must match, those bits, and what makes a bad digit carry. */
  readonly #words = new Int32Array(4 * MOST_WORDS);
  #used = 0;
  #length = 0;

  forget(): void {
    this.#used = 0;
  }

  /** Keeps the stamp that a reader has just read. */
  keep(
    bytes: Uint8Array,
    view: DataView,
    start: number,
    end: number,
    reader: StampReader,
  ): void {
    const { secondsStart, secondsEnd, offset } = reader;
    const reach = reachOf(bytes, end, !Number.isNaN(offset));
    const words = this.#words;
    this.#used = 0;
    this.#length = reach - start;
    if (
      this.#length < 4 || this.#length > 4 * MOST_WORDS || reach > bytes.length
    ) return;
    for (let next = start; next < reach; next += 4) {
      const at = Math.min(next, reach - 4);
      let loose = 0;
      let addend = 0;
      for (let place = Math.max(at, secondsStart); place < at + 4; place++) {
        if (!isDigit(bytes[place]) || (place >= secondsEnd && place < end)) {
          continue;
        }
        loose |= 15 << 8 * (place - at);
        addend |= (place === secondsStart ? 10 : 6) << 8 * (place - at);
      }
      words[this.#used++] = at - start;
      words[this.#used++] = ~loose;
      words[this.#used++] = view.getInt32(at, true) & ~loose;
      words[this.#used++] = addend;
    }
  }

  fits(view: DataView, start: number): boolean {
    const used = this.#used;
    if (used === 0 || start + this.#length > view.byteLength) return false;
    const words = this.#words;
    for (let i = 0; i < used; i += 4) {
      const word = view.getInt32(start + words[i], true);
      const mask = words[i + 1];
      const carries = (word & ~mask) + words[i + 3] & 0x10101010;
      if ((word & mask) !== words[i + 2] || carries !== 0) return false;
    }
    return true;
  }
}
