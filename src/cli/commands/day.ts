import { drawSchedule } from "../../day/draw/draw_schedule.ts";
import { agendaAfter, offsetOf } from "../../day/schedule/agenda.ts";
import {
  dayToShow,
  type Diary,
  scheduleOn,
  type Setting,
  settingOf,
} from "../../day/schedule/diary.ts";
import { editSchedule } from "../../day/schedule/edit.ts";
import {
  endText,
  type Schedule,
  type ScheduleEntry,
  type ScheduleOptions,
  timeText,
} from "../../day/schedule/entry.ts";
import { isCalendar, readDiary } from "../../day/schedule/parse.ts";
import { escapeControls } from "../../time/quote.ts";
import { clockText, DAY, type Moment, sinceMidnight } from "../../time/time.ts";
import { dateText, dayAt, wallClock } from "../../time/zone/wall_clock.ts";
import { type DayChoice, dayChoice } from "../day_flags.ts";
import { causeOf, DONE, INCOMPLETE, UsageError } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { print, warn } from "../io/output.ts";
import { readScheduleFile } from "../io/schedule_file.ts";
import { pictureOptions } from "../picture_flags.ts";
import { asUsage } from "../settings.ts";
import { shellCommand } from "../shell.ts";
import { stepOf } from "../time_flags.ts";
import { optionsInZone } from "../zone_flags.ts";

function toJson(schedule: Schedule, at: Moment): string {
  const plain = (entries: readonly ScheduleEntry[]) =>
    entries.map((entry) => {
      const { start, end, date } = entry;
      const endDate = date && end! - start > DAY
        ? dateText(dayAt(Date.parse(schedule.date!) + end! - 1))
        : undefined;
      return {
        ...entry,
        start: timeText(start),
        end: end === undefined ? end : endText(end),
        endDate,
      };
    });
  const { current, next } = agendaAfter(schedule, offsetOf(schedule, at));
  const { date, days, otherDays, repeats } = schedule;
  return JSON.stringify({
    at: clockText({ hour: at.hour, minute: at.minute }),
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
  if (report(readDiary(text, settingOf(options))) !== DONE) return INCOMPLETE;
  const edits = [
    ...flags.clear.map((clear) => ({ clear })),
    ...flags.set.map((set) => ({ set })),
  ];
  let edited = asUsage(() => editSchedule(text, edits, options));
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

async function diaryIn(text: string, setting: Setting): Promise<Diary> {
  if (!isCalendar(text)) return readDiary(text, setting);
  const { CalendarDiary } = await import(
    "../../day/calendar/calendar_diary.ts"
  ).catch(explainMissingPackage);
  return new CalendarDiary(text, setting);
}

function dayCount(
  diary: Diary,
  day: number,
  { lastDay, from, to }: DayChoice,
): number {
  const isOvernight = from && to && sinceMidnight(to) > 0 &&
    sinceMidnight(to) <= sinceMidnight(from);
  if (lastDay === undefined) return isOvernight && !diary.daily ? 2 : 1;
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
    every: stepOf(flags, "every"),
  };
  const { localTimeZone: timeZone, ...parsing } = optionsInZone(flags);
  const reading = {
    ...parsing,
    timeZone,
    date: choice.day === undefined ? undefined : dateText(dayAt(choice.day)),
  };
  const text = await readScheduleFile(words, flags.encoding);
  if (edits) return edit(text, flags, reading);

  const setting = settingOf(reading);
  const diary = await diaryIn(text, setting);
  const day = dayToShow(diary, setting);
  const days = dayCount(diary, day, choice);
  const schedule = scheduleOn(diary, day, days);
  const code = report(schedule);
  const isTodayShown = setting.today >= day && setting.today < day + days * DAY;
  const at = choice.at
    ? {
      ...dayAt(choice.atDay ?? (isTodayShown ? setting.today : day)),
      ...choice.at,
    }
    : undefined;
  const now = () => wallClock(Date.now(), timeZone);
  const draw = (schedule: Schedule, at: Moment) =>
    json ? toJson(schedule, at) : drawSchedule(schedule, { ...options, at });
  if (!flags.watch) {
    print(`${draw(schedule, at ?? now())}\n`);
    return code;
  }
  const { watchDay } = await import("../terminal/day_watch.ts");
  const reload = async () =>
    diaryIn(await readScheduleFile(words, flags.encoding), {
      ...setting,
      onWarning: undefined,
    });
  const source = {
    diary,
    reload,
    path: words[0] === "-" ? undefined : words[0],
    asked: setting.asked,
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
