import { DAY, modulo } from "../time/time.ts";
import type { Frame } from "./frame.ts";
import { type Measures, Tally } from "./tally.ts";

/** What all counts of a run have in common. */
export interface Plan extends Measures {
  readonly frame: Frame;
  readonly fold: boolean;
  /** For dates alone, which are in no zone and no hour. */
  readonly isByDay?: boolean;
}

/** Lines with and without dates share no axis, so they are counted apart. */
export class Counts {
  readonly dated: Tally;
  readonly undated: Tally;
  outside = 0;
  readonly #plan: Plan;

  constructor(plan: Plan) {
    const { frame, fold, isByDay } = this.#plan = plan;
    this.dated = new Tally(plan, isByDay ? DAY : undefined);
    this.undated = new Tally(plan);
    const ends = fold ? [0, DAY - 1] : [frame.earliest, frame.latest - 1];
    for (const wall of ends.filter(Number.isFinite)) {
      this.of(true).cover(wall);
    }
  }

  add(wall: number, isDated: boolean, amounts: Float64Array): void {
    if (!this.#plan.frame.holds(wall, isDated)) {
      this.outside += amounts[amounts.length - 1];
    } else if (this.#plan.fold) this.undated.add(modulo(wall, DAY), amounts);
    else this.of(isDated).add(wall, amounts);
  }

  /** Where lines with or without a date go. */
  of(isDated: boolean): Tally {
    return isDated && !this.#plan.fold ? this.dated : this.undated;
  }

  absorb(other: Counts): this {
    this.dated.absorb(other.dated);
    this.undated.absorb(other.undated);
    this.outside += other.outside;
    return this;
  }

  /** The one with the most lines. */
  get main(): Tally {
    return this.#plan.fold || this.undated.total > this.dated.total
      ? this.undated
      : this.dated;
  }
}
