// The clock that stamps are counted on, and the limits of what is counted.
import { blame, TimeError } from "../../time/error.ts";
import { epochOf, type ParseOptions } from "../../time/options.ts";
import { certainInstant } from "../../time/read/evaluate.ts";
import { readExpression } from "../../time/read/expression.ts";
import { isDated } from "../../time/read/reading.ts";
import {
  dailyTime,
  type Span,
  spanContains,
  spanFrom,
} from "../../time/read/span.ts";
import { DAY, MINUTE, modulo } from "../../time/time.ts";
import { offsetAt, type Offsets, offsetsOf } from "../../time/zone/offset.ts";
import { midnightOf } from "../../time/zone/wall_clock.ts";
import { optionalZone, zoneOrSystem } from "../../time/zone/zone.ts";

/** A limit as wall time in the counting zone; if daily, since midnight. */
function readLimit(
  text: string | undefined,
  options: ParseOptions,
): { dated?: number; daily?: number } {
  if (text === undefined) return {};
  return blame(text, () => {
    const reading = readExpression(text, { ...options, dateAlone: true });
    if (!isDated(reading)) return { daily: dailyTime(reading, options) };
    const { epoch } = certainInstant(reading, options);
    return { dated: epoch + offsetAt(epoch, options.localTimeZone) };
  });
}

export class Frame {
  readonly now: number;
  readonly earliest: number;
  readonly latest: number;
  /** The part of each day that counts. */
  readonly hours?: Span;
  /** Whether no limit falls inside a minute. */
  readonly isByMinute: boolean;
  readonly #keepsWritten: boolean;
  readonly #localOffset: Offsets;
  readonly #offset: Offsets;

  constructor(options: ParseOptions & { from?: string; to?: string }) {
    const now = this.now = epochOf(options.now);
    const local = zoneOrSystem(options.localTimeZone);
    this.#keepsWritten = options.timeZone?.toLowerCase() === "written";
    const zone = this.#keepsWritten
      ? local
      : optionalZone(options.timeZone) ?? local;
    this.#localOffset = offsetsOf(local);
    this.#offset = offsetsOf(zone);
    const [from, to] = [options.from, options.to].map((text) =>
      readLimit(text, { ...options, now, localTimeZone: zone })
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
    this.isByMinute = [from, to].every(({ dated, daily }) =>
      (dated ?? daily ?? 0) % MINUTE === 0
    );
  }

  /** A stamp's wall time on the counting clock. Unix time has no clock of its own. */
  onClock(
    wall: number,
    offset: number,
    kind: "dated" | "bare" | "unix",
  ): number {
    const isLocal = Number.isNaN(offset);
    if (
      isLocal
        ? this.#offset === this.#localOffset
        : this.#keepsWritten && kind !== "unix"
    ) return wall;
    const today = kind === "bare" ? midnightOf(this.now) : 0;
    const local = this.#localOffset;
    const epoch = wall + today -
      (isLocal ? local(wall + today - local(wall + today)) : offset);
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
