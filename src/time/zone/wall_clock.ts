// Instants and wall clocks through Date and Intl alone, for the parts that
// must run where there is no Temporal.
import { memoize } from "../memoize.ts";
import {
  DAY,
  MINUTE,
  type Moment,
  pad,
  sinceMidnight,
  timeAt,
} from "../time.ts";

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export type DatedMoment = Moment & CalendarDate;

/** `+05:30`, for an offset in milliseconds. */
export function offsetText(offset: number): string {
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  const sign = offset < 0 && minutes > 0 ? "-" : "+";
  return `${sign}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
}

/** The milliseconds of the `+05:30` in a text; 0 if it has none. */
export function offsetIn(text: string): number {
  const [, sign, hour, minute, second = 0] =
    /([+-])(\d\d):(\d\d)(?::(\d\d))?/.exec(text) ?? ["", "+", 0, 0];
  const size = sinceMidnight({ hour: +hour, minute: +minute, second: +second });
  return sign === "-" ? 0 - size : size;
}

const offsetFormat = memoize((timeZone) =>
  new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" })
);

/** How far a zone (default: the system's) is ahead of UTC, in milliseconds. */
export function offsetAt(epoch: number, zone?: string): number {
  if (zone === undefined) {
    return 0 - Math.round(new Date(epoch).getTimezoneOffset() * MINUTE);
  }
  if (zone === "UTC") return 0;
  return offsetIn(/^[+-]/.test(zone) ? zone : offsetFormat(zone).format(epoch));
}

/** Wall time: a date and time as milliseconds since 1970, in no zone. */
export function toWall(moment: CalendarDate & Partial<Moment>): number {
  const { year, month, day, hour = 0, minute = 0 } = moment;
  // Date.UTC would take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) +
    sinceMidnight({ ...moment, hour, minute });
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
