// Places a reading on a clock or in a zone.
import { fixedLength } from "../duration.ts";
import { refuse } from "../error.ts";
import { epochOf } from "../options.ts";
import {
  DAY,
  modulo,
  type Moment,
  offsetIn,
  offsetText,
  sinceMidnight,
  timeAt,
} from "../time.ts";
import {
  addToInstant,
  type Instant,
  soleInstant,
  wallText,
} from "../zone/instant.ts";
import { offsetAt, wallAt } from "../zone/offset.ts";
import { midnightOf, toWall, wallClock } from "../zone/wall_clock.ts";
import { optionalZone, warnAbout, zoneOrSystem } from "../zone/zone.ts";
import { announce, type Reading, type ReadOptions } from "./reading.ts";

/** The zone that the digits of a reading are meant in. */
export function sourceZone({ zone }: Reading, options: ReadOptions): string {
  return zone?.place?.().zone ?? zone?.offset ??
    zoneOrSystem(options.localTimeZone);
}

function epochAt(wall: number, reading: Reading, zone: string): number {
  const offset = reading.zone?.offset;
  if (!offset) return soleInstant(wall, zone);
  const epoch = wall - offsetIn(offset);
  if (offsetText(offsetAt(epoch, zone)) === offset) return epoch;
  return refuse(`${zone} is not at ${offset} at ${wallText(wall)}`);
}

/** Hands over the warnings of a reading, and those about its zones at an instant. */
export function announceAt(
  reading: Reading,
  epoch: number,
  options: ReadOptions,
): void {
  announce(reading, options);
  for (const place of [reading.zone?.place?.(), reading.target]) {
    if (place) warnAbout(place, epoch, options.onWarning);
  }
}

/**
 * The instants that a reading may mean, in its own zone: one, unless its date
 * is in doubt. Without a date it is today.
 */
function possibleInstants(reading: Reading, options: ReadOptions): Instant[] {
  const { time, date, instant, endOfDay, shifts } = reading;
  if (date?.candidates.length === 0) refuse(date.doubt!);
  const zone = sourceZone(reading, options);
  const midnightToday = () => {
    const now = epochOf(options.now);
    return midnightOf(wallAt(now, zone)) + (endOfDay ? DAY : 0);
  };
  const epochs = instant !== undefined
    ? [Math.floor(instant)]
    : (date?.candidates.map(({ year, month, day }) =>
      toWall({ year, month, day })
    ) ?? [midnightToday()])
      .map((midnight) =>
        epochAt(midnight + sinceMidnight(time), reading, zone)
      );
  announceAt(reading, epochs[0], options);
  return epochs.map((epoch) => shifts.reduce(addToInstant, { epoch, zone }));
}

/** The one instant that a reading means, in its own zone. */
export function certainInstant(
  reading: Reading,
  options: ReadOptions,
): Instant {
  if (reading.date?.doubt) refuse(reading.date.doubt);
  return possibleInstants(reading, options)[0];
}

/** The instant, provided that any doubt about its date leaves these clocks alike. */
export function instantForClocks(
  reading: Reading,
  options: ReadOptions,
  zones: readonly string[],
): Instant {
  const [first, ...others] = possibleInstants(reading, options);
  const shows = ({ epoch }: Instant, zone: string) =>
    modulo(wallAt(epoch, zone), DAY);
  const agree = others.every((other) =>
    [first.zone, ...zones].every((zone) =>
      shows(first, zone) === shows(other, zone)
    )
  );
  return agree ? first : refuse(reading.date!.doubt!);
}

/** The time as it was written, in no other zone. */
export function asWritten(reading: Reading, options: ReadOptions): Moment {
  const { time, date, zone, instant, shifts } = reading;
  if (instant !== undefined) {
    const { epoch, zone: own } = certainInstant(reading, options);
    return wallClock(epoch, zone ? own : optionalZone(options.localTimeZone));
  }
  if (
    date?.candidates[0] && (shifts.length > 0 || (zone?.offset && zone.place))
  ) {
    const { epoch, zone } = instantForClocks(reading, options, []);
    const moment = wallClock(epoch, zone);
    return date.doubt ? timeAt(sinceMidnight(moment)) : moment;
  }
  announce(reading, options);
  const day = date?.doubt ? undefined : date?.candidates[0];
  const sum = shifts.reduce(
    (sum, shift) => modulo(sum + fixedLength(shift), DAY),
    sinceMidnight(time),
  );
  return {
    ...(day && { year: day.year, month: day.month, day: day.day }),
    ...timeAt(sum),
    ...(zone?.offset && { offset: zone.offset }),
  };
}
