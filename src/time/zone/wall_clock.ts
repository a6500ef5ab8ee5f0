// Wall clocks as numbers, which are quick and need no Temporal.
import {
  DAY,
  modulo,
  type Moment,
  offsetText,
  pad,
  sinceMidnight,
  timeAt,
} from "../time.ts";
import { offsetAt } from "./offset.ts";

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export type DatedMoment = Moment & CalendarDate;

/** Wall time: a date and time as milliseconds since 1970, in no zone. */
export function toWall(moment: CalendarDate & Partial<Moment>): number {
  const { year, month, day, hour = 0, minute = 0 } = moment;
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  const midnight = year >= 100
    ? Date.UTC(year, month - 1, day)
    : new Date(0).setUTCFullYear(year, month - 1, day);
  const { second, millisecond } = moment;
  return midnight + sinceMidnight({ hour, minute, second, millisecond });
}

export function fromWall(wall: number): DatedMoment {
  const date = new Date(wall);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    ...timeAt(wall),
  };
}

/** 0 for Sunday. */
export function weekdayOf(wall: number): number {
  return modulo(Math.floor(wall / DAY) + 4, 7);
}

export function midnightOf(wall: number): number {
  return wall - modulo(wall, DAY);
}

export function daysInMonth(year: number, month: number): number {
  return fromWall(toWall({ year, month: month + 1, day: 0 })).day;
}

export function isRealDate({ year, month, day }: CalendarDate): boolean {
  return month >= 1 && month <= 12 && day >= 1 &&
    (day <= 28 || day <= daysInMonth(year, month));
}

/** What the clocks of a zone show at an instant. */
export function wallClock(epoch: number, zone?: string): DatedMoment {
  const offset = offsetAt(epoch, zone);
  return {
    ...fromWall(epoch + offset),
    offset: offsetText(offset),
    ...(zone !== undefined && { timeZoneId: zone }),
  };
}

/**
 * When the clocks of a zone show a wall time. As in Temporal, a repeated time
 * is the earlier one, and a skipped time moves on by the length of the gap.
 */
export function instantOfWall(wall: number, zone?: string): number {
  const early = wall - offsetAt(wall - DAY, zone);
  const late = wall - offsetAt(wall + DAY, zone);
  const shows = (epoch: number) => epoch + offsetAt(epoch, zone) === wall;
  return early === late || shows(early) || !shows(late) ? early : late;
}

export function dateText({ year, month, day }: CalendarDate): string {
  const digits = year >= 0 && year <= 9999
    ? pad(year, 4)
    : (year < 0 ? "-" : "+") + pad(Math.abs(year), 6);
  return `${digits}-${pad(month)}-${pad(day)}`;
}
