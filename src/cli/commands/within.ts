import { isWithin, nextChange, readWindow } from "../../day/within.ts";
import { TimeError } from "../../time/error.ts";
import type { ParseOptions } from "../../time/options.ts";
import type { Flags } from "../flags.ts";
import { print } from "../io/output.ts";
import { asUsage, oneOf } from "../settings.ts";
import { optionsInZone } from "../zone_flags.ts";

const INSIDE = 0;
const OUTSIDE = 1;
const MOST_WORDS_IN_A_RANGE = 12;

/** Groups words into ranges, so that `2026-12-22 17:00..2027-01-04` needs no quotes. */
function rangesIn(
  words: string[],
  options: ParseOptions,
): string[] | undefined {
  const isRange = (text: string) => {
    try {
      return Boolean(readWindow(text, options));
    } catch (error) {
      if (error instanceof TimeError) return false;
      throw error;
    }
  };
  // For each word, how the words from there on can be grouped.
  const groupings: (string[] | undefined)[] = [];
  groupings[words.length] = [];
  for (let i = words.length - 1; i >= 0; i--) {
    for (
      let end = i + 1;
      end <= i + MOST_WORDS_IN_A_RANGE && !groupings[i];
      end++
    ) {
      const range = words.slice(i, end).join(" ");
      if (groupings[end] && isRange(range)) {
        groupings[i] = [range, ...groupings[end]!];
      }
    }
  }
  return groupings[0];
}

export function run(words: string[], flags: Flags): number {
  const json = oneOf("renderer", flags.renderer, ["json"]);
  const parsing = optionsInZone(flags);
  const options = {
    ...parsing,
    timeZone: parsing.localTimeZone,
    now: Date.now(),
    at: flags.at,
    inclusive: flags.inclusive,
  };
  const ranges = rangesIn(words, parsing) ?? words;
  // Exit code 1 is an answer here, so bad input has to be 2.
  const inside = asUsage(() => isWithin(ranges, options));
  if (json) {
    const until =
      nextChange(ranges, options)?.toString({ timeZoneName: "never" }) ?? null;
    print(`${JSON.stringify({ inside, until })}\n`);
  }
  return inside ? INSIDE : OUTSIDE;
}
