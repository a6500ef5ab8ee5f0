// An instant in a zone, and sums with it. These go through `offsetAt`, and not
// Temporal's own zones, so that they are right where its data is stale.
import { type Duration, elapsedLength } from "../duration.ts";
import { refuse } from "../error.ts";
import { clockText, DAY, offsetText } from "../time.ts";
import { offsetAt, runtimeOffset, wallAt } from "./offset.ts";
import {
  dateText,
  daysInMonth,
  fromWall,
  instantOfWall,
  toWall,
} from "./wall_clock.ts";

export interface Instant {
  readonly epoch: number;
  readonly zone: string;
}

function checkRange(epoch: number): number {
  return Math.abs(epoch) <= 8.6e15
    ? epoch
    : refuse("the result is outside the range of dates");
}

export function wallText(wall: number): string {
  const moment = fromWall(wall);
  return `${clockText(moment)} on ${dateText(moment)}`;
}

/** When a zone's clocks show a wall time; refuses if that is never, or twice. */
export function soleInstant(wall: number, zone: string): number {
  const offsets = [offsetAt(wall - DAY, zone), offsetAt(wall + DAY, zone)];
  const [early, late] = offsets.filter((offset) =>
    offsetAt(wall - offset, zone) === offset
  );
  if (early === undefined) {
    refuse(`the clocks skip ${wallText(wall)} in ${zone}`);
  }
  if (late === undefined || late === early) return wall - early;
  return refuse(
    `${wallText(wall)} happens twice in ${zone}; add ${offsetText(early)} or ${
      offsetText(late)
    }`,
  );
}

/** Moves a wall time by the calendar units of a duration. */
export function addToDate(
  wall: number,
  { years, months, weeks, days }: Duration,
): number {
  const start = fromWall(wall);
  const [year, month] = [start.year + years, start.month + months];
  const day = Math.min(start.day, daysInMonth(year, month));
  return checkRange(
    toWall({ ...start, year, month, day }) + (7 * weeks + days) * DAY,
  );
}

/** Days and larger units are on the calendar; smaller ones are elapsed time. */
export function addToInstant(
  { epoch, zone }: Instant,
  shift: Duration,
): Instant {
  const { years, months, weeks, days } = shift;
  const moved = years || months || weeks || days
    ? instantOfWall(addToDate(wallAt(epoch, zone), shift), zone)
    : epoch;
  return {
    epoch: checkRange(moved + elapsedLength(shift)),
    zone,
  };
}

/** Where Temporal has the zone wrong at that instant, the result has its offset instead. */
export function toZoned({ epoch, zone }: Instant): Temporal.ZonedDateTime {
  const offset = offsetAt(epoch, zone);
  return Temporal.Instant.fromEpochMilliseconds(Math.floor(epoch))
    .toZonedDateTimeISO(
      offset === runtimeOffset(epoch, zone) ? zone : offsetText(offset),
    );
}
