// Suggests what to type when the arguments are neither a time nor a command.
import { durationToMilliseconds } from "../time/duration/parse.ts";
import { TimeError, tryParse } from "../time/error.ts";
import { quote } from "../time/quote.ts";
import { closestMatches, didYouMean } from "../time/suggest.ts";
import { flagName } from "./arguments.ts";
import type { Command, Flags } from "./command.ts";
import { COMMANDS, loadAllCommands } from "./commands/mod.ts";
import { UsageError } from "./exit.ts";

function isDuration(text: string): boolean {
  return tryParse(() =>
    /[a-z]/i.test(text) && durationToMilliseconds(text) > 0
  ) ?? false;
}

/**
 * Command names from other tools, each with a function that returns our
 * equivalent.
 */
const HABITS: [RegExp, (rest: string) => string][] = [
  [
    /^(alarm|remind|wake)$/,
    (rest) => isDuration(rest) ? `timer ${rest}` : `until ${rest || "7am"}`,
  ],
  [/^pomodoro$/, () => "timer 25m work 5m break --repeat 4"],
  [
    /^(countdown|sleep|wait)$/,
    (rest) =>
      isDuration(rest) || !rest ? `timer ${rest || "5m"}` : `until ${rest}`,
  ],
  [/^(clock|live)$/, () => "watch"],
  [/^(schedule|calendar|agenda)$/, (rest) => `day ${rest || "FILE"}`],
];

function commandFor([first = "", ...rest]: string[]): string | undefined {
  const habit = HABITS.find(([word]) => word.test(first.toLowerCase()));
  if (habit) return habit[1](rest.join(" "));
  const all = [first, ...rest].join(" ");
  if (isDuration(first) || isDuration(all)) return `timer ${all}`;
  const [, ending] = /\.(ics|csv|tsv|md|txt|log|gz|jsonl)$/i.exec(first) ?? [];
  return ending &&
    `${/log|gz|jsonl/i.test(ending) ? "activity" : "day"} ${all}`;
}

/** Adds a suggestion to an error, if there is one. */
export function withAdvice(error: TimeError, words: string[]): TimeError {
  const command = commandFor(words);
  const reason = command
    ? `that is not a time; type: tickedoff ${command}`
    : error.reason +
      didYouMean(closestMatches(words[0] ?? "", COMMANDS.keys()));
  return new TimeError(error.input, reason);
}

/** Explains a flag that a command does not have. Another command may have it. */
export async function unknownFlagError(
  typed: string,
  { usage }: Command,
): Promise<UsageError> {
  const commands = await loadAllCommands();
  const all: Flags = Object.assign(
    {},
    ...commands.values().map(({ flags }) => flags),
  );
  const name = flagName(typed, all);
  if (name) {
    return new UsageError(`--${name} does not apply to "tickedoff ${usage}"`);
  }
  const bare = typed.replace(/^-+/, "").toLowerCase();
  const similar = closestMatches(
    bare,
    Object.keys(all),
    Math.max(1, bare.length / 2),
  );
  return new UsageError(
    `Unknown flag ${quote(typed)}` +
      (didYouMean(similar.map((name) => `--${name}`)) || "; see --help"),
  );
}
