// Reads stamps of one shape from bytes, into its own fields.
import { decode, isDigit, isLetter, SPACE, viewOf } from "../time/bytes.ts";
import { matchingHours } from "../time/parse/resolve_time.ts";
import * as step from "./shape.ts";
import { SuffixReader } from "./suffix.ts";
import type { StampWords } from "./words.ts";

/** A stamp as it was written. */
export interface Stamp {
  /** What the parts may be; see `Shape`. */
  orders: readonly string[];
  /** The date's numbers in the order written, or for Unix time the day since 1970. */
  first: number;
  second: number;
  third: number;
  /** Seconds since midnight. */
  seconds: number;
  /** `NaN` where the stamp gives none. */
  offset: number;
  /** Where it names a zone like Europe/Berlin instead. */
  zone?: string;
}

const [COMMA, DOT, COLON] = [44, 46, 58];
const isWordByte = (byte: number) => isLetter(byte) || byte > 127;

export class StampReader implements Stamp {
  orders: readonly string[];
  first = 0;
  second = 0;
  third = 0;
  seconds = 0;
  offset = NaN;
  zone?: string = undefined;
  /** Where the digits were; 0 for what a shape lacks. Unix time's last three count as seconds. */
  minuteStart = 0;
  minuteEnd = 0;
  secondsStart = 0;
  fractionStart = 0;
  secondsEnd = 0;
  readonly shape: step.Shape;
  readonly suffix: SuffixReader = new SuffixReader();
  readonly #words: StampWords;
  #parts = 0;
  #hour = 0;
  #minute = 0;
  #second = 0;
  #periodHours = 0;
  /** Of a zone that comes before the time. */
  #earlyOffset = NaN;
  #earlyZone?: string = undefined;
  // Most stamps are the same as the last up to its minute, and go on from there.
  readonly #headBytes = new Uint8Array(64);
  readonly #head = viewOf(this.#headBytes);
  #headLength = 0;
  #headSteps = 0;
  #headParts = 0;
  #headHours = 0;

  constructor(shape: step.Shape, words: StampWords) {
    this.shape = shape;
    this.orders = shape.orders;
    this.#words = words;
  }

  get isLeap(): boolean {
    return this.#second === 60;
  }

