// Most lines have a stamp in the same run of seconds as the one before. They are
// told by its looks, and need not be read.
import { isDigit, isLetter, lineEnd, SPACE } from "../time/bytes.ts";
import { Stencil } from "../time/stencil.ts";
import type { Place } from "./places.ts";
import type { StampReader } from "./stamp_reader.ts";

const [LONGEST_STAMP, LONGEST_WORD] = [80, 7];
/** From a number's last digit on: the seconds that each is worth, and its highest. */
type Places = [worth: number, most: number][];
const MINUTES: Places = [[60, 9], [600, 5]];
const SECONDS: Places = [[1, 9], [10, 5]];
const UNIX: Places = [[1, 9], [10, 9], [100, 9]];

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

export class SameRun {
  /** How many lines `skip` has passed. */
  skipped = 0;
  readonly #stencil = new Stencil(LONGEST_STAMP);
  readonly #place: Place;
  readonly #reader: StampReader;
  /** The bytes at the start of a line that fits which are sure to hold no line feed. */
  #unbroken = 0;

  constructor(place: Place, reader: StampReader) {
    this.#place = place;
    this.#reader = reader;
  }

  forget(): void {
    this.#stencil.clear();
  }

  /** Keeps the stamp that has just been read, whose run goes so many seconds back and ahead. */
  keep(
    bytes: Uint8Array,
    start: number,
    end: number,
    back: number,
    ahead: number,
  ): void {
    const stencil = this.#stencil;
    const reader = this.#reader;
    const { minuteStart, minuteEnd, secondsStart, fractionStart } = reader;
    const reach = reachOf(bytes, end, !Number.isNaN(reader.offset));
    if (!stencil.copy(bytes, start, reach)) return;

    // A leap second counts as the one before it, so its digits are no guide.
    if (reader.isLeap) return;
    const loosen = (first: number, end: number, places: Places) => {
      for (let at = first; at < end; at++) {
        const [worth, most] = places[end - 1 - at];
        const digit = bytes[at] - 48;
        stencil.allow(
          at - start,
          Math.max(0, digit - Math.floor(back / worth)),
          Math.min(most, digit + Math.floor(ahead / worth)),
        );
      }
    };
    loosen(minuteStart, minuteEnd, MINUTES);
    loosen(secondsStart, fractionStart, minuteEnd > 0 ? SECONDS : UNIX);
    for (let at = fractionStart; at < reader.secondsEnd; at++) {
      stencil.allow(at - start);
    }
    for (let at = end; at < reach; at++) stencil.allow(at - start);
    stencil.cut();
    this.#unbroken = end - start;
  }

  fits(view: DataView, start: number): boolean {
    return this.#stencil.fits(view, start);
  }

  /** Passes the lines from a place on that are in the run, and gives the start of the next. */
  skip(bytes: Uint8Array, view: DataView, start: number): number {
    const stencil = this.#stencil;
    const place = this.#place;
    const unbroken = place.isFirst ? this.#unbroken : 0;
    let count = 0;
    while (start < bytes.length) {
      const end = lineEnd(view, start + unbroken);
      const at = place.find(bytes, start, end);
      if (at < 0 || !stencil.fits(view, at)) break;
      start = end + 1;
      count++;
    }
    this.skipped = count;
    return start;
  }
}
