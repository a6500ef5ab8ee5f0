// Parses the arguments of `timer` into steps, and formats steps as arguments.
import { formatCompactDuration } from "../../../time/duration/duration.ts";
import { durationToMilliseconds } from "../../../time/duration/parse.ts";
import { ENGLISH_DURATIONS } from "../../../time/duration/words.ts";
import { TimeError, tryParse } from "../../../time/error.ts";
import { didYouMean, isOneEditApart } from "../../../time/suggest.ts";
import type { TimerOptions } from "../../../timer/types.ts";
import { UsageError } from "../../exit.ts";

export interface TimerStep extends Pick<TimerOptions, "until"> {
  readonly duration?: number;
  readonly name?: string;
}

/** Returns the spelled-out English units that a step may have. */
function unitWords(): string[] {
  const { seconds, minutes, hours } = ENGLISH_DURATIONS.units;
  return [seconds, minutes, hours].join(", ").split(", ").filter(({ length }) =>
    length > 2
  );
}

export function parseTimerLength(text: string): number {
  // A bare number is seconds, as for sleep.
  const length = durationToMilliseconds(
    /^-?\d*\.?\d+$/.test(text) ? `${text}s` : text,
  );
  if (length >= 0) return length;
  throw new TimeError(text, "a timer cannot be negative");
}

function isLength(text: string): boolean {
  return tryParse(() => parseTimerLength(text) >= 0) ?? false;
}

/**
 * The longest run of words that is a duration gives the length, and the rest
 * give the label.
 */
function parseTimerStep(words: string[]): TimerStep {
  const count =
    words.findLastIndex((_, i) => isLength(words.slice(0, i + 1).join(" "))) +
      1 || words.length;
  const [text, next = ""] = [
    words.slice(0, count).join(" "),
    words[count]?.toLowerCase(),
  ];
  if (
    /^(and|plus)$/.test(next) || unitWords().includes(next) ||
    /\b(a half|a quarter)$/i.test(words.join(" "))
  ) {
    throw new TimeError(
      words.join(" "),
      "write a step as one duration, such as 1h30m, and then its name",
    );
  }
  if (/^[\d.]+$/.test(text)) {
    const units = unitWords().filter((unit) => isOneEditApart(unit, next));
    if (/^([ap]m|o'?clock)$/.test(next)) {
      throw new TimeError(
        words.join(" "),
        `for a time of day, type: tickedoff until ${text}${next}`,
      );
    }
    if (units.length > 0) {
      throw new TimeError(
        next,
        `it is not a unit${didYouMean(units.slice(0, 1))}`,
      );
    }
  }
  return {
    duration: parseTimerLength(text),
    name: words.slice(count).join(" ") || undefined,
  };
}

/** Parses `25m work 5m break`. Each label may also come before its duration. */
export function parseSteps(words: string[]): TimerStep[] {
  const groups: string[][] = [];
  for (const word of words) {
    // The fraction in "1 1/2 hours" starts no step.
    const isFraction = /^\d+\/\d/.test(word) &&
      /^\d+$/.test(groups.at(-1)?.join(" ") ?? "");
    if (isFraction) groups.at(-1)!.push(word);
    else if (
      groups.length === 0 || /^([+-]?\.?\d|PT?\d)/.test(word) ||
      (word.includes(" ") && isLength(word))
    ) groups.push([word]);
    else groups.at(-1)!.push(word);
  }
  const namesComeFirst = groups.length > 1 && !/\d/.test(groups[0][0]) &&
    !groups[0].some((_, i) => isLength(groups[0].slice(0, i + 1).join(" ")));
  if (!namesComeFirst) return groups.map(parseTimerStep);
  const steps = groups.slice(1).map(parseTimerStep);
  if (steps.at(-1)!.name) {
    throw new TimeError(
      words.join(" "),
      "put each name after its duration, as in 25m work 5m break",
    );
  }
  return steps.map((step, i) => ({
    ...step,
    name: i === 0 ? groups[0].join(" ") : steps[i - 1].name,
  }));
}

/**
 * A single label applies to all steps. Several labels apply to the steps in
 * order.
 */
export function withLabels(
  steps: TimerStep[],
  labels: readonly string[],
): TimerStep[] {
  if (labels.length > steps.length) {
    throw new UsageError(
      `There are ${labels.length} labels for ${steps.length} step${
        steps.length > 1 ? "s" : ""
      }`,
    );
  }
  return steps.map((step, i) => ({
    ...step,
    name: [labels[labels.length > 1 ? i : 0], step.name].filter(Boolean).join(
      ": ",
    ) || undefined,
  }));
}

/** Returns arguments that parse back into the same steps. */
export function formatSteps(steps: readonly TimerStep[]): string[] {
  const words = steps.flatMap((
    { duration, name },
  ) => [formatCompactDuration(duration!), ...name ? [name] : []]);
  if (steps.every(({ name = "x" }) => /^\p{L}[^\d]*$/u.test(name))) {
    return words;
  }
  return [
    ...steps.map(({ duration }) => formatCompactDuration(duration!)),
    ...steps.map(({ name = " " }) => `--label=${name}`),
  ];
}
