import { fixedLength } from "../duration.ts";
import { blame, refuse } from "../error.ts";
import { epochOf, type ParseOptions } from "../options.ts";
import { DAY, sinceMidnight } from "../time.ts";
import { offsetAt, wallAt } from "../zone/offset.ts";
import { instantOfWall, midnightOf, toWall } from "../zone/wall_clock.ts";
import {
  announceAt,
  asWritten,
  certainInstant,
  sourceZone,
} from "./evaluate.ts";
import { readExpression } from "./expression.ts";

/** The first instant after `epoch` at which a zone's clocks show a time of day. */
function nextShowing(time: number, epoch: number, zone: string): number {
  const midnight = midnightOf(wallAt(epoch, zone));
  for (let wall = midnight + time;; wall += DAY) {
    // A time that DST repeats may have passed once, and be yet to come again.
    const again = wall - offsetAt(wall + DAY, zone);
    const candidates = [instantOfWall(wall, zone), again];
    const next = candidates.find((at) => at > epoch);
    if (next !== undefined) return next;
  }
}

/**
 * The instant to wait for: a time alone is tomorrow if it is past today, and a
 * weekday or a date without a year is the next one if this one is past.
 */
export function nextInstant(text: string, options: ParseOptions): number {
  const now = epochOf(options.now);
  const settings = { ...options, now, dateAlone: true };
  return blame(text, () => {
    const reading = readExpression(text, settings);
    const { date, shifts, instant } = reading;
    const addsDays = shifts.some((shift) =>
      shift.years || shift.months || Math.abs(fixedLength(shift)) >= DAY
    );
    if (!date && instant === undefined && !addsDays) {
      const time = sinceMidnight(asWritten(reading, settings));
      announceAt(reading, now, settings);
      return nextShowing(time, now, sourceZone(reading, settings));
    }
    let end = certainInstant(reading, settings);
    if (date?.recurs && end.epoch < now) {
      const newYear = toWall({
        year: date.candidates[0].year + 1,
        month: 1,
        day: 2,
      });
      const later = {
        ...settings,
        now: date.recurs === "years" ? newYear : now + DAY,
      };
      end = certainInstant(readExpression(text, later), later);
    }
    return end.epoch >= now ? end.epoch : refuse("it is in the past");
  });
}
