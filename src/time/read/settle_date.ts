// Turns what a draft says of the day into the days that it may be.
import { WEEKDAYS } from "../english.ts";
import { refuse } from "../error.ts";
import { epochOf, type ParseOptions } from "../options.ts";
import { DAY, HOUR, modulo } from "../time.ts";
import { addToDate } from "../zone/instant.ts";
import { wallAt } from "../zone/offset.ts";
import {
  type CalendarDate,
  dateText,
  dayAt,
  isRealDate,
  midnightOf,
  toWall,
  weekdayOf,
} from "../zone/wall_clock.ts";
import { optionalZone } from "../zone/zone.ts";
import type { Draft } from "./draft.ts";
import { hoursOf } from "./settle_time.ts";
import {
  FOREIGN_YEAR,
  fullYear,
  isForeignYear,
  possibleDate,
  type WrittenDate,
} from "./written_date.ts";

const DAWN = 6 * HOUR;

/** The present on the local clock, as wall time. */
function wallNow({ now, localTimeZone }: ParseOptions): number {
  const epoch = epochOf(now);
  return wallAt(epoch, optionalZone(localTimeZone));
}

export function today(options: ParseOptions): CalendarDate {
  return dayAt(wallNow(options));
}

function midnightToday({ options }: Draft): number {
  return midnightOf(wallNow(options));
}

/** The year for a date that has none: this one, or for 29 February the next that has it. */
export function yearFor(
  month: number,
  day: number,
  options: ParseOptions,
): number {
  let { year } = today(options);
  while (month === 2 && day === 29 && !isRealDate({ year, month, day })) year++;
  return year;
}

export function movedBy(date: WrittenDate, days: number): WrittenDate {
  return {
    ...date,
    candidates: date.candidates.map((day) => dayAt(toWall(day) + days * DAY)),
  };
}

function fromNames(draft: Draft): WrittenDate {
  const { day, month, year } = draft.named!;
  if (!year) {
    return {
      candidates:
        possibleDate([{ year: yearFor(month, day, draft.options), month, day }])
          .candidates,
      recurs: "years",
    };
  }
  return isForeignYear(+year)
    ? FOREIGN_YEAR
    : possibleDate([{ year: fullYear(year), month, day }]);
}

function fromDayOfMonth(draft: Draft): WrittenDate {
  const now = today(draft.options);
  const day = draft.dayOfMonth!;
  const coming = [0, 1, 2].map((ahead) => ({
    ...dayAt(toWall({ ...now, month: now.month + ahead, day: 1 })),
    day,
  }))
    .find((date, ahead) => isRealDate(date) && (ahead > 0 || day >= now.day));
  return {
    candidates: [coming ?? refuse("there is no such date")],
    recurs: "months",
  };
}

function fromWeekday(draft: Draft): WrittenDate {
  const { weekday = 0, which, weeks } = draft;
  const start = midnightToday(draft);
  const coming = modulo(weekday - weekdayOf(start), 7);
  // Weeks start on Monday.
  const inThisWeek = modulo(weekday - 1, 7) - modulo(weekdayOf(start) - 1, 7);
  const days = weeks !== undefined
    ? inThisWeek + 7 * weeks
    : which === -1
    ? coming - 7
    : which === 1
    ? coming || 7
    : coming;
  const day = dayAt(start + days * DAY);
  if (which !== undefined && days !== inThisWeek + 7 * which) {
    const other = dateText(dayAt(start + (inThisWeek + 7 * which) * DAY));
    const word = ["last", "this", "next"][which + 1];
    draft.warn(
      "weekday",
      `"${word} ${WEEKDAYS[weekday]}" is read as ${
        dateText(day)
      }; if you mean ${other}, write the date`,
    );
  }
  return {
    candidates: [day],
    recurs: which === undefined && weeks === undefined ? "weeks" : undefined,
  };
}

/** A weekday beside a date must be its own, and may settle the order of its digits. */
function checkWeekday(
  date: WrittenDate,
  draft: Draft,
  isEnglish: boolean,
): WrittenDate {
  const [first, another] = date.candidates;
  if (first && !another && weekdayOf(toWall(first)) === draft.weekday) {
    return date;
  }
  const fitting = date.candidates.filter((day) =>
    weekdayOf(toWall(day)) === draft.weekday
  );
  if (fitting.length === date.candidates.length) return date;
  if (fitting.length > 0) {
    return { ...date, doubt: undefined, ...possibleDate(fitting) };
  }
  if (isEnglish && !date.recurs) {
    refuse("that date falls on another day of the week");
  }
  draft.warn(
    "weekday",
    `the weekday is left out of account: ${
      dateText(date.candidates[0])
    } falls on another`,
  );
  return date;
}

/** Whether the time lies after the midnight that ends the evening which was named. */
function isSmallHours({ clock, periods }: Draft, total: number): boolean {
  if (!clock || total >= DAWN || total < 0) return false;
  return clock.named ||
    periods.some((period) =>
      period.sense.kind !== "meridiem" &&
      (hoursOf(period) & 0x800001) === 0x800001
    );
}

function fromNearDay(
  draft: Draft,
  implied: number | undefined,
  total: number,
): WrittenDate {
  if (
    implied !== undefined && draft.days !== undefined && implied !== draft.days
  ) refuse("it names two days");
  let days = draft.days ?? implied!;
  if (isSmallHours(draft, total) && implied !== undefined) {
    // Said in the small hours, "tonight" is the night that is under way.
    const now = modulo(wallNow(draft.options), DAY);
    if (days !== 0 || now >= total) days++;
  } else if (isSmallHours(draft, total)) {
    draft.warn(
      "night",
      "the night is read as the one that starts that day; for the one that ends it, name the day after",
    );
  }
  return {
    candidates: [dayAt(midnightToday(draft) + days * DAY)],
    isImplied: draft.days === undefined && implied === 0,
  };
}

/** `total` is the time of day, in milliseconds. */
export function settleDate(
  draft: Draft,
  total: number,
  isEnglish: boolean,
): WrittenDate | undefined {
  const { weekday, distance } = draft;
  let implied: number | undefined;
  for (const { sense } of draft.periods) implied ??= sense.days;
  let date = draft.date ?? (draft.named && fromNames(draft));
  if (draft.dayOfMonth !== undefined) date = fromDayOfMonth(draft);
  const isNear = (draft.days ?? implied) !== undefined;
  if (distance && (date || isNear)) refuse("it names two days");
  if (distance) {
    date = { candidates: [dayAt(addToDate(midnightToday(draft), distance))] };
  }
  if (isNear) {
    const near = fromNearDay(draft, implied, total);
    const isSame = (day: CalendarDate) =>
      toWall(day) === toWall(near.candidates[0]);
    if (date && !date.candidates.some(isSame)) refuse("it names two days");
    date = near;
  }
  if (weekday === undefined) return date;
  if (date) return checkWeekday(date, draft, isEnglish);
  if (!isSmallHours(draft, total)) return fromWeekday(draft);
  draft.warn(
    "night",
    `the night is read as the one that ends ${
      WEEKDAYS[weekday]
    }; write am for the one that starts it`,
  );
  return movedBy(fromWeekday(draft), 1);
}
