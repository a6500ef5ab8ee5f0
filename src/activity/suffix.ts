// What may follow the digits of a time: am or pm, and a zone.
import { decode, isDigit, isLetter, SPACE } from "../time/bytes.ts";
import { HOUR, MINUTE } from "../time/time.ts";
import { type Abbreviation, abbreviation, identifier } from "./words.ts";

const [DOT, COLON, PLUS, DASH, SLASH, UNDERSCORE, A, M, P, Z] = [
  ...".:+-/_ampz",
].map((char) => char.charCodeAt(0));

const LONGEST_IDENTIFIER = 40;

function afterSpace(bytes: Uint8Array, at: number): number {
  if (bytes[at] === SPACE) return at + 1;
  // Browsers and phones put a no-break space before am and pm.
  if (bytes[at] === 0xc2 && bytes[at + 1] === 0xa0) return at + 2;
  return bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2] === 0xaf
    ? at + 3
    : at;
}

function isInIdentifier(byte: number): boolean {
  return isLetter(byte) || isDigit(byte) || byte === SLASH ||
    byte === UNDERSCORE || byte === PLUS || byte === DASH;
}

function twoDigits(bytes: Uint8Array, at: number): number {
  return isDigit(bytes[at]) && isDigit(bytes[at + 1])
    ? bytes[at] * 10 + bytes[at + 1] - 528
    : -1;
}

/** Each reads at a place, and gives the place after what it found. */
export class SuffixReader {
  /** 0 for am, 12 for pm, or -1. */
  half = -1;
  /** `NaN` where no offset is known. */
  offset = NaN;
  /** A zone like Europe/Berlin, whose offset depends on the date. */
  zone?: string = undefined;
  /** Whether abbreviations count that could be other words. */
  trustsAll = false;
  /** The last abbreviation seen that has several meanings. */
  doubtful = "";
  #lastLetters = 0;
  #last?: Abbreviation;
  readonly #known = new Map<number, Abbreviation | undefined>();

  clear(): void {
    this.half = -1;
    this.offset = NaN;
    this.zone = undefined;
  }

  readHalf(bytes: Uint8Array, start: number): number {
    let at = afterSpace(bytes, start);
    const letter = bytes[at++] | 32;
    if (letter !== A && letter !== P) return start;
    if (bytes[at] === DOT) at = afterSpace(bytes, at + 1);
    if ((bytes[at++] | 32) !== M || isLetter(bytes[at]) || isDigit(bytes[at])) {
      return start;
    }
    this.half = letter === A ? 0 : 12;
    return bytes[at] === DOT && bytes[at - 2] !== (letter ^ 32) &&
        bytes[at - 2] !== letter
      ? at + 1
      : at;
  }

  readZone(bytes: Uint8Array, start: number): number {
    const first = bytes[start] === SPACE ? start + 1 : start;
    let at = first;
    let letters = 0;
    for (; bytes[at] >= 65 && bytes[at] <= 90 && at - first < 6; at++) {
      letters = letters << 5 | bytes[at] & 31;
    }
    if (bytes[start] === Z && !isLetter(bytes[start + 1])) {
      return (this.offset = 0, start + 1);
    }
    if (at === first) return this.#readOffset(bytes, first, start);
    const named = this.#readIdentifier(bytes, first, at);
    if (named >= 0) return named;
    if (isLetter(bytes[at]) || isDigit(bytes[at])) return start;
    const found = letters === this.#lastLetters
      ? this.#last
      : this.#lookUp(letters, bytes.subarray(first, at));
    if (!found || !(found.isSure || this.trustsAll)) return start;
    this.offset = found.offset;
    return found.offset === 0 && at - first > 1
      ? this.#readOffset(bytes, at, at)
      : at;
  }

  #readIdentifier(bytes: Uint8Array, first: number, at: number): number {
    while (isLetter(bytes[at])) at++;
    if (bytes[at] !== SLASH) return -1;
    while (isInIdentifier(bytes[at]) && at < first + LONGEST_IDENTIFIER) at++;
    this.zone = identifier(decode(bytes, first, at));
    return this.zone ? at : -1;
  }

  #lookUp(letters: number, bytes: Uint8Array): Abbreviation | undefined {
    if (!this.#known.has(letters)) {
      if (this.#known.size > 10_000) this.#known.clear();
      const word = String.fromCharCode(...bytes);
      this.#known.set(letters, abbreviation(word));
      if (abbreviation(word)?.isDoubtful && abbreviation(word)!.isSure) {
        this.doubtful = word;
      }
    }
    this.#lastLetters = letters;
    return this.#last = this.#known.get(letters);
  }

  #readOffset(bytes: Uint8Array, at: number, otherwise: number): number {
    const sign = bytes[at] === PLUS ? 1 : bytes[at] === DASH ? -1 : 0;
    if (sign === 0) return otherwise;
    // "GMT+2" needs no padding.
    const isShort = isLetter(bytes[at - 1]) && isDigit(bytes[at + 1]) &&
      !isDigit(bytes[at + 2]);
    const hours = isShort ? bytes[at + 1] - 48 : twoDigits(bytes, at + 1);
    let end = at + (isShort ? 2 : 3);
    const from = bytes[end] === COLON ? end + 1 : end;
    const minutes = twoDigits(bytes, from);
    if (minutes >= 0) end = from + 2;
    const isOver = !isDigit(bytes[end]) &&
      !(bytes[end] === COLON && isDigit(bytes[end + 1]));
    if (
      hours < 0 || hours > 14 || (minutes > 0 && minutes % 15 !== 0) ||
      minutes > 45 || !isOver
    ) return otherwise;
    this.offset = sign * (hours * HOUR + Math.max(0, minutes) * MINUTE);
    return end;
  }
}
