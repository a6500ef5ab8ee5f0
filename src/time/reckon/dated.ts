// Sums and differences that mind the dates and zones which times have.
import {
  describeDuration,
  type Duration,
  elapsedLength,
  fixedLength,
} from "../duration.ts";
import { blame, TimeError } from "../error.ts";
import { momentOf, type TimeInput } from "../read/moment.ts";
import {
  checkTime,
  DAY,
  isEndOfDay,
  type Moment,
  offsetIn,
  sinceMidnight,
  type Time,
  timeAt,
  withOrigin,
} from "../time.ts";
import { addToDate, addToInstant } from "../zone/instant.ts";
import { offsetAt } from "../zone/offset.ts";
import {
  type DatedMoment,
  fromWall,
  instantOfWall,
  toWall,
  wallClock,
} from "../zone/wall_clock.ts";

function isDated(moment: Moment): moment is DatedMoment {
  return moment.year !== undefined;
}

function zoneOf({ timeZoneId, offset }: Moment): string | undefined {
  return timeZoneId ?? offset;
}

/** Without a date it is today, and without a zone local. */
function epochOfMoment(moment: Moment): number {
  const wall = toWall({ ...wallClock(Date.now(), zoneOf(moment)), ...moment });
  return moment.offset
    ? wall - offsetIn(moment.offset)
    : instantOfWall(wall, moment.timeZoneId);
}

export function shifted(time: TimeInput, shift: Duration, sign: number): Time {
  const moment = momentOf(time);
  const signed = Object.fromEntries(
    Object.entries(shift).map(([unit, amount]) => [unit, sign * amount]),
  ) as unknown as Duration;
  const zone = zoneOf(moment);
  const result = blame(describeDuration(shift), () => {
    if (!isDated(moment)) {
      return {
        ...moment,
        ...timeAt(sinceMidnight(moment) + fixedLength(signed)),
      };
    }
    if (!zone) {
      return fromWall(
        addToDate(toWall(moment), signed) + elapsedLength(signed),
      );
    }
    return wallClock(
      addToInstant({ epoch: epochOfMoment(moment), zone }, signed).epoch,
      zone,
    );
  });
  return withOrigin(checkTime(result), () => result);
}

/** The milliseconds from one time to another; days count if both have a date. `isEven`: its whole days have 24 hours. */
export function gapBetween(
  from: TimeInput,
  to: TimeInput,
): { gap: number; hasDays: boolean; isEven: boolean } {
  const [a, b] = [from, to].map((time) => momentOf(time));
  const inDay = (time: TimeInput, moment: Moment) =>
    isEndOfDay(time as Time) ? DAY : sinceMidnight(moment);
  const hasDays = isDated(a) && isDated(b);
  const doubt = [a, b].every((moment) => isDated(moment) || moment.doubt) &&
    (a.doubt ?? b.doubt);
  if (doubt) throw new TimeError(String(a.doubt ? from : to), doubt);
  const onTheWall = hasDays
    ? toWall(b as DatedMoment) - toWall(a as DatedMoment)
    : inDay(to, b) - inDay(from, a);
  const isZoned = hasDays
    ? zoneOf(a) ?? zoneOf(b)
    : zoneOf(a) && zoneOf(b) && zoneOf(a) !== zoneOf(b);
  const gap = isZoned ? epochOfMoment(b) - epochOfMoment(a) : onTheWall;
  const offsets = isZoned && hasDays
    ? [0, gap - gap % DAY].map((after) =>
      offsetAt(epochOfMoment(a) + after, zoneOf(a))
    )
    : [];
  return { gap, hasDays, isEven: offsets[0] === offsets[1] };
}
