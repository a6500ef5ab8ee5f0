// What a line adds to its bucket: to which series, and how much.
import { decode } from "../time/bytes.ts";
import type { Place } from "./places.ts";

const MOST_SERIES = 6;

export function matchersOf(series: readonly string[]): RegExp[] {
  if (series.length > MOST_SERIES) {
    throw new RangeError(`There can be at most ${MOST_SERIES} series`);
  }
  return series.map((text) =>
    new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "i")
  );
}

/** Reads the number that `sum` names. */
export class Amounts {
  /** Lines without the number, or with it in another unit. */
  missing = 0;
  #unit?: string;
  readonly #place: Place;
  readonly #pattern: RegExp;

  /** Where cells are not parted by commas, a comma may be a decimal point. */
  constructor(place: Place, hasDecimalComma: boolean) {
    this.#place = place;
    const fraction = hasDecimalComma
      ? "(?:\\.\\d+|,(?!\\d{3}\\b)\\d+)?(?!,\\d)"
      : '(?:\\.\\d+)?(?!,\\d{3}[\\d,.]*")';
    this.#pattern = new RegExp(
      `^([+-]?\\d+${fraction}(?:e[+-]?\\d+)?)([a-zµ%]*)(?=$|[\\s",;|}\\]])`,
      "i",
    );
  }

  of(bytes: Uint8Array, start: number, end: number): number {
    const at = this.#place.find(bytes, start, end);
    const [, digits, unit] = at >= 0 &&
        this.#pattern.exec(decode(bytes, at, Math.min(end, at + 48))) || [];
    const amount = digits && unit === (this.#unit ??= unit)
      ? Number(digits.replace(",", "."))
      : NaN;
    if (Number.isFinite(amount)) return amount;
    this.missing++;
    return 0;
  }
}
