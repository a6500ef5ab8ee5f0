import { DAY, HOUR, MINUTE, SECOND } from "../../time/time.ts";
import {
  indexAt,
  ROUND_STEPS,
  startOf,
  type Step,
  stepText,
} from "../steps.ts";

export const MOST_BUCKETS = 10_000;
// Each divides every round step above it, so counts can be merged without loss.
const GRAINS = [SECOND, MINUTE, HOUR, DAY];
const MOST_GRAINS = 30_000;

export interface Bucket {
  readonly start: number;
  readonly counts: number[];
}

/**
 * Counts by wall time, in any order. Unless it is given a step, it counts in
 * seconds, and in coarser grains once there are too many.
 */
export class Tally {
  total = 0;
  #first = Infinity;
  #last = -Infinity;
  #counts = new Map<number, number[]>();
  #grain: Step;
  // Most lines fall into the same grain as the one before.
  #recentStart = Infinity;
  #recentEnd = Infinity;
  #recent: number[] = [];
  readonly #step?: Step;
  readonly #seriesCount: number;

  constructor(seriesCount: number, step?: Step) {
    this.#seriesCount = seriesCount;
    this.#step = step;
    this.#grain = step ?? { length: GRAINS[0] };
  }

  get first(): number {
    return this.#first;
  }

  get last(): number {
    return this.#last;
  }

  /** Stretches the span to a time. Throws as soon as that needs too many buckets. */
  cover(wall: number): void {
    this.#first = Math.min(this.#first, wall);
    this.#last = Math.max(this.#last, wall);
    if (this.#step && this.#bucketCount(this.#step) > MOST_BUCKETS) {
      throw new RangeError(
        `Steps of ${
          stepText(this.#step)
        } need more than ${MOST_BUCKETS} buckets; ` +
          "take a longer step (--every) or a shorter span (--from, --to)",
      );
    }
  }

  add(wall: number, series: number): void {
    if (wall < this.#first || wall > this.#last) this.cover(wall);
    if (wall < this.#recentStart || wall >= this.#recentEnd) {
      if (this.#counts.size > MOST_GRAINS && this.#grain.length < DAY) {
        this.#coarsen();
      }
      const index = indexAt(this.#grain, wall);
      this.#recent = this.#slot(this.#counts, index);
      this.#recentStart = startOf(this.#grain, index);
      this.#recentEnd = startOf(this.#grain, index + 1);
    }
    this.#recent[series]++;
    this.total++;
  }

  /** Every bucket of the span, at the finest round step that needs at most `room`. */
  buckets(room: number): { step: Step; buckets: Bucket[] } {
    const step = this.#step ??
      ROUND_STEPS.find((step) =>
        step.length >= this.#grain.length && this.#bucketCount(step) <= room
      ) ??
      ROUND_STEPS.at(-1)!;
    const merged = this.#merged(step);
    const first = indexAt(step, this.#first);
    const buckets = Array.from({ length: this.#bucketCount(step) }, (_, i) => ({
      start: startOf(step, first + i),
      counts: [...this.#slot(merged, first + i)],
    }));
    return { step, buckets };
  }

  #bucketCount(step: Step): number {
    return this.#first > this.#last
      ? 0
      : indexAt(step, this.#last) - indexAt(step, this.#first) + 1;
  }

  #slot(counts: Map<number, number[]>, index: number): number[] {
    let slot = counts.get(index);
    if (!slot) {
      counts.set(index, slot = new Array<number>(this.#seriesCount).fill(0));
    }
    return slot;
  }

  #merged(step: Step): Map<number, number[]> {
    const merged = new Map<number, number[]>();
    for (const [index, counts] of this.#counts) {
      const slot = this.#slot(
        merged,
        indexAt(step, startOf(this.#grain, index)),
      );
      counts.forEach((count, series) => slot[series] += count);
    }
    return merged;
  }

  #coarsen(): void {
    const grain = {
      length: GRAINS.find((length) => length > this.#grain.length)!,
    };
    this.#counts = this.#merged(grain);
    this.#grain = grain;
  }
}
