import { fixedLength } from "../duration.ts";
import { blame, refuse } from "../error.ts";
import { epochOf, type ParseOptions } from "../options.ts";
import { DAY, sinceMidnight } from "../time.ts";
import { instantOfWall, offsetAt } from "../zone/wall_clock.ts";
import {
  asWritten,
  certainInstant,
  isDated,
  readExpression,
  sourceZone,
} from "./expression.ts";

/** The first instant after `epoch` at which a zone's clocks show a time of day. */
function nextShowing(time: number, epoch: number, zone: string): number {
  const midnight = Math.floor((epoch + offsetAt(epoch, zone)) / DAY) * DAY;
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
 * date without a year is next year's if it is past this year.
 */
export function nextInstant(text: string, options: ParseOptions): number {
  const now = epochOf(options.now);
  const settings = { ...options, now, dateAlone: true };
  return blame(text, () => {
    const expression = readExpression(text, settings);
    const { date, shifts } = expression;
    const addsDays = shifts.some((shift) =>
      shift.years || shift.months || Math.abs(fixedLength(shift)) >= DAY
    );
    if (!isDated(expression) && !addsDays) {
      const time = sinceMidnight(asWritten(expression, settings));
      return nextShowing(time, now, sourceZone(expression, settings));
    }
    let end = certainInstant(expression, settings);
    if (date?.yearless && end.epochMilliseconds < now) {
      end = end.add({ years: 1 });
    }
    return end.epochMilliseconds >= now
      ? end.epochMilliseconds
      : refuse("it is in the past");
  });
}
