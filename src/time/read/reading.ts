import { refuse } from "../error.ts";
import type { ParseOptions } from "../options.ts";
import { DAY, MINUTE, sinceMidnight, type Time, timeAt } from "../time.ts";
import { fromWall, toWall } from "../zone/wall_clock.ts";
import type { Clock } from "./clock.ts";
import { applyPeriod, type DayPeriod } from "./day_period.ts";
import type { WrittenDate } from "./numeric_date.ts";
import type { Surroundings } from "./surroundings.ts";
import type { WrittenZone } from "./written_zone.ts";

/** What a text says, before any zone is applied to it. */
export interface Reading {
  readonly time: Time;
  /** Written as 24:00. A date has already moved on to the next day. */
  readonly endOfDay?: boolean;
  /** Whether the half of the day was named, or is open, as in "9" or "4:30". */
  readonly half?: "named" | "open";
  readonly date?: WrittenDate;
  readonly zone?: WrittenZone;
  /** For "now" and "@1772898729": epoch milliseconds. */
  readonly instant?: number;
}

export interface ReadOptions extends ParseOptions {
  /** Takes a date alone as its 00:00. */
  readonly dateAlone?: boolean;
  /** The text has the gap that date(1) leaves for a missing am or pm. */
  readonly lostPeriod?: boolean;
}

function settleHour(
  clock: Clock,
  period: DayPeriod | undefined,
  meridiem: string | undefined,
): number {
  const { hour, minutesTo } = clock;
  if (clock.named && period) {
    const fits = period.meanings.some((hours) => hours >> hour & 1);
    return fits ? hour : refuse(`it contradicts "${period.word}"`);
  }
  // "Ten to twelve in the morning" describes 11:50, not the twelve.
  if (hour === 12 && minutesTo && !clock.named) {
    if (/^[ap][ .]*(m\.?)?$/i.test(period?.word ?? "")) {
      refuse('it could be before noon or before midnight; write "to noon"');
    }
    return settleHour({ ...clock, hour: 11 }, period, meridiem) + 1;
  }
  if (period) {
    return hour === 24
      ? applyPeriod(24, period) + 24
      : applyPeriod(hour, period);
  }
  if (!meridiem || hour < 1 || hour > 12) return hour;
  return hour % 12 + (meridiem === "pm" ? 12 : 0);
}

/** Checks the digits, and applies the day period to them. */
export function settle(
  clock: Clock,
  { period, date, zone }: Surroundings,
  { meridiem, lostPeriod }: ReadOptions,
): Reading {
  const { minute, second = 0, millisecond = 0, minutesTo = 0 } = clock;
  if (meridiem && meridiem !== "am" && meridiem !== "pm") {
    refuse('the meridiem option must be "am" or "pm"');
  }
  if (clock.hour > 24) refuse("the hour is above 24");
  if (minute > 59) refuse("the minute is above 59");
  // A leap second ends an hour of UTC, so a quarter of one in any zone.
  const isLeap = second === 60 && (zone ? minute % 15 === 14 : minute === 59);
  if (second > 59 && !isLeap) refuse("the second is above 59");
  if (clock.hour === 24 && minute + second + millisecond > 0) {
    refuse("the day ends at 24:00");
  }
  if (lostPeriod && !meridiem) {
    refuse(
      "it looks like a 12-hour time whose am or pm is blank, as date +%r " +
        "prints in many locales; use date +%T, or give --meridiem",
    );
  }

  const stamped = clock.absolute || clock.named ||
    (clock.second !== undefined && (date || zone?.offset) && !lostPeriod);
  const hour = settleHour(clock, period, stamped ? undefined : meridiem);
  const total = sinceMidnight({
    hour,
    minute,
    second: Math.min(second, 59),
    millisecond,
  }) - minutesTo * MINUTE;
  const endOfDay = total === DAY;
  const open = !stamped && !meridiem && !clock.padded && hour >= 1 &&
    hour <= 12;
  return {
    time: timeAt(total),
    endOfDay,
    half: period || clock.named ? "named" : open ? "open" : undefined,
    zone,
    date: endOfDay && date
      ? {
        ...date,
        candidates: date.candidates.map((day) => fromWall(toWall(day) + DAY)),
      }
      : date,
  };
}
