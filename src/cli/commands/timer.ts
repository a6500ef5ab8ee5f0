import { durationToMilliseconds } from "../../time/duration.ts";
import { TimeError } from "../../time/error.ts";
import type { Flags } from "../flags.ts";
import { wholeNumber } from "../settings.ts";
import { countDown } from "../terminal/countdown.ts";

function lengthOf(text: string): number {
  // A bare number is seconds, as for sleep.
  const length = durationToMilliseconds(
    /^-?\d*\.?\d+$/.test(text) ? `${text}s` : text,
  );
  if (length >= 0) return length;
  throw new TimeError(text, "a timer cannot be negative");
}

/** One duration a word, except that a unit joins the number before it. */
function durationsIn(words: string[]): string[] {
  const durations: string[] = [];
  for (const word of words) {
    const joins = durations.length > 0 && /^[a-z]+$/i.test(word);
    durations.push(joins ? `${durations.pop()} ${word}` : word);
  }
  return durations;
}

export function run(words: string[], flags: Flags): Promise<number> {
  const repeat = wholeNumber("repeat", flags.repeat, 1, 10_000) ?? 1;
  const steps = durationsIn(words).map((text) => ({
    duration: lengthOf(text),
  }));
  return countDown(steps, repeat, flags);
}
