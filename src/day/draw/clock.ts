// How the pictures of a day write times, days and names.
import { MONTHS, shortName, WEEKDAYS } from "../../time/english.ts";
import { formatMoment } from "../../time/format/format.ts";
import { memoize } from "../../time/memoize.ts";
import { escapeControls } from "../../time/quote.ts";
import { DAY, HOUR, modulo, pad, timeAt } from "../../time/time.ts";
import { dayAt, weekdayOf } from "../../time/zone/wall_clock.ts";
import {
  endText,
  type ScheduleEntry,
  timeText,
  type When,
} from "../schedule/entry.ts";

export interface Clock {
  time(time: number): string;
  end(time: number): string;
  when(entry: When & Pick<ScheduleEntry, "allDay">): string;
  /** Around a dial. */
  hour(hour: number): string;
  /** The columns that a time needs. */
  readonly width: number;
}

export function clockFor(
  { format, locale }: { format?: string; locale?: string },
): Clock {
  const formatted = memoize((time) =>
    escapeControls(formatMoment(timeAt(+time), format, { locale }))
  );
  const time = format
    ? (time: number) => formatted(`${modulo(time, DAY)}`)
    : timeText;
  const end = format ? time : endText;
  const hasHalves = !time(23 * HOUR).includes("23");
  return {
    time,
    end,
    when: (entry) =>
      entry.allDay ? "all day" : time(entry.start) +
        (entry.end === undefined ? "" : `-${end(entry.end)}`),
    hour: (hour) =>
      hasHalves ? `${hour % 12 || 12}${hour < 12 ? "a" : "p"}` : pad(hour),
    width: time(22.5 * HOUR).length,
  };
}

/** `Mon 16 Mar` */
export function dayText(wall: number): string {
  const { month, day } = dayAt(wall);
  return `${shortName(WEEKDAYS[weekdayOf(wall)])} ${day} ${
    shortName(MONTHS[month - 1])
  }`;
}

export function nameOf({ label, row }: ScheduleEntry): string {
  return (label || "untitled") + (row ? ` (${row})` : "");
}
