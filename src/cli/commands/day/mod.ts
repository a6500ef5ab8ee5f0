import { agendaAfter, timeInSchedule } from "../../../schedule/agenda.ts";
import { applyEdits } from "../../../schedule/edit/edit_schedule.ts";
import type { Schedule, ScheduleEntry } from "../../../schedule/entry.ts";
import {
  dayToShow,
  type EventSource,
  type ScheduleContext,
  scheduleOn,
} from "../../../schedule/event_source.ts";
import { isCalendar, parseEventSource } from "../../../schedule/parse.ts";
import { drawSchedule } from "../../../schedule/views/draw_schedule.ts";
import { escapeControls } from "../../../time/quote.ts";
import { localNow } from "../../../time/settings.ts";
import {
  DAY,
  formatClockTime,
  formatEndOfSpan,
  formatTimeOfDay,
  millisecondsOfDay,
  type Moment,
} from "../../../time/time.ts";
import {
  dateFromWall,
  formatDate,
  momentAt,
  startOfDay,
} from "../../../time/zone/wall_clock.ts";
import { defineCommand, type FlagValues } from "../../command.ts";
import { causeOf, DONE, INCOMPLETE, UsageError } from "../../exit.ts";
import { CHART_FLAGS, pictureOptions } from "../../flags/chart.ts";
import { AT_FLAG } from "../../flags/common.ts";
import { asUsageError, oneOf } from "../../flags/values.ts";
import { optionsInZone, stepFlag, withEnvironment } from "../../flags/zone.ts";
import { print, warn } from "../../io/output.ts";
import { readScheduleFile } from "../../io/schedule_file.ts";
import { shellCommand } from "../../shell.ts";
import { type DayChoice, dayChoice } from "./choose_days.ts";

const FLAGS = {
  date: {
    value: "DATE",
    help: "the day to show or edit: 2026-03-16, tomorrow, friday",
  },
  view: {
    value: "VIEW",
    help: "timeline (default), dial or list",
    choices: ["timeline", "dial", "list"],
  },
  every: { value: "STEP", help: "the step of the ticks" },
  at: AT_FLAG,
  watch: { help: "keep it live, with keys to pan and zoom" },
  set: {
    value: "RANGE=VALUE",
    repeats: true,
    help: "insert an interval, and print the schedule",
  },
  clear: {
    value: "TIME",
    repeats: true,
    help: "remove the interval there, before any --set",
  },
  encoding: { value: "NAME", help: "a legacy encoding, such as shift_jis" },
  ...CHART_FLAGS,
} as const;

type DayFlags = FlagValues<typeof FLAGS>;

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

function edit(text: string, flags: DayFlags, context: ScheduleContext): number {
  if (isCalendar(text)) {
    throw new UsageError(
      "A calendar is not edited; change it in the program that it came from",
    );
  }
  if (report(parseEventSource(text, context)) !== DONE) {
    return INCOMPLETE;
  }
  const edits = [
    ...flags.clear.map((clear) => ({ clear })),
    ...flags.set.map((set) => ({ set })),
  ];
  let edited = asUsageError(() => applyEdits(text, edits, context));
  // A pipe gets the exact text. On a terminal, control characters in a label
  // must be escaped.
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
  context: ScheduleContext,
): Promise<EventSource> {
  if (!isCalendar(text)) return parseEventSource(text, context);
  const { CalendarSource } = await import(
    "../../../schedule/calendar/calendar_source.ts"
  ).catch(explainMissingPackage);
  return new CalendarSource(text, context);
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

async function run(words: string[], flags: DayFlags): Promise<number> {
  const edits = flags.set.length + flags.clear.length > 0;
  if (edits && (flags.watch || flags.view || flags.renderer)) {
    throw new UsageError(
      "An edit prints the schedule; pipe that into tickedoff day to draw it",
    );
  }
  const { json, ...picture } = await pictureOptions(
    flags,
    oneOf("view", flags.view, FLAGS.view.choices),
    ["from", "to", "every"],
  );
  const settings = withEnvironment({
    ...optionsInZone(flags),
    now: Date.now(),
  });
  const choice = dayChoice(flags, settings);
  const options = {
    ...picture,
    from: choice.from,
    to: choice.to,
    every: stepFlag("every", flags.every),
  };
  const context = {
    ...settings,
    today: startOfDay(localNow(settings)),
    asked: choice.day,
  };
  const text = await readScheduleFile(words, flags.encoding);
  if (edits) return edit(text, flags, context);

  const eventSource = await loadEventSource(text, context);
  const day = dayToShow(eventSource, context);
  const days = dayCount(eventSource, day, choice);
  const schedule = scheduleOn(eventSource, day, days);
  const code = report(schedule);
  const isTodayShown = context.today >= day &&
    context.today < day + days * DAY;
  const at = choice.at
    ? {
      ...dateFromWall(
        choice.atDay ?? (isTodayShown ? context.today : day),
      ),
      ...choice.at,
    }
    : undefined;
  const now = () => momentAt(Date.now(), settings.localZone());
  const draw = (schedule: Schedule, at: Moment) =>
    json ? toJson(schedule, at) : drawSchedule(schedule, { ...options, at });
  if (!flags.watch) {
    print(`${draw(schedule, at ?? now())}\n`);
    return code;
  }
  const { watchDay } = await import("./watch.ts");
  const reload = async () =>
    loadEventSource(await readScheduleFile(words, flags.encoding), {
      ...context,
      onWarning: undefined,
    });
  const source = {
    eventSource,
    reload,
    path: words[0] === "-" ? undefined : words[0],
    asked: context.asked,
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

export default defineCommand({
  usage: "day [FILE]",
  summary: "draw a schedule: notes, a table or a calendar",
  examples: [
    "echo '09:00-10:30 Planning' | tickedoff day",
    "tickedoff day plan.csv --view dial -r svg",
    "tickedoff day calendar.ics --date friday --view list",
    "tickedoff day heating.json --set 06:20-08:30=1",
  ],
  flags: FLAGS,
  run,
});
