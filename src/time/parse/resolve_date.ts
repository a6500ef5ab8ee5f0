// Resolves the date words and numbers of a draft into candidate days.
import { expandYear, inferYear } from "../date_order.ts";
import { WEEKDAYS } from "../english.ts";
import { fail } from "../error.ts";
import { localNow, type Settings } from "../settings.ts";
import { DAY, HOUR, modulo, type WallMs } from "../time.ts";
import { addToDate } from "../zone/instant.ts";
import {
  type CalendarDate,
  dateFromWall,
  formatDate,
  isValidDate,
  startOfDay,
  toWall,
  weekdayOf,
} from "../zone/wall_clock.ts";
import type { Draft } from "./draft.ts";
import { hoursOf } from "./resolve_time.ts";
import {
  dateFromCandidates,
  FOREIGN_YEAR,
  isForeignYear,
  type WrittenDate,
} from "./written_date.ts";

const DAWN_HOUR = 6;

function startOfToday({ options }: Draft): WallMs {
  return startOfDay(localNow(options));
}

/** Returns the year of a date that has none: this year, or for 29 February the next leap year. */
export function yearFor(
  month: number,
  day: number,
  settings: Settings,
): number {
  const now = localNow(settings);
  return dateFromWall(inferYear({ month, day }, now, "current") || now).year;
}

export function addDays(date: WrittenDate, days: number): WrittenDate {
  return {
    ...date,
    candidates: date.candidates.map((day) =>
      dateFromWall(toWall(day) + days * DAY)
    ),
  };
}

function dateFromNames(draft: Draft): WrittenDate {
  const { day, month, year, isHoliday } = draft.named!;
  if (isHoliday && !year) {
    const next = inferYear({ month, day }, startOfToday(draft), "future");
    return { candidates: [dateFromWall(next)], recurs: "years" };
  }
  if (!year) {
    return {
      candidates: dateFromCandidates([{
        year: yearFor(month, day, draft.options),
        month,
        day,
      }])
        .candidates,
      recurs: "years",
    };
  }
  return isForeignYear(+year) ? FOREIGN_YEAR : dateFromCandidates([{
    year: year.length > 2 ? +year : expandYear(+year),
    month,
    day,
  }]);
}

function dateFromDayOfMonth(draft: Draft): WrittenDate {
  const now = dateFromWall(localNow(draft.options));
  const day = draft.dayOfMonth!;
  const coming = [0, 1, 2].map((ahead) => ({
    ...dateFromWall(toWall({ ...now, month: now.month + ahead, day: 1 })),
    day,
  }))
    .find((date, ahead) => isValidDate(date) && (ahead > 0 || day >= now.day));
  return {
    candidates: [coming ?? fail("there is no such date")],
    recurs: "months",
  };
}

function dateFromWeekday(draft: Draft): WrittenDate {
  const { weekday = 0, which, weeks } = draft;
  const start = startOfToday(draft);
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
  const day = dateFromWall(start + days * DAY);
  if (which !== undefined && days !== inThisWeek + 7 * which) {
    const other = formatDate(
      dateFromWall(start + (inThisWeek + 7 * which) * DAY),
    );
    const word = ["last", "this", "next"][which + 1];
    draft.warn(
      "weekday",
      `"${word} ${WEEKDAYS[weekday]}" is read as ${
        formatDate(day)
      }; if you mean ${other}, write the date`,
    );
  }
  return {
    candidates: [day],
    recurs: which === undefined && weeks === undefined ? "weeks" : undefined,
  };
}

/**
 * A weekday must agree with its date. It can also decide the order of day and
 * month.
 */
function checkWeekday(
  date: WrittenDate,
  draft: Draft,
  isEnglish: boolean,
): WrittenDate {
  const [first, another] = date.candidates;
  if (first && !another && weekdayOf(toWall(first)) === draft.weekday) {
    return date;
  }
  const matching = date.candidates.filter((day) =>
    weekdayOf(toWall(day)) === draft.weekday
  );
  if (matching.length === date.candidates.length) return date;
  if (matching.length > 0) {
    return {
      ...date,
      ambiguity: undefined,
      ...dateFromCandidates(matching),
    };
  }
  if (isEnglish && !date.recurs) {
    fail("that date falls on another day of the week");
  }
  draft.warn(
    "weekday",
    `the weekday is ignored, because ${
      formatDate(date.candidates[0])
    } is not a ${WEEKDAYS[draft.weekday!]}`,
  );
  return date;
}

/** Whether the time lies after the midnight that ends the evening which was named. */
function isAfterMidnight({ clock, periods }: Draft, total: number): boolean {
  if (!clock || total >= DAWN_HOUR * HOUR || total < 0) return false;
  return clock.named ||
    periods.some((period) =>
      period.sense.kind !== "meridiem" &&
      (hoursOf(period) & 0x800001) === 0x800001
    );
}

function dateFromRelativeDay(
  draft: Draft,
  implied: number | undefined,
  total: number,
): WrittenDate {
  if (
    implied !== undefined && draft.days !== undefined && implied !== draft.days
  ) fail("it names two days");
  let days = draft.days ?? implied!;
  if (isAfterMidnight(draft, total) && implied !== undefined) {
    // Shortly after midnight, "tonight" means the current night.
    const now = modulo(localNow(draft.options), DAY);
    if (days !== 0 || now >= total) days++;
  } else if (isAfterMidnight(draft, total)) {
    draft.warn(
      "night",
      "the night is read as the one that starts that day; for the one that ends it, name the day after",
    );
  }
  return {
    candidates: [dateFromWall(startOfToday(draft) + days * DAY)],
    isImplied: draft.days === undefined && implied === 0,
  };
}

/**
 * Returns the date that a draft names. `total` is the time of day, in
 * milliseconds.
 */
export function resolveDate(
  draft: Draft,
  total: number,
  isEnglish: boolean,
): WrittenDate | undefined {
  const { weekday, distance } = draft;
  let implied: number | undefined;
  for (const { sense } of draft.periods) implied ??= sense.days;
  let date = draft.date ?? (draft.named && dateFromNames(draft));
  if (draft.dayOfMonth !== undefined) date = dateFromDayOfMonth(draft);
  const isNear = (draft.days ?? implied) !== undefined;
  if (distance && (date || isNear)) fail("it names two days");
  if (distance) {
    date = {
      candidates: [dateFromWall(addToDate(startOfToday(draft), distance))],
    };
  }
  if (isNear) {
    const near = dateFromRelativeDay(draft, implied, total);
    const isSame = (day: CalendarDate) =>
      toWall(day) === toWall(near.candidates[0]);
    if (date && !date.candidates.some(isSame)) fail("it names two days");
    date = near;
  }
  if (weekday === undefined) return date;
  if (date) return checkWeekday(date, draft, isEnglish);
  if (!isAfterMidnight(draft, total)) return dateFromWeekday(draft);
  draft.warn(
    "night",
    `the night is read as the one that ends ${
      WEEKDAYS[weekday]
    }; write am for the one that starts it`,
  );
  return addDays(dateFromWeekday(draft), 1);
}
