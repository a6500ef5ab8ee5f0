// Tells, four bytes at a time, whether a text is a known one but for some digits.
import { isDigit } from "./bytes.ts";

const ZERO = 48;

export class Stencil {
  #length = 0;
  readonly #lowest: Uint8Array;
  /** How far each byte may be above its lowest. */
  readonly #play: Uint8Array;
  /** For each word: its place, its lowest bytes, what makes too much play carry, and the bits that must stay clear. */
  readonly #words: Int32Array;
  #used = 0;

  constructor(mostBytes: number) {
    this.#lowest = new Uint8Array(mostBytes);
    this.#play = new Uint8Array(mostBytes);
    this.#words = new Int32Array(mostBytes + 3);
  }

  /** Starts from a text that must match exactly. False if it is too short or too long. */
  copy(bytes: Uint8Array, start: number, end: number): boolean {
    this.#used = this.#length = 0;
    if (
      end - start < 4 || end - start > this.#play.length || end > bytes.length
    ) {
      return false;
    }
    this.#length = end - start;
    for (let at = 0; at < this.#length; at++) {
      this.#lowest[at] = bytes[start + at];
      this.#play[at] = 0;
    }
    return true;
  }

  /** Lets the byte at a place be any digit of a range, if it is a digit. */
  allow(place: number, least = 0, most = 9): void {
    if (!isDigit(this.#lowest[place])) return;
    this.#lowest[place] = ZERO + least;
    this.#play[place] = most - least;
  }

  /** Makes it ready for `fits`. */
  cut(): void {
    const words = this.#words;
    for (let next = 0; next < this.#length; next += 4) {
      const at = Math.min(next, this.#length - 4);
      let lowest = 0;
      let addend = 0;
      let clear = 0;
      for (let i = at + 3; i >= at; i--) {
        const play = this.#play[i];
        lowest = lowest << 8 | this.#lowest[i];
        addend = addend << 8 | (play > 0 ? 15 - play : 0);
        clear = clear << 8 | (play > 0 ? 0xf0 : 0xff);
      }
      words[next] = at;
      words[next + 1] = lowest;
      words[next + 2] = addend;
      words[next + 3] = clear;
      this.#used = next + 4;
    }
  }

  fits(view: DataView, start: number): boolean {
    const used = this.#used;
    if (start + this.#length > view.byteLength) return false;
    const words = this.#words;
    let stray = 0;
    for (let i = 0; i < used; i += 4) {
      const above = view.getInt32(start + words[i], true) - words[i + 1] | 0;
      stray |= (above | above + words[i + 2]) & words[i + 3];
    }
    return stray === 0 && used > 0;
  }

  clear(): void {
    this.#used = 0;
  }
}
