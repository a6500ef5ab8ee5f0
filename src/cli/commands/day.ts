import { drawSchedule } from "../../day/draw/draw_schedule.ts";
import { editSchedule } from "../../day/schedule/edit.ts";
import {
  endText,
  type Schedule,
  type ScheduleEntry,
  timeText,
} from "../../day/schedule/entry.ts";
import { agendaAt, parseSchedule } from "../../day/schedule/parse.ts";
import { escapeControls } from "../../time/quote.ts";
import { clockText, type Time } from "../../time/time.ts";
import { wallClock } from "../../time/zone/wall_clock.ts";
import { DONE, INCOMPLETE, UsageError } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { print, warn } from "../io/output.ts";
import { readScheduleFile } from "../io/schedule_file.ts";
import { pictureOptions } from "../picture_flags.ts";
import { asUsage } from "../settings.ts";
import { stepOf } from "../time_flags.ts";
import { timeFlag } from "../time_of_day_flag.ts";
import { optionsInZone, parseOptions } from "../zone_flags.ts";

function toJson(schedule: Schedule, at: Time): string {
  const plain = (entries: readonly ScheduleEntry[]) =>
    entries.map((entry) => ({
      ...entry,
      start: timeText(entry.start),
      end: entry.end === undefined ? undefined : endText(entry.end),
    }));
  const { current, next } = agendaAt(schedule, at);
  return JSON.stringify({
    at: clockText({ hour: at.hour, minute: at.minute }),
    entries: plain(schedule.entries),
    current: plain(current),
    next: plain(next),
  });
}

function edit(text: string, flags: Flags): number {
  const edits = [
    ...flags.clear.map((clear) => ({ clear })),
    ...flags.set.map((set) => ({ set })),
  ];
  let edited = asUsage(() => editSchedule(text, edits, parseOptions(flags)));
  // A pipe gets the very bytes; a terminal must not obey those in a label.
  if (Deno.stdout.isTerminal()) {
    edited = edited.replace(/[^\t\r\n]+/g, escapeControls);
  }
  print(/[\r\n]$/.test(edited) ? edited : `${edited}\n`);
  return DONE;
}

export async function run(words: string[], flags: Flags): Promise<number> {
  const edits = flags.set.length + flags.clear.length > 0;
  if (edits && (flags.watch || flags.view || flags.renderer)) {
    throw new UsageError(
      "An edit prints the schedule; pipe that into tickedoff day to draw it",
    );
  }
  const { json, ...picture } = await pictureOptions(flags, [
    "from",
    "to",
    "every",
  ]);
  const options = {
    ...picture,
    at: timeFlag(flags, "at"),
    from: timeFlag(flags, "from"),
    to: timeFlag(flags, "to"),
    every: stepOf(flags, "every"),
  };
  const zone = optionsInZone(flags).localTimeZone;
  const text = await readScheduleFile(words, flags.encoding);
  const schedule = parseSchedule(text, parseOptions(flags));
  for (const { line, message } of schedule.problems) {
    warn(`line ${line}: ${message}`);
  }
  const code = schedule.problems.length > 0 ? INCOMPLETE : DONE;
  if (edits) return code === DONE ? edit(text, flags) : code;

  const now = () => wallClock(Date.now(), zone);
  const draw = (at: Time) =>
    json ? toJson(schedule, at) : drawSchedule(schedule, { ...options, at });
  if (flags.watch) {
    const { watchDay } = await import("../terminal/day_watch.ts");
    return await watchDay(
      schedule,
      options,
      now,
      draw,
      !json && picture.output === "text",
    ) || code;
  }
  print(`${draw(options.at ?? now())}\n`);
  return code;
}
