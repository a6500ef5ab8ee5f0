import { fixedLength } from "../duration.ts";
import { refuse } from "../error.ts";
import { epochOf } from "../options.ts";
import { quote } from "../quote.ts";
import { DAY, timeAt } from "../time.ts";
import type { Draft } from "./draft.ts";
import type { Reading } from "./reading.ts";
import { movedBy, settleDate } from "./settle_date.ts";
import { settleTime } from "./settle_time.ts";

export const NO_TIME = "there is no time in it";

function namesDay(draft: Draft): boolean {
  return (draft.date ?? draft.named ?? draft.weekday ?? draft.days ??
    draft.dayOfMonth) !== undefined;
}

/** Checks what the rules have found, and makes one reading of it. */
export function settle(draft: Draft, isEnglish: boolean): Reading {
  const { clock, distance, offset, place, target, warnings, periods } = draft;
  const zone = offset || place ? { offset, place } : undefined;
  if (!clock && periods.length > 0) {
    refuse(`${quote(periods[0].text)} needs an hour`);
  }
  if (draft.instant !== undefined || (distance && !clock)) {
    if (clock || namesDay(draft)) refuse("it names two times");
    const instant = draft.instant ?? epochOf(draft.options.now);
    return {
      time: timeAt(0),
      instant,
      zone,
      target,
      warnings,
      shifts: distance ? [distance] : [],
    };
  }
  if (!clock && !namesDay(draft)) refuse(NO_TIME);
  if (distance && fixedLength(distance) % DAY !== 0) {
    refuse("it names two times");
  }
  const { total, half } = clock
    ? settleTime(draft)
    : { total: 0, half: undefined };
  const date = settleDate(draft, total, isEnglish);
  if (!clock && !draft.options.dateAlone) {
    refuse("a date alone has no time of day");
  }
  const endOfDay = total === DAY;
  return {
    time: timeAt(total),
    endOfDay,
    half,
    isDateAlone: !clock,
    isPlain: clock?.shift === 0 && !distance && draft.days === undefined &&
      !date?.isImplied &&
      (!date || (draft.date ?? draft.named) !== undefined),
    hasWeekday: draft.weekday !== undefined,
    date: endOfDay && date ? movedBy(date, 1) : date,
    zone,
    shifts: [],
    target,
    warnings,
  };
}
