// What a file's stamps leave open may only show at its end: the order of day and
// month, the year, and whether bare times pass midnight. So the lines are
// counted once for each guess, and the one that fits them best is kept.
import { expandYear } from "../time/date_order.ts";
import { DAY, HOUR, MINUTE, modulo, SECOND } from "../time/time.ts";
import {
  dateFromWall,
  daysSince1970,
  isValidDate,
} from "../time/zone/wall_clock.ts";
import { Counts, type Plan } from "./counts.ts";
import type { Stamp } from "./stamp_reader.ts";

const [FIRST_YEAR, LAST_YEAR] = [1900, 2199];
/** Clocks in other zones are ahead. */
const AHEAD = 2 * DAY;
/** A line may be this much older than the one before, without a year having passed. */
const LATE = 60 * DAY;

const [MOST_KNOWN, MOST_SHAPES] = [50_000, 50];

/** Small enough to be a quick key. A year of four digits comes first or last. */
function digitsOf({ first, second, third }: Stamp, hasYear: boolean): number {
  if (!hasYear) return first * 100 + second;
  return third > 99
    ? -((third * 100 + second) * 100 + first)
    : (first * 100 + second) * 100 + third;
}

function midnightOn(year: number, month: number, day: number): number {
  const exists = year >= FIRST_YEAR && year <= LAST_YEAR &&
    isValidDate({ year, month, day });
  return exists ? daysSince1970(year, month, day) * DAY : NaN;
}

export class Guess {
  readonly counts: Counts;
  /** Lines whose date does not exist, if this guess holds. */
  impossible = 0;
  /** Lines whose own order of day and month nothing settles. */
  unclear = 0;
  isInFuture = false;
  /** Too many buckets, which is an error only if this guess is kept. */
  error?: RangeError;
  forward = 0;
  backward = 0;
  /** Of the dated stamps. */
  earliest = Infinity;
  latest = -Infinity;
  /** How often bare times have passed midnight. */
  midnights = 0;
  #previous = NaN;
  #previousBare = NaN;
  /** Midnights by the orders of a stamp, and then by the digits of its date. */
  readonly #known = new Map<readonly string[], Map<number, number>>();
  readonly #plan: Plan;

  /**
   * @param order Of the date's numbers, where a stamp allows it.
   * @param yearsBack For stamps without a year, or without a date, that follow
   *   each other: the first one's year. Unset: they are in no order.
   */
  constructor(
    plan: Plan,
    readonly order: string | undefined,
    readonly yearsBack?: number,
  ) {
    this.#plan = plan;
    this.counts = new Counts(plan);
  }

  #withoutYear(month: number, day: number): number {
    const limit = this.#plan.frame.now + AHEAD;
    const thisYear = dateFromWall(limit).year;
    if (this.yearsBack === undefined) {
      for (let year = thisYear; year > thisYear - 8; year--) {
        if (midnightOn(year, month, day) <= limit) {
          return midnightOn(year, month, day);
        }
      }
      return NaN;
    }
    const isFirst = Number.isNaN(this.#previous);
    let year = isFirst
      ? thisYear - this.yearsBack
      : dateFromWall(this.#previous - LATE).year;
    if (
      !isFirst && daysSince1970(year, month, day) * DAY < this.#previous - LATE
    ) year++;
    this.isInFuture ||= daysSince1970(year, month, day) * DAY > limit;
    return midnightOn(year, month, day);
  }

  #midnightIn(order: string, { first, second, third }: Stamp): number {
    const part = (letter: string) =>
      [first, second, third][order.indexOf(letter)];
    if (order.length === 2) return this.#withoutYear(part("m"), part("d"));
    return midnightOn(expandYear(part("y")), part("m"), part("d"));
  }

  /** `NaN` if there is no such day, and infinite if there are two. */
  #midnight(stamp: Stamp): number {
    const { orders } = stamp;
    if (orders[0] === "unix") return stamp.first * DAY;
    let known = this.#known.get(orders);
    if (!known || known.size > MOST_KNOWN) {
      if (this.#known.size > MOST_SHAPES) this.#known.clear();
      this.#known.set(orders, known = new Map());
    }
    const hasYear = orders[0].length > 2;
    const key = digitsOf(stamp, hasYear);
    const midnight = known.get(key);
    // A year that follows from the line before holds only for a while.
    const isSure = midnight !== undefined &&
      (hasYear || this.yearsBack === undefined ||
        Math.abs(midnight - this.#previous) <= LATE);
    if (!isSure) known.set(key, this.#workOut(stamp));
    return isSure ? midnight : known.get(key)!;
  }

  #workOut(stamp: Stamp): number {
    const { orders } = stamp;
    const open = orders.includes(this.order!) ? [this.order!] : orders;
    const [midnight = NaN, other] = new Set(
      open.map((order) => this.#midnightIn(order, stamp)).filter(
        Number.isFinite,
      ),
    );
    return other === undefined ? midnight : Infinity;
  }

  #bareTime(time: number): number {
    const drop = this.#previousBare - this.midnights * DAY - time;
    if (this.yearsBack === undefined || !(drop > HOUR)) {
      // A line from just before midnight may come just after it.
      return time +
        (this.midnights - (drop < -23 * HOUR && this.midnights > 0 ? 1 : 0)) *
          DAY;
    }
    // After a drop of less than half a day, it may as well be out of order.
    if (drop < DAY / 2) this.backward++;
    return time + ++this.midnights * DAY;
  }

  #noteOrder(written: number, isDated: boolean, lines: number): void {
    const previous = isDated ? this.#previous : this.#previousBare;
    // As many steps as the lines may have taken, however long their run is.
    if (written > previous) {
      this.forward += Math.min(lines, (written - previous) / SECOND);
    }
    if (written < previous - (isDated ? DAY / 2 : MINUTE)) this.backward++;
    if (!isDated) return void (this.#previousBare = written);
    this.#previous = written;
    if (written < this.earliest) this.earliest = written;
    if (written > this.latest) this.latest = written;
  }

  /** How long a run may be on a stamp's day. Bare times are put in order by the minute. */
  longestRun(stamp: Stamp): number {
    const midnight = stamp.orders.length > 0
      ? this.#midnight(stamp)
      : undefined;
    if (midnight === undefined) return MINUTE;
    return Number.isFinite(midnight)
      ? this.#plan.frame.longestRunOn(midnight, stamp)
      : HOUR;
  }

  add(stamp: Stamp, amounts: Float64Array): void {
    const lines = amounts[amounts.length - 1];
    const isDated = stamp.orders.length > 0;
    const time = stamp.seconds * SECOND;
    const written = isDated
      ? this.#midnight(stamp) + time
      : this.#bareTime(time);
    if (Number.isNaN(written)) return void (this.impossible += lines);
    if (written === Infinity) return void (this.unclear += lines);
    this.#noteOrder(written, isDated, lines);
    const { frame, isByDay } = this.#plan;
    const wall = isByDay ? written : frame.onClock(written, stamp);
    try {
      if (!this.error) {
        this.counts.add(
          isDated || this.yearsBack !== undefined ? wall : modulo(wall, DAY),
          isDated,
          amounts,
        );
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.error = error;
    }
  }
}
