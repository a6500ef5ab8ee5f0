import { WindowMatcher } from "../../hours/within.ts";
import type { Flags } from "../flags.ts";
import { print } from "../io/output.ts";
import { asUsageError, oneOf } from "../settings.ts";
import { optionsInZone } from "../zone_flags.ts";

const INSIDE = 0;
const OUTSIDE = 1;

export function run(words: string[], flags: Flags): number {
  const json = oneOf("renderer", flags.renderer, ["json"]);
  const { localTimeZone: timeZone, ...parsing } = optionsInZone(flags);
  const { at, inclusive } = flags;
  // Exit code 1 is an answer here, so bad input has to be 2.
  const matcher = asUsageError(() =>
    new WindowMatcher([words], { ...parsing, timeZone, at, inclusive })
  );
  const inside = matcher.isInside;
  if (json) {
    const until = matcher.nextChange?.toString({ timeZoneName: "never" }) ??
      null;
    print(`${JSON.stringify({ inside, until })}\n`);
  }
  return inside ? INSIDE : OUTSIDE;
}
