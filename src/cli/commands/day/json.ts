import { agendaAfter, timeInSchedule } from "../../../schedule/agenda.ts";
import type { Schedule, ScheduleEntry } from "../../../schedule/entry.ts";
import {
  DAY,
  formatClockTime,
  formatEndOfSpan,
  formatTimeOfDay,
  type Moment,
} from "../../../time/time.ts";
import { dateFromWall, formatDate } from "../../../time/zone/wall_clock.ts";
import { formatJson } from "../../io/output.ts";

export function scheduleJson(schedule: Schedule, at: Moment): string {
  const plain = (entries: readonly ScheduleEntry[]) =>
    entries.map((entry) => {
      const { start, end, date } = entry;
      const endDate = date && end! - start > DAY
        ? formatDate(dateFromWall(Date.parse(schedule.date!) + end! - 1))
        : undefined;
      return {
        ...entry,
        start: formatTimeOfDay(start),
        end: end === undefined ? end : formatEndOfSpan(end),
        endDate,
      };
    });
  const { current, next } = agendaAfter(schedule, timeInSchedule(schedule, at));
  const { date, days, otherDays, repeats } = schedule;
  return formatJson({
    at: formatClockTime({ hour: at.hour, minute: at.minute }),
    entries: plain(schedule.entries),
    current: plain(current),
    next: plain(next),
    ...{ date, days, otherDays, repeats },
  });
}
