// Lines that are sure to share a bucket, under every guess, are a run, and are
// counted together. Runs grow as the buckets do, from a second to an hour.
import { DAY, MINUTE, SECOND } from "../time/time.ts";
import type { Plan } from "./counts.ts";
import { longestRunIn } from "./frame.ts";
import type { Guess } from "./guess.ts";
import type { Stamp } from "./stamp_reader.ts";

/** A guess that is this many lines behind another is not worth counting on. */
const HOPELESS = 100;

export class Runs {
  guesses: Guess[];
  /** The present run's amount for each series, and then its lines. */
  readonly sums: Float64Array;
  /** Its start. */
  readonly stamp: Stamp = {
    orders: [],
    first: 0,
    second: 0,
    third: 0,
    seconds: 0,
    offset: NaN,
    zone: undefined,
  };
  /** Its end, in seconds since midnight. */
  end = -1;
  /** Whether runs have several lines. */
  isDense = false;
  readonly #plan: Plan;
  /** The finest grain and the longest run that it allows, which differ for lines with a date. */
  readonly #bare = { grain: Infinity, run: SECOND };
  readonly #dated = { grain: Infinity, run: SECOND };
  /** The longest run that the clocks of the present day allow. */
  #forDay?: number;
  #isNew = false;

  constructor(guesses: Guess[], plan: Plan) {
    this.guesses = guesses;
    this.sums = new Float64Array(plan.width);
    this.#plan = plan;
  }

  get #isDated(): boolean {
    return this.stamp.orders.length > 0;
  }

  get #allowed(): { grain: number; run: number } {
    return this.#isDated ? this.#dated : this.#bare;
  }

  /** Goes on with the run, or starts the next. Says whether it is the same. */
  join(date: Stamp, { seconds, offset, zone }: Stamp): boolean {
    const { stamp, sums } = this;
    const isSameDay = date.first === stamp.first &&
      date.second === stamp.second && date.third === stamp.third &&
      date.orders === stamp.orders && zone === stamp.zone &&
      (offset === stamp.offset ||
        (offset !== offset && stamp.offset !== stamp.offset));
    this.isDense = sums[sums.length - 1] > 2;
    if (isSameDay && seconds >= stamp.seconds && seconds < this.end) {
      return true;
    }
    this.flush();
    stamp.orders = date.orders;
    stamp.first = date.first;
    stamp.second = date.second;
    stamp.third = date.third;
    stamp.offset = offset;
    stamp.zone = zone;
    // The clocks are looked at only for a day that has had a line already.
    const { run } = this.#allowed;
    if (!isSameDay) this.#forDay = undefined;
    else if (run > MINUTE) this.#forDay ??= this.#longestOnDay();
    const length = Math.min(run, this.#forDay ?? MINUTE) / SECOND | 0;
    stamp.seconds = seconds - seconds % length;
    this.end = stamp.seconds + length;
    this.#isNew = true;
    return false;
  }

  #longestOnDay(): number {
    return Math.min(...this.guesses.map((each) => each.longestRun(this.stamp)));
  }

  /** Lets the guesses know of the present run, so that one that needs too many buckets is refused at once. */
  reportWarnings(): void {
    if (this.#isNew) this.flush();
  }

  flush(): void {
    const { stamp, sums } = this;
    if (sums[sums.length - 1] === 0) return;
    this.#isNew = false;
    let fewest = Infinity;
    let most = 0;
    let finest = Infinity;
    for (const guess of this.guesses) {
      guess.add(stamp, sums);
      const { grain, total } = guess.counts.of(this.#isDated);
      const length = grain.months ? DAY : grain.length;
      if (total > 0 && !guess.error) finest = Math.min(finest, length);
      fewest = Math.min(fewest, guess.impossible);
      most = Math.max(most, guess.impossible);
    }
    if (most > fewest + HOPELESS) {
      this.guesses = this.guesses.filter(({ impossible, yearsBack }) =>
        impossible <= fewest + HOPELESS ||
        (yearsBack === undefined && stamp.orders[0]?.length === 2)
      );
    }
    for (let i = 0; i < sums.length; i++) sums[i] = 0;
    const allowed = this.#allowed;
    if (finest === allowed.grain) return;
    allowed.grain = finest;
    allowed.run = longestRunIn([finest, this.#plan.frame.longestRun]);
  }
}
