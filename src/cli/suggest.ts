// What to type instead, for words that are no time and no command.
import { durationToMilliseconds } from "../time/duration/duration.ts";
import { TimeError, tryParse } from "../time/error.ts";
import { closestMatches, didYouMean } from "../time/suggest.ts";
import { COMMANDS } from "./command_table.ts";

function isDuration(text: string): boolean {
  return tryParse(() =>
    /[a-z]/i.test(text) && durationToMilliseconds(text) > 0
  ) ?? false;
}

/** A first word that other tools have, and the command for it given the rest. */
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

/** The reason for a refusal, with any advice. */
export function withAdvice(error: TimeError, words: string[]): TimeError {
  const command = commandFor(words);
  const reason = command
    ? `that is not a time; type: tickedoff ${command}`
    : error.reason +
      didYouMean(closestMatches(words[0] ?? "", COMMANDS.keys()));
  return new TimeError(error.input, reason);
}
