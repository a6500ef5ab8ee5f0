import type { Flags } from "../flags.ts";
import { wholeNumber } from "../settings.ts";
import { countDown } from "../timers/countdown.ts";
import { parseSteps, withLabels } from "../timers/steps.ts";

export function run(words: string[], flags: Flags): Promise<number> {
  const repeat = wholeNumber("repeat", flags.repeat, 1, 10_000) ?? 1;
  const steps = parseSteps(words);
  // With one step, the last label counts, so that an alias can have its own.
  return countDown(
    withLabels(steps, steps.length > 1 ? flags.label : flags.label.slice(-1)),
    repeat,
    flags,
  );
}
