// Checks a draft's digits, and applies its day periods to them.
import { fail } from "../error.ts";
import { quote } from "../quote.ts";
import { millisecondsOfDay, MINUTE } from "../time.ts";
import type { ClockFields, Draft } from "./draft.ts";
import type { HourSet, Term } from "./kinds.ts";

export const AM: HourSet = 0x000fff;
export const PM: HourSet = 0xfff000;

export function hoursOf({ sense }: Term): HourSet {
  return sense.kind === "named" ? 1 << sense.value : sense.value;
}

/**
 * People use "evening" for more hours than CLDR gives it. "pm" and "noon" are
 * exact.
 */
function widenPeriod(hours: HourSet): HourSet {
  if (hours === AM || hours === PM || hours === 1 || hours === 1 << 12) {
    return hours;
  }
  const turn = (by: number) => (hours << by | hours >>> 24 - by) & (AM | PM);
  const halves = (hours & AM ? AM : 0) | (hours & PM ? PM : 0);
  return (hours | turn(1) | turn(2) | turn(22) | turn(23)) & halves;
}

/**
 * Returns the 24-hour readings of a written hour that lie within a day period.
 */
export function matchingHours(hour: number, hours: HourSet): HourSet {
  // Where half days count from 0, as in Japan, 0:30 pm is 12:30.
  return hours &
    (hour <= 12 ? 1 << hour % 12 | 1 << hour % 12 + 12 : 1 << hour % 24);
}

/** Whether the hour lies within every day period, without `widenPeriod`. */
export function fitsExactly({ clock, periods }: Draft): boolean {
  return !clock ||
    periods.every((period) => matchingHours(clock.hour, hoursOf(period)) !== 0);
}

function applyPeriods(hour: number, periods: readonly Term[]): number {
  let fits = AM | PM;
  for (const period of periods) {
    fits &= matchingHours(hour, hoursOf(period)) ||
      matchingHours(hour, widenPeriod(hoursOf(period)));
    if (fits === 0) {
      fail(`the hour ${hour} contradicts ${quote(period.text)}`);
    }
  }
  const latest = 31 - Math.clz32(fits);
  if (fits === 1 << latest) return latest;
  return fail(
    `${quote(periods[0].text)} could mean ${
      latest - 12
    } or ${latest} o'clock; write am or pm`,
  );
}

function resolveHour(
  clock: ClockFields,
  periods: readonly Term[],
  meridiem: string | undefined,
): number {
  const { hour } = clock;
  if (clock.named) {
    const wrong = periods.find((period) => !(hoursOf(period) >> hour & 1));
    return wrong ? fail(`it contradicts ${quote(wrong.text)}`) : hour;
  }
  // In "ten to twelve in the morning", the morning applies to 11:50 and not to
  // the twelve.
  if (hour === 12 && clock.shift < 0) {
    if (
      periods.some(({ sense }) =>
        sense.kind === "meridiem" || sense.kind === "letter"
      )
    ) {
      fail('it could be before noon or before midnight; write "to noon"');
    }
    if (!periods.some(({ sense }) => sense.kind === "named")) {
      return resolveHour({ ...clock, hour: 11 }, periods, meridiem) + 1;
    }
  }
  if (periods.length > 0) {
    return applyPeriods(hour, periods) + (hour === 24 ? 24 : 0);
  }
  if (!meridiem || hour < 1 || hour > 12) return hour;
  return hour % 12 + (meridiem === "pm" ? 12 : 0);
}

function checkDigits(
  { hour, minute, second = 0, millisecond, shift }: ClockFields,
  hasZone: boolean,
): void {
  if (hour > 24) fail("the hour is above 24");
  if (minute > 59) fail("the minute is above 59");
  // A leap second ends an hour of UTC, which in other zones is the end of a
  // quarter of an hour.
  const isLeap = second === 60 &&
    (hasZone ? minute % 15 === 14 : minute === 59);
  if (second > 59 && !isLeap) fail("the second is above 59");
  if (hour === 24 && minute + second + millisecond + Math.max(0, shift) > 0) {
    fail("the day ends at 24:00");
  }
}

/**
 * Returns the milliseconds since midnight, and whether am or pm was named or
 * left open.
 */
export function resolveTime(
  draft: Draft,
): { total: number; half?: "named" | "open" } {
  const { periods, options: { meridiem, lostPeriod } } = draft;
  const clock = draft.clock!;
  checkDigits(clock, Boolean(draft.offset ?? draft.place));
  if (lostPeriod && !meridiem) {
    fail(
      "it looks like a 12-hour time whose am or pm is blank, as date +%r " +
        "prints in many locales; use date +%T, or give --meridiem",
    );
  }
  const isTimestamp = clock.absolute || clock.named ||
    (clock.second !== undefined &&
      Boolean(draft.date ?? draft.named ?? draft.offset) && !lostPeriod);
  const hour = resolveHour(clock, periods, isTimestamp ? undefined : meridiem);
  const { minute, second = 0, millisecond } = clock;
  const isOpen = !isTimestamp && !meridiem && !clock.padded && hour >= 1 &&
    hour <= 12;
  return {
    total: millisecondsOfDay({
      hour,
      minute,
      second: Math.min(second, 59),
      millisecond,
    }) + clock.shift * MINUTE,
    half: periods.length > 0 || clock.named
      ? "named"
      : isOpen
      ? "open"
      : undefined,
  };
}
