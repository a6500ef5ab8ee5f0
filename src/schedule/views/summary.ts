// The sentences around a schedule: its day, the current entries and the next
// ones.
import { formatCount } from "../../draw/chart_style.ts";
import { formatDay, type TimeLabels } from "../../draw/time_labels.ts";
import { formatCompactDuration } from "../../time/duration/duration.ts";
import { DAY, MINUTE } from "../../time/time.ts";
import { dateFromWall } from "../../time/zone/wall_clock.ts";
import { agendaAfter, timeUntil } from "../agenda.ts";
import { entryName, type Schedule, type ScheduleEntry } from "../entry.ts";

/**
 * Returns the sentences that name the day. A schedule without dates has none.
 */
export function headingOf(
  { date, days, otherDays, repeats }: Schedule,
): string[] {
  if (!date) return [];
  const [first, last] = [0, (days ?? 1) - 1].map((after) =>
    Date.parse(date) + after * DAY
  );
  const name = `${days ? `${formatDay(first)} to ` : ""}${formatDay(last)} ${
    dateFromWall(last).year
  }.`;
  if (!otherDays) {
    return repeats ? [name, "Other days have entries too."] : [name];
  }
  return [
    name,
    `${repeats ? "At least " : ""}${formatCount(otherDays)} other ${
      otherDays === 1 ? "day has" : "days have"
    } entries.`,
  ];
}

function some(texts: string[]): string {
  return texts.slice(0, 3).join("; ") +
    (texts.length > 3 ? `; and ${texts.length - 3} more` : "");
}

export function agendaLines(
  schedule: Schedule,
  at: number | undefined,
  timeLabels: TimeLabels,
): string[] {
  const isEmpty = schedule.entries.length === 0;
  if (at === undefined || (isEmpty && !schedule.later?.length)) {
    return isEmpty ? ["Nothing is scheduled."] : [];
  }
  const origin = Date.parse(schedule.date ?? "");
  const dayAfter = (time: number) =>
    schedule.date && Math.floor(time / DAY) > Math.floor(at / DAY)
      ? `${formatDay(origin + time)} `
      : "";
  const untilText = ({ start, end, until, allDay }: ScheduleEntry) => {
    if (end === undefined) return "";
    if (allDay || (!schedule.date && end - start === DAY)) return " all day";
    const last = until ? Date.parse(`${until}Z`) - origin : end;
    return ` until ${dayAfter(last - 1)}${timeLabels.end(last)}`;
  };
  const { current, next } = agendaAfter(schedule, at);
  const now = `Now  ${timeLabels.time(at - at % MINUTE)}  ${
    some(current.map((entry) => entryName(entry) + untilText(entry))) ||
    "nothing on"
  }`;
  if (next.length === 0) return [now];
  const [{ start, allDay }] = next;
  const wait = formatCompactDuration(
    Math.ceil(timeUntil(next[0], at) / MINUTE) * MINUTE,
  );
  return [
    now,
    `Next ${dayAfter(start)}${allDay ? "all day" : timeLabels.time(start)}  ${
      some(next.map(entryName))
    }, in ${wait}`,
  ];
}
