// The clock that stamps are counted on, and the limits of what is counted.
import { TimeError } from "../time/error.ts";
import { once } from "../time/memoize.ts";
import { type ParseOptions, toEpoch } from "../time/options.ts";
import { toSettings } from "../time/settings.ts";
import { type Span, spanContains, spanFrom } from "../time/span.ts";
import { DAY, HOUR, MINUTE, modulo, SECOND } from "../time/time.ts";
import { type OffsetLookup, offsetLookup } from "../time/zone/offsets.ts";
import { startOfDay } from "../time/zone/wall_clock.ts";
import { resolvePlace, zoneOrSystem } from "../time/zone/zone.ts";
import type { readLimit } from "./limit.ts";
import type { Stamp } from "./stamp_reader.ts";

/** Lines are counted in runs of one of these lengths. */
const RUNS = [HOUR, 5 * MINUTE, MINUTE, SECOND];

export function longestRunIn(lengths: number[]): number {
  return RUNS.find((run) => lengths.every((length) => length % run === 0)) ??
    SECOND;
}

/** Handed in, so that a count without limits need not load the whole reader. */
export type LimitReader = typeof readLimit;

export class Frame {
  readonly now: number;
  readonly earliest: number;
  readonly latest: number;
  /** The part of each day that counts. */
  readonly hours?: Span;
  /** The longest of `RUNS` that no limit falls inside. */
  readonly longestRun: number;
  readonly #keepsWritten: boolean;
  readonly #localOffset: OffsetLookup;
  readonly #offset: OffsetLookup;

  constructor(
    options: ParseOptions & { from?: string; to?: string },
    read?: LimitReader,
  ) {
    const now = this.now = toEpoch(options.now);
    this.#keepsWritten = options.timeZone?.toLowerCase() === "written";
    const zone = [
      this.#keepsWritten ? undefined : options.timeZone,
      options.localTimeZone,
    ].map((name) => name && zoneOrSystem(name)).find(Boolean);
    // Finding the system's zone takes a while, and stamps without one never need it.
    const local = once(() => offsetLookup(zoneOrSystem(options.localTimeZone)));
    this.#localOffset = zone ? local() : (epoch) => local()(epoch);
    this.#offset = zone ? offsetLookup(zone) : this.#localOffset;
    const [from, to] = [options.from, options.to].map((text) =>
      text === undefined ? {} : read!(
        text,
        toSettings({ ...options, now, localTimeZone: zone }, resolvePlace),
      )
    );
    this.earliest = from.dated ?? -Infinity;
    this.latest = to.dated ?? Infinity;
    if ((from.daily ?? to.daily) !== undefined) {
      this.hours = spanFrom(from.daily ?? 0, to.daily ?? DAY);
    }
    if (
      this.earliest >= this.latest ||
      (this.hours && this.hours.start === this.hours.end)
    ) {
      throw new TimeError(
        `${options.from}..${options.to}`,
        "it does not end after it starts",
      );
    }
    const limits = [from, to].map(({ dated, daily }) => dated ?? daily ?? 0);
    this.longestRun = longestRunIn(limits);
  }

  /** The longest of `RUNS` that stays one on the counting clock, all through a written day. */
  longestRunOn(midnight: number, stamp: Stamp): number {
    // Between two zones, one's change may hide the other's.
    if (Number.isNaN(stamp.offset) && this.#zoneOf(stamp) !== this.#offset) {
      return MINUTE;
    }
    const [early, late] = [midnight, midnight + DAY].map((wall) =>
      this.onClock(wall, stamp) - wall
    );
    return early === late ? longestRunIn([early]) : MINUTE;
  }

  /** For a stamp without an offset. */
  #zoneOf({ zone }: Stamp): OffsetLookup {
    return zone === undefined ? this.#localOffset : offsetLookup(zone);
  }

  /** A stamp's wall time on the counting clock. Unix time has no clock of its own. */
  onClock(wall: number, stamp: Stamp): number {
    const { offset, orders } = stamp;
    const own = Number.isNaN(offset) ? this.#zoneOf(stamp) : undefined;
    if (own === this.#offset || (this.#keepsWritten && orders[0] !== "unix")) {
      return wall;
    }
    const today = orders.length === 0 ? startOfDay(this.now) : 0;
    const written = wall + today;
    const epoch = written - (own ? own(written - own(written)) : offset);
    return epoch + this.#offset(epoch) - today;
  }

  holds(wall: number, isDated: boolean): boolean {
    const isInRange = isDated
      ? wall >= this.earliest && wall < this.latest
      : this.earliest === -Infinity && this.latest === Infinity;
    return isInRange &&
      (!this.hours || spanContains(this.hours, modulo(wall, DAY)));
  }
}
