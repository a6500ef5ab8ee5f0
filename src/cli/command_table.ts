import type { Command } from "./command.ts";
import type { FlagName } from "./flags.ts";

const TIMER_HINTS = {
  renderer: "braille (default), big, digital or json",
  format: "MM:SS, HH:MM:SS, either with .mmm, words or calendar",
};

const TIMER_CHOICES = { renderer: ["braille", "big", "digital", "json"] };
const TIMER_FLAGS: FlagName[] = [
  "label",
  "inline",
  "accent",
  "quiet",
  "format",
];

const PICTURE_RENDERERS = "text (default), svg or json";
const PICTURE_FLAGS: FlagName[] = [
  "view",
  "from",
  "to",
  "every",
  "sunrise",
  "sunset",
  "width",
  "format",
  "meridiem",
];

export const DRAW: Command = {
  usage: "[TIME...]",
  summary: "draw a time; with none, one a line from stdin",
  flags: ["meridiem", "format", "round", "round-mode", "accent", "strict"],
  examples: [
    "date +%H:%M | tickedoff",
    "tickedoff quarter to 3 pm -r pocketascii",
    "tickedoff 22:30 + 1h45m --format 'h:mm a'",
    "tickedoff 9am --tz london --tz tokyo -r braille",
    "tickedoff 21:35 -r ./my_face.ts",
  ],
  load: () => import("./commands/draw.ts"),
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ["range", {
    usage: "range FROM TO",
    takes: "words",
    summary: "list times, like seq; in columns for several --tz",
    flags: ["every", "meridiem", "format"],
    examples: [
      "tickedoff range 22:00 02:00 --every 30m | tickedoff",
      "tickedoff range tomorrow 9:00 17:00 --tz london --tz tokyo",
    ],
    load: () => import("./commands/range.ts"),
  }],
  ["within", {
    usage: "within RANGE...",
    takes: "words",
    summary: "is it inside? exits 0 if so, else 1",
    flags: ["at", "inclusive", "meridiem"],
    choices: { renderer: ["json"] },
    hints: { renderer: "json: print the answer, and until when it holds" },
    examples: [
      "tickedoff within mon-fri 9am-5pm && echo open",
      "tickedoff within Dec 20..Jan 4",
      "tickedoff within 2026-12-22 17:00..2027-01-04 --tz berlin",
    ],
    load: () => import("./commands/within.ts"),
  }],
  ["watch", {
    usage: "watch",
    takes: "nothing",
    summary: "live clock (q quits)",
    flags: ["format", "accent", "inline"],
    examples: [
      "tickedoff watch --tz london --tz tokyo",
      "tickedoff watch -r emoji | my-status-bar",
    ],
    load: () => import("./commands/watch.ts"),
  }],
  ["timer", {
    usage: "timer DURATION...",
    takes: "words",
    summary: "count down, one step after another",
    flags: ["repeat", "overtime", ...TIMER_FLAGS],
    hints: TIMER_HINTS,
    choices: TIMER_CHOICES,
    examples: [
      "tickedoff timer 3m tea && notify-send tea",
      "tickedoff timer 25m work 5m break --repeat 4",
      "tickedoff timer 10m -r big --accent green --overtime",
    ],
    load: () => import("./commands/timer.ts"),
  }],
  ["until", {
    usage: "until TIME...",
    takes: "words",
    summary: "count down to a time or date",
    flags: ["meridiem", "overtime", ...TIMER_FLAGS],
    hints: TIMER_HINTS,
    choices: TIMER_CHOICES,
    examples: ["tickedoff until 6am", "tickedoff until 2027-01-01 --tz tokyo"],
    load: () => import("./commands/until.ts"),
  }],
  ["stopwatch", {
    usage: "stopwatch",
    takes: "nothing",
    summary: "count up, with laps",
    flags: ["from", ...TIMER_FLAGS],
    hints: { ...TIMER_HINTS, from: "start at this duration, as in 5m" },
    choices: TIMER_CHOICES,
    examples: ["tickedoff stopwatch --format MM:SS.mmm"],
    load: () => import("./commands/stopwatch.ts"),
  }],
  ["day", {
    usage: "day [FILE]",
    summary: "draw a schedule: notes, a table or a calendar",
    choices: {
      renderer: ["text", "svg", "json"],
      view: ["timeline", "dial", "list"],
    },
    flags: [
      "date",
      ...PICTURE_FLAGS,
      "at",
      "watch",
      "set",
      "clear",
      "encoding",
    ],
    hints: {
      renderer: PICTURE_RENDERERS,
      every: "the step of the ticks",
      view: "timeline (default), dial or list",
    },
    examples: [
      "echo '09:00-10:30 Planning' | tickedoff day",
      "tickedoff day plan.csv --view dial -r svg",
      "tickedoff day calendar.ics --date friday --view list",
      "tickedoff day heating.json --set 06:20-08:30=1",
    ],
    load: () => import("./commands/day.ts"),
  }],
  ["activity", {
    usage: "activity [FILE...]",
    summary: "draw when the lines of a log happened",
    choices: { renderer: ["text", "svg", "json"], view: ["timeline", "dial"] },
    flags: [...PICTURE_FLAGS, "series", "sum", "stamp", "field", "watch"],
    hints: {
      renderer: PICTURE_RENDERERS,
      every: "the length of a bucket",
      watch: "follow it live, and pan and zoom by keys or mouse",
      tz: "the zone to count in, or written for each stamp's own",
    },
    examples: [
      "tickedoff activity app.log --series error --series warn",
      "git log --format=%aI | tickedoff activity --view dial --tz written",
      "tickedoff activity access.log.2.gz access.log --watch",
    ],
    load: () => import("./commands/activity.ts"),
  }],
  ["completions", {
    usage: "completions SHELL",
    takes: "words",
    summary: "print the completions for bash, zsh or fish",
    flags: [],
    choices: { words: ["bash", "zsh", "fish"] },
    examples: [
      "source <(tickedoff completions bash)",
      "source <(tickedoff completions zsh)",
      "tickedoff completions fish | source",
    ],
    load: async () =>
      (await import("./commands/completions.ts")).completing(COMMANDS, DRAW),
  }],
]);
