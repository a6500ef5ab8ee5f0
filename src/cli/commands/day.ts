import { agendaAfter, timeInSchedule } from "../../schedule/agenda.ts";
import { editSchedule } from "../../schedule/edit/edit_schedule.ts";
import type {
  Schedule,
  ScheduleEntry,
  ScheduleOptions,
} from "../../schedule/entry.ts";
import {
  createScheduleContext,
  dayToShow,
  type EventSource,
  type ScheduleContext,
  scheduleOn,
} from "../../schedule/event_source.ts";
import { isCalendar, parseEventSource } from "../../schedule/parse.ts";
import { drawSchedule } from "../../schedule/views/draw_schedule.ts";
import { escapeControls } from "../../time/quote.ts";
import {
  DAY,
  formatClockTime,
  formatEndOfSpan,
  formatTimeOfDay,
  millisecondsOfDay,
  type Moment,
} from "../../time/time.ts";
import {
  dateFromWall,
  formatDate,
  momentAt,
} from "../../time/zone/wall_clock.ts";
import { type DayChoice, dayChoice } from "../day_flags.ts";
import { causeOf, DONE, INCOMPLETE, UsageError } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { print, warn } from "../io/output.ts";
import { readScheduleFile } from "../io/schedule_file.ts";
import { pictureOptions } from "../picture_flags.ts";
import { asUsageError } from "../settings.ts";
import { shellCommand } from "../shell.ts";
import { stepFlag } from "../time_flags.ts";
import { optionsInZone } from "../zone_flags.ts";

function toJson(schedule: Schedule, at: Moment): string {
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
  return JSON.stringify({
    at: formatClockTime({ hour: at.hour, minute: at.minute }),
    entries: plain(schedule.entries),
    current: plain(current),
    next: plain(next),
    ...{ date, days, otherDays, repeats },
  });
}

function report({ problems }: Pick<Schedule, "problems">): number {
  for (const { line, message } of problems) warn(`line ${line}: ${message}`);
  return problems.length > 0 ? INCOMPLETE : DONE;
}

function edit(text: string, flags: Flags, options: ScheduleOptions): number {
  if (isCalendar(text)) {
    throw new UsageError(
      "A calendar is not edited; change it in the program that it came from",
    );
  }
  if (report(parseEventSource(text, createScheduleContext(options))) !== DONE) {
    return INCOMPLETE;
  }
  const edits = [
    ...flags.clear.map((clear) => ({ clear })),
    ...flags.set.map((set) => ({ set })),
  ];
  let edited = asUsageError(() => editSchedule(text, edits, options));
  // A pipe gets the very bytes; a terminal must not obey those in a label.
  if (Deno.stdout.isTerminal()) {
    edited = edited.replace(/[^\t\r\n]+/g, escapeControls);
  }
  print(/[\r\n]$/.test(edited) ? edited : `${edited}\n`);
  return DONE;
}

/** Where Deno finds a package.json, it looks for npm packages only in node_modules. */
function explainMissingPackage(error: unknown): never {
  if (!causeOf(error).includes("Could not find a matching package")) {
    throw error;
  }
  const deno = ["deno", "run", "-R", "--node-modules-dir=none"];
  const command = shellCommand([...deno, Deno.mainModule, ...Deno.args]);
  throw new UsageError(
    `Calendars need npm packages, which Deno does not download in a folder with a package.json; type: ${command}`,
  );
}

async function loadEventSource(
  text: string,
  scheduleContext: ScheduleContext,
): Promise<EventSource> {
  if (!isCalendar(text)) return parseEventSource(text, scheduleContext);
  const { CalendarSource } = await import(
    "../../schedule/calendar/calendar_source.ts"
  ).catch(explainMissingPackage);
  return new CalendarSource(text, scheduleContext);
}

function dayCount(
  eventSource: EventSource,
  day: number,
  { lastDay, from, to }: DayChoice,
): number {
  const isOvernight = from && to && millisecondsOfDay(to) > 0 &&
    millisecondsOfDay(to) <= millisecondsOfDay(from);
  if (lastDay === undefined) return isOvernight && !eventSource.daily ? 2 : 1;
  if (lastDay < day || (lastDay === day && isOvernight)) {
    throw new UsageError("--to is not after --from, or the day shown");
  }
  return (lastDay - day) / DAY + 1;
}

export async function run(words: string[], flags: Flags): Promise<number> {
  const edits = flags.set.length + flags.clear.length > 0;
  if (edits && (flags.watch || flags.view || flags.renderer)) {
    throw new UsageError(
      "An edit prints the schedule; pipe that into tickedoff day to draw it",
    );
  }
  const { json, ...picture } = await pictureOptions(flags, [
    "timeline",
    "dial",
    "list",
  ], ["from", "to", "every"]);
  const choice = dayChoice(flags);
  const options = {
    ...picture,
    from: choice.from,
    to: choice.to,
    every: stepFlag(flags, "every"),
  };
  const { localTimeZone: timeZone, ...parsing } = optionsInZone(flags);
  const parsed = {
    ...parsing,
    timeZone,
    date: choice.day === undefined
      ? undefined
      : formatDate(dateFromWall(choice.day)),
  };
  const text = await readScheduleFile(words, flags.encoding);
  if (edits) return edit(text, flags, parsed);

  const scheduleContext = createScheduleContext(parsed);
  const eventSource = await loadEventSource(text, scheduleContext);
  const day = dayToShow(eventSource, scheduleContext);
  const days = dayCount(eventSource, day, choice);
  const schedule = scheduleOn(eventSource, day, days);
  const code = report(schedule);
  const isTodayShown = scheduleContext.today >= day &&
    scheduleContext.today < day + days * DAY;
  const at = choice.at
    ? {
      ...dateFromWall(
        choice.atDay ?? (isTodayShown ? scheduleContext.today : day),
      ),
      ...choice.at,
    }
    : undefined;
  const now = () => momentAt(Date.now(), timeZone);
  const draw = (schedule: Schedule, at: Moment) =>
    json ? toJson(schedule, at) : drawSchedule(schedule, { ...options, at });
  if (!flags.watch) {
    print(`${draw(schedule, at ?? now())}\n`);
    return code;
  }
  const { watchDay } = await import("../terminal/day_watch.ts");
  const reload = async () =>
    loadEventSource(await readScheduleFile(words, flags.encoding), {
      ...scheduleContext,
      onWarning: undefined,
    });
  const source = {
    eventSource,
    reload,
    path: words[0] === "-" ? undefined : words[0],
    asked: scheduleContext.asked,
    days,
  };
  return await watchDay(
    source,
    options,
    { now, at },
    draw,
    !json && picture.output === "text",
  ) || code;
}
