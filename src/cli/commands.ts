import type { FlagName, Flags } from "./flags.ts";

/** Runs a command and gives its exit code. */
type Run = (words: string[], flags: Flags) => number | Promise<number>;

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** The flags it takes besides the shared ones. */
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
  /** Lazy, so that no command pays for another's code. */
  load(): Promise<{ run: Run }>;
}

export const SHARED_FLAGS: readonly FlagName[] = [
  "renderer",
  "tz",
  "format",
  "meridiem",
  "locale",
  "size",
  "color",
  "help",
  "version",
];

export const DRAW: Command = {
  usage: "[TIME...]",
  summary: "draw a time; with none, one a line from stdin",
  flags: ["round", "round-mode", "strict"],
  examples: [
    "date +%H:%M | tickedoff",
    "tickedoff quarter to 3 pm -r pocketascii",
    "tickedoff 22:30 + 1h45m --format 'h:mm a'",
    "tickedoff 9am --tz london --tz tokyo -r braille",
    "tickedoff 21:35 -r ./my_face.ts",
  ],
  load: () => import("./draw.ts"),
};

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
  ["range", {
    usage: "range FROM TO",
    summary: "list times, like seq (hourly, or --every)",
    flags: ["every"],
    examples: ["tickedoff range 22:00 02:00 --every 30m | tickedoff"],
    load: () => import("./range.ts"),
  }],
  ["watch", {
    usage: "watch",
    summary: "live clock (q quits)",
    flags: [],
    examples: [
      "tickedoff watch --tz london --tz tokyo",
      "tickedoff watch -r emoji | my-status-bar",
    ],
    load: () => import("./watch.ts"),
  }],
]);
