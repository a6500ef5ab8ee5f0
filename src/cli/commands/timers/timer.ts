import { defineCommand, type FlagValues } from "../../command.ts";
import { wholeNumber } from "../../flags/values.ts";
import { countDown, COUNTDOWN_FLAGS } from "./countdown.ts";
import { parseSteps, withLabels } from "./steps.ts";

const FLAGS = {
  repeat: { value: "N", help: "run the whole sequence N times" },
  wait: { help: "wait for a key before each next step" },
  ...COUNTDOWN_FLAGS,
};

function run(
  words: string[],
  flags: FlagValues<typeof FLAGS>,
): Promise<number> {
  const repeat = wholeNumber("repeat", flags.repeat, 1, 10_000) ?? 1;
  const steps = parseSteps(words);
  // With one step the last --label wins, so that it can override one in a shell
  // alias.
  return countDown(
    withLabels(steps, steps.length > 1 ? flags.label : flags.label.slice(-1)),
    repeat,
    flags,
  );
}

export default defineCommand({
  usage: "timer DURATION...",
  takes: "words",
  summary: "count down, one step after another",
  examples: [
    "tickedoff timer 3m tea && notify-send tea",
    "tickedoff timer 25m work 5m break --repeat 4 --notify",
    "tickedoff timer 10m -r big --accent green --overtime",
  ],
  flags: FLAGS,
  run,
});