  /** Where the stamp that starts at a place ends; -1 if none does. */
  read(bytes: Uint8Array, view: DataView, start: number): number {
    const length = this.#headLength;
    if (length >= 4 && start + length < bytes.length) {
      const head = this.#head;
      let same = 0;
      while (
        same + 4 < length &&
        view.getInt32(start + same, true) === head.getInt32(same, true)
      ) same += 4;
      if (
        same + 4 >= length &&
        view.getInt32(start + length - 4, true) ===
          head.getInt32(length - 4, true)
      ) {
        const { steps } = this.shape;
        this.minuteStart += start + length - this.minuteEnd;
        this.minuteEnd = start + length;
        if (this.#headSteps + step.STEP_SIZE === steps.length) {
          return this.#settle(
            bytes,
            this.#readRest(bytes, start + length, this.#headSteps),
          );
        }
        this.#parts = this.#headParts;
        this.#periodHours = this.#headHours;
        return this.#follow(bytes, start, start + length, this.#headSteps);
      }
    }
    this.#headLength = this.#parts = this.#periodHours = 0;
    this.#hour = this.#minute = this.#second = 0;
    this.#earlyOffset = NaN;
    this.#earlyZone = undefined;
    return this.#follow(bytes, start, start, 0);
  }

  #keepHead(
    bytes: Uint8Array,
    start: number,
    end: number,
    steps: number,
  ): void {
    if (end - start > this.#head.byteLength) return;
    const head = this.#headBytes;
    for (let at = start; at < end; at++) head[at - start] = bytes[at];
    this.#headLength = end - start;
    this.#headSteps = steps;
    this.#headParts = this.#parts;
    this.#headHours = this.#periodHours;
  }

  #setPart(value: number): void {
    if (this.#parts === 0) this.first = value;
    else if (this.#parts === 1) this.second = value;
    else this.third = value;
    this.#parts++;
  }

  #follow(bytes: Uint8Array, start: number, at: number, from: number): number {
    const { steps } = this.shape;
    const { suffix } = this;
    suffix.clear();
    for (let i = from; i < steps.length; i += step.STEP_SIZE) {
      const kind = steps[i];
      const argument = steps[i + 1];
      if (kind === step.REST_OF_TIME) {
        if ((at = this.#readRest(bytes, at, i)) < 0) return -1;
      } else if (kind === step.BYTE) {
        if (bytes[at++] !== argument) return -1;
      } else if (kind === step.SPACES) {
        if (bytes[at] !== SPACE && argument === 0) return -1;
        while (bytes[at] === SPACE) at++;
      } else if (
        kind === step.DATE_PART || kind === step.HOUR_STEP ||
        kind === step.MINUTE_STEP
      ) {
        const begin = at;
        const limit = at + (steps[i + 2] || 2);
        let value = 0;
        while (at < limit && isDigit(bytes[at])) {
          value = value * 10 + bytes[at++] - 48;
        }
        if (at - begin < argument) return -1;
        if (kind === step.DATE_PART) this.#setPart(value);
        else if (kind === step.HOUR_STEP) this.#hour = value;
        else {
          this.#minute = value;
          this.minuteStart = begin;
          this.minuteEnd = at;
          // One digit may be the start of another minute's two.
          if (at === limit) {
            this.#keepHead(bytes, start, at, i + step.STEP_SIZE);
          }
        }
      } else if (kind === step.UNIX) return this.#readUnix(bytes, at);
      else if (kind === step.ZONE) {
        at = suffix.readZone(bytes, at);
        if (this.#headLength > 0) continue;
        this.#earlyOffset = suffix.offset;
        this.#earlyZone = suffix.zone;
      } else if ((at = this.#readWord(bytes, at, kind)) < 0) return -1;
    }
    return this.#settle(bytes, at);
  }

  /** Seconds and their fraction if they are there, then any am, pm or zone. */
  #readRest(bytes: Uint8Array, at: number, index: number): number {
    const { steps } = this.shape;
    const { suffix } = this;
    const before = steps[index + 1];
    const digits = before === 0 ? at : at + 1;
    let second = 0;
    this.fractionStart = at;
    if ((before === 0 || bytes[at] === before) && isDigit(bytes[digits])) {
      second = bytes[digits] - 48;
      at = digits + 1;
      if (isDigit(bytes[at])) second = second * 10 + bytes[at++] - 48;
      this.fractionStart = at;
      const mark = bytes[at];
      // After a colon, only three digits are a fraction.
      const hasFraction = mark === COLON
        ? this.#parts > 0 || isDigit(bytes[at + 3])
        : mark === DOT || mark === COMMA;
      if (hasFraction && isDigit(bytes[at + 1])) at++;
      if (hasFraction || steps[index + 2] === 1) {
        while (isDigit(bytes[at])) at++;
      }
    }
    this.#second = second;
    this.secondsStart = Math.min(digits, at);
    this.secondsEnd = at;
    suffix.clear();
    return isDigit(bytes[at])
      ? -1
      : suffix.readZone(bytes, suffix.readHalf(bytes, at));
  }

  /** Gives the stamp's end back, if what was read is a time. */
  #settle(bytes: Uint8Array, end: number): number {
    if (end < 0 || isDigit(bytes[end])) return -1;
    const second = this.#second;
    let hour = this.#hour;
    const { half, offset } = this.suffix;
    if (half >= 0 && hour <= 12) hour = hour % 12 + half;
    else if (this.#periodHours !== 0) {
      const fits = matchingHours(hour, this.#periodHours);
      hour = fits !== 0 && (fits & fits - 1) === 0 ? 31 - Math.clz32(fits) : 24;
    }
    this.seconds = hour * 3600 + this.#minute * 60 + Math.min(second, 59);
    this.offset = Number.isNaN(offset) ? this.#earlyOffset : offset;
    this.zone = this.suffix.zone ?? this.#earlyZone;
    return hour <= 23 && this.#minute <= 59 && second <= 60 ? end : -1;
  }

  #readWord(bytes: Uint8Array, start: number, kind: number): number {
    let at = start;
    while (
      isWordByte(bytes[at]) || (kind === step.PERIOD_WORD && bytes[at] === DOT)
    ) at++;
    if (at === start) return -1;
    if (kind === step.ANY_WORD) return at;
    const word =
      at - start === 3 && bytes[start] < 128 && bytes[start + 1] < 128
        ? String.fromCharCode(bytes[start], bytes[start + 1], bytes[start + 2])
        : decode(bytes, start, at);
    const value = kind === step.MONTH_NAME
      ? this.#words.month(word)
      : this.#words.period(word);
    if (kind === step.PERIOD_WORD) this.#periodHours = value;
    else this.#setPart(value);
    // Short names end in a dot, but not all names are shortened.
    return value === 0
      ? -1
      : kind === step.MONTH_NAME && bytes[at] === DOT && !isDigit(bytes[at + 1])
      ? at + 1
      : at;
  }

  /** Seconds, or milli-, micro- or nanoseconds: all but the last 3, 6 or 9 digits are seconds. */
  #readUnix(bytes: Uint8Array, start: number): number {
    let end = start;
    while (isDigit(bytes[end])) end++;
    const count = end - start;
    if (count < 9 || count > 19 || count % 3 === 2) return -1;
    this.fractionStart = start + 9 + count % 3;
    this.secondsStart = this.fractionStart - 3;
    this.secondsEnd = end;
    let seconds = 0;
    for (let at = start; at < this.fractionStart; at++) {
      seconds = seconds * 10 + bytes[at] - 48;
    }
    this.first = Math.floor(seconds / 86_400);
    this.seconds = seconds - this.first * 86_400;
    this.offset = 0;
    return end;
  }
}
