// Counts one file after another, and makes buckets of the whole.
import {
  type CalendarStep,
  formatStep,
  parseStep,
} from "../time/arithmetic/calendar_step.ts";
import { TimeError } from "../time/error.ts";
import type { Span } from "../time/span.ts";
import { DAY, formatClockTime, HOUR } from "../time/time.ts";
import {
  formatDate,
  momentFromWall,
  startOfDay,
} from "../time/zone/wall_clock.ts";
import { Counts, type Plan } from "./counts.ts";
import { FileCounter, type Outcome } from "./file_counter.ts";
import { Frame, type LimitReader } from "./frame.ts";
import { type Bucket, MAX_BUCKETS, type Tally } from "./tally.ts";
import type { Activity, ActivityBucket, ActivityOptions } from "./types.ts";
import { matchersOf } from "./weigh.ts";

function stepOf({ every, fold }: ActivityOptions): CalendarStep | undefined {
  const step = every === undefined
    ? fold ? { length: HOUR } : undefined
    : parseStep(every);
  if (!fold || DAY % step!.length === 0) return step;
  throw new TimeError(formatStep(step!), "it does not divide a day evenly");
}

/** All that has been counted, to be made into buckets in any way. */
export interface Totals {
  readonly tally: Tally;
  readonly isDated: boolean;
  /** The whole, or a stretch of wall time, in at most so many buckets. */
  activity(room: number, window?: Span): Activity;
  readonly outcomes: readonly Outcome[];
}

export class LogCounter {
  readonly #options: ActivityOptions;
  readonly #plan: Plan;
  readonly #finished: Outcome[] = [];
  readonly #warned = new Set<string>();
  #file: FileCounter;
  #earlierLines = 0;

  constructor(options: ActivityOptions, readLimit?: LimitReader) {
    const { series = [], fold = false } = this.#options = options;
    this.#plan = {
      frame: new Frame(options, readLimit),
      width: matchersOf(series).length + 2,
      step: stepOf(options),
      room: options.buckets ?? 70,
      fold,
    };
    // Limits that need too many buckets are refused before any line.
    new Counts(this.#plan);
    this.#file = new FileCounter(options, this.#plan);
  }

  get lines(): number {
    return this.#earlierLines + this.#file.lines;
  }

  /** Takes some whole lines from the end of the present file, ahead of their turn. It changes only the speed. */
  foresee(ending: Uint8Array | undefined): void {
    this.#file.ending = ending;
  }

  /** Takes whole lines, in UTF-8. */
  add(bytes: Uint8Array): void {
    this.#file.add(bytes);
  }

  /** The lines from here on may have another layout. */
  nextFile(): void {
    const outcome = this.#file.outcome();
    if (outcome) this.#finished.push(outcome);
    this.#earlierLines = this.lines;
    this.#file = new FileCounter(this.#options, this.#plan);
  }

  #toBucket({ start, counts }: Bucket, isDated: boolean): ActivityBucket {
    const moment = momentFromWall(start);
    const day = isDated ? 0 : Math.floor(start / DAY);
    return {
      start: (isDated ? `${formatDate(moment)}T` : "") +
        formatClockTime(moment),
      // Sums of decimals gather noise in their last digits.
      counts: counts.slice(0, -1).map((count) => Number(count.toPrecision(14))),
      ...this.#options.sum !== undefined && { lines: counts.at(-1) },
      ...day !== 0 && { day },
    };
  }

  totals(): Totals {
    const { series = [], sum } = this.#options;
    const { hours, earliest, latest } = this.#plan.frame;
    const outcomes = [...this.#finished, this.#file.outcome() ?? []].flat();
    const counts = outcomes.reduce(
      (all, { counts }) => all.absorb(counts),
      new Counts(this.#plan),
    );
    const { main: tally, outside } = counts;
    const { lines } = this;
    if (hours && hours.end <= DAY && tally.total > 0) {
      tally.cover(Math.max(earliest, startOfDay(tally.first) + hours.start));
      tally.cover(Math.min(latest, startOfDay(tally.last) + hours.end) - 1);
    }
    const isDated = tally === counts.dated;
    const layouts = [
      ...new Map(outcomes.map(({ layout }) => [JSON.stringify(layout), layout]))
        .values(),
    ];
    const activity = (room: number, window?: Span): Activity => {
      const { step, buckets } = tally.buckets(
        Math.min(room, MAX_BUCKETS),
        window,
      );
      const hidden = tally.total -
        buckets.reduce((shown, { counts }) => shown + counts.at(-1)!, 0);
      return {
        every: formatStep(step),
        series: series.length > 0 ? [...series, "other"] : ["all"],
        buckets: buckets.map((bucket) => this.#toBucket(bucket, isDated)),
        lines,
        skipped: lines - tally.total + hidden,
        outside: outside + hidden,
        layouts,
        ...sum !== undefined && { sum },
      };
    };
    return { tally, isDated, activity, outcomes };
  }

  result(): Activity {
    const { activity, outcomes } = this.totals();
    const ambiguity = outcomes.find(({ ambiguity }) => ambiguity)?.ambiguity;
    if (ambiguity) throw ambiguity;
    const result = activity(this.#plan.room);
    const { lines, skipped, outside } = result;
    const warnings = outcomes.flatMap(({ warnings }) => warnings);
    if (skipped - outside > lines / 2 && skipped - outside < lines) {
      const message = `${
        skipped - outside
      } of ${lines} lines have no stamp that could be read; --stamp or --field says where it is`;
      warnings.push({ kind: "skipped", message });
    }
    for (
      const warning of warnings.filter(({ kind }) => !this.#warned.has(kind))
    ) {
      this.#warned.add(warning.kind);
      this.#options.onWarning?.(warning);
    }
    return result;
  }
}
