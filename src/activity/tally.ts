import {
  type CalendarStep,
  formatStep,
  ROUND_STEPS,
  stepIndexAt,
  stepStart,
} from "../time/arithmetic/calendar_step.ts";
import type { Span } from "../time/span.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../time/time.ts";

export const MAX_BUCKETS = 10_000;
// Each divides every round step above it, so counts can be merged without loss.
const GRAINS = [SECOND, MINUTE, 5 * MINUTE, HOUR, DAY];
const MOST_GRAINS = 15_000;

export interface Bucket {
  readonly start: number;
  readonly counts: number[];
}

export interface Measures {
  /** The numbers kept for a bucket: one for each series, and then its lines. */
  readonly width: number;
  readonly step?: CalendarStep;
  /** The most buckets that will be asked for the whole span. */
  readonly room: number;
}

/** Rows of numbers by a whole number, in one array. */
class Rows {
  readonly places: Map<number, number> = new Map();
  values: Float64Array = new Float64Array(256);

  constructor(readonly width: number) {}

  /** Where a row starts in `values`, which may be replaced to make room. */
  placeOf(index: number): number {
    let place = this.places.get(index);
    if (place !== undefined) return place;
    this.places.set(index, place = this.places.size * this.width);
    if (place + this.width > this.values.length) {
      const larger = new Float64Array(2 * this.values.length);
      larger.set(this.values);
      this.values = larger;
    }
    return place;
  }
}

/**
 * Sums by wall time, in any order; the last of each row counts its lines. Unless
 * it is given a step, it works in seconds, and in coarser grains once there are too many.
 */
export class Tally {
  total = 0;
  first = Infinity;
  last = -Infinity;
  grain: CalendarStep;
  #rows: Rows;
  readonly #step?: CalendarStep;
  readonly #room: number;

  constructor({ width, step, room }: Measures, finest: number = GRAINS[0]) {
    this.#rows = new Rows(width);
    this.#step = step;
    this.#room = room;
    this.grain = step ?? { length: finest };
  }

  /** Stretches the span to a time. Throws as soon as that needs too many buckets. */
  cover(wall: number): void {
    this.first = Math.min(this.first, wall);
    this.last = Math.max(this.last, wall);
    if (
      this.#step &&
      bucketCount(this.#step, this.first, this.last) > MAX_BUCKETS
    ) {
      throw new RangeError(
        `Steps of ${
          formatStep(this.#step)
        } need more than ${MAX_BUCKETS} buckets; ` +
          "take a longer step (--every) or a shorter span (--from, --to)",
      );
    }
  }

  /** Gives up the grains that are too fine to be shown over a span. */
  coarsenFor(span: number): void {
    while (!this.#step && this.grain.length < DAY) {
      // The round step below a grain is at most half of it.
      const length = GRAINS[GRAINS.indexOf(this.grain.length) + 1];
      const isTooFine = span > this.#room * length / 2;
      if (!isTooFine && this.#rows.places.size <= MOST_GRAINS) break;
      this.#regrain({ length });
    }
  }

  add(wall: number, amounts: Float64Array): void {
    if (wall < this.first || wall > this.last) this.cover(wall);
    this.coarsenFor(this.last - this.first);
    const place = this.#rows.placeOf(stepIndexAt(this.grain, wall));
    const { values } = this.#rows;
    for (let i = 0; i < amounts.length; i++) values[place + i] += amounts[i];
    this.total += amounts[amounts.length - 1];
  }

  absorb(other: Tally): void {
    if (other.total === 0) return;
    if (other.grain.length > this.grain.length) this.#regrain(other.grain);
    [other.first, other.last].forEach((wall) => this.cover(wall));
    other.#pour(this.#rows, this.grain);
    this.total += other.total;
  }

  equals(other: Tally): boolean {
    return JSON.stringify(this.buckets(MAX_BUCKETS)) ===
      JSON.stringify(other.buckets(MAX_BUCKETS));
  }

  /** Every bucket of the span or of a window, at the finest round step that needs at most `room`. */
  buckets(
    room: number,
    window?: Span,
  ): { step: CalendarStep; buckets: Bucket[] } {
    const [first, last] = window
      ? [window.start, window.end - 1]
      : [this.first, this.last];
    const step = this.#step ??
      ROUND_STEPS.find((step) =>
        step.length >= this.grain.length &&
        bucketCount(step, first, last) <= room
      ) ??
      ROUND_STEPS.at(-1)!;
    const merged = this.#pour(new Rows(this.#rows.width), step);
    const buckets = Array.from(
      { length: bucketCount(step, first, last) },
      (_, i) => {
        const index = stepIndexAt(step, first) + i;
        const place = merged.placeOf(index);
        return {
          start: stepStart(step, index),
          counts: [...merged.values.subarray(place, place + merged.width)],
        };
      },
    );
    return { step, buckets };
  }

  #pour(into: Rows, step: CalendarStep): Rows {
    const { places, values, width } = this.#rows;
    places.forEach((from, index) => {
      const to = into.placeOf(stepIndexAt(step, stepStart(this.grain, index)));
      for (let i = 0; i < width; i++) into.values[to + i] += values[from + i];
    });
    return into;
  }

  #regrain(grain: CalendarStep): void {
    this.#rows = this.#pour(new Rows(this.#rows.width), grain);
    this.grain = grain;
  }
}

function bucketCount(step: CalendarStep, first: number, last: number): number {
  return first > last
    ? 0
    : stepIndexAt(step, last) - stepIndexAt(step, first) + 1;
}
