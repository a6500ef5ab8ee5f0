import { fixedMilliseconds } from "../duration/duration.ts";
import { fail } from "../error.ts";
import { toEpoch } from "../options.ts";
import { quote } from "../quote.ts";
import { DAY, timeFromMilliseconds } from "../time.ts";
import type { Draft } from "./draft.ts";
import { addDays, resolveDate } from "./resolve_date.ts";
import { resolveTime } from "./resolve_time.ts";
import type { ParseResult } from "./result.ts";

export const NO_TIME = "there is no time in it";

function namesDay(draft: Draft): boolean {
  return (draft.date ?? draft.named ?? draft.weekday ?? draft.days ??
    draft.dayOfMonth) !== undefined;
}

/** Checks what the rules have found, and turns it into a parse result. */
export function resolveDraft(draft: Draft, isEnglish: boolean): ParseResult {
  const { clock, distance, offset, place, target, warnings, periods } = draft;
  const zone = offset || place ? { offset, place } : undefined;
  if (!clock && periods.length > 0) {
    fail(`${quote(periods[0].text)} needs an hour`);
  }
  if (draft.instant !== undefined || (distance && !clock)) {
    if (clock || namesDay(draft)) fail("it names two times");
    const instant = draft.instant ?? toEpoch(draft.options.now);
    return {
      time: timeFromMilliseconds(0),
      instant,
      zone,
      target,
      warnings,
      shifts: distance ? [distance] : [],
    };
  }
  if (!clock && !namesDay(draft)) fail(NO_TIME);
  if (distance && fixedMilliseconds(distance) % DAY !== 0) {
    fail("it names two times");
  }
  const { total, half } = clock
    ? resolveTime(draft)
    : { total: 0, half: undefined };
  const date = resolveDate(draft, total, isEnglish);
  if (!clock && !draft.options.dateAlone) {
    fail("a date alone has no time of day");
  }
  const endOfDay = total === DAY;
  return {
    time: timeFromMilliseconds(total),
    endOfDay,
    half,
    isDateAlone: !clock,
    isPlain: clock?.shift === 0 && !distance && draft.days === undefined &&
      !date?.isImplied &&
      (!date || (draft.date ?? draft.named) !== undefined),
    isNamedMidnight: clock?.named && total === 0 && periods.length === 0,
    hasWeekday: draft.weekday !== undefined,
    date: endOfDay && date ? addDays(date, 1) : date,
    zone,
    shifts: [],
    target,
    warnings,
  };
}
