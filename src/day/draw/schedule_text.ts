// A schedule in words: which day it is, what is on and what is next.
import { DAY, MINUTE } from "../../time/time.ts";
import { dayAt } from "../../time/zone/wall_clock.ts";
import { agendaAfter, waitFor } from "../schedule/agenda.ts";
import type { Schedule, ScheduleEntry } from "../schedule/entry.ts";
import { lengthText } from "../steps.ts";
import { type Clock, dayText, nameOf } from "./clock.ts";
import { countText } from "./style.ts";

/** In sentences; none for a schedule without dates. */
export function headingOf(
  { date, days, otherDays, repeats }: Schedule,
): string[] {
  if (!date) return [];
  const [first, last] = [0, (days ?? 1) - 1].map((after) =>
    Date.parse(date) + after * DAY
  );
  const name = `${days ? `${dayText(first)} to ` : ""}${dayText(last)} ${
    dayAt(last).year
  }.`;
  if (!otherDays) {
    return repeats ? [name, "Other days have entries too."] : [name];
  }
  return [
    name,
    `${repeats ? "At least " : ""}${countText(otherDays)} other ${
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
  clock: Clock,
): string[] {
  const isEmpty = schedule.entries.length === 0;
  if (at === undefined || (isEmpty && !schedule.later?.length)) {
    return isEmpty ? ["Nothing is scheduled."] : [];
  }
  const origin = Date.parse(schedule.date ?? "");
  const dayAfter = (time: number) =>
    schedule.date && Math.floor(time / DAY) > Math.floor(at / DAY)
      ? `${dayText(origin + time)} `
      : "";
  const untilText = ({ start, end, until, allDay }: ScheduleEntry) => {
    if (end === undefined) return "";
    if (allDay || (!schedule.date && end - start === DAY)) return " all day";
    const last = until ? Date.parse(`${until}Z`) - origin : end;
    return ` until ${dayAfter(last - 1)}${clock.end(last)}`;
  };
  const { current, next } = agendaAfter(schedule, at);
  const now = `Now  ${clock.time(at - at % MINUTE)}  ${
    some(current.map((entry) => nameOf(entry) + untilText(entry))) ||
    "nothing on"
  }`;
  if (next.length === 0) return [now];
  const [{ start, allDay }] = next;
  const wait = lengthText(Math.ceil(waitFor(next[0], at) / MINUTE) * MINUTE);
  return [
    now,
    `Next ${dayAfter(start)}${allDay ? "all day" : clock.time(start)}  ${
      some(next.map(nameOf))
    }, in ${wait}`,
  ];
}
