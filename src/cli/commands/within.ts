import { WindowMatcher } from "../../hours/within.ts";
import { defineCommand, type FlagValues } from "../command.ts";
import { ENVIRONMENT } from "../environment.ts";
import { AT_FLAG, COMMON_FLAGS, MERIDIEM_FLAG } from "../flags/common.ts";
import { asUsageError, oneOf } from "../flags/values.ts";
import { optionsInZone } from "../flags/zone.ts";
import { formatJson, print } from "../io/output.ts";

const FLAGS = {
  at: AT_FLAG,
  inclusive: { help: "count the end of a range as inside it" },
  meridiem: MERIDIEM_FLAG,
  ...COMMON_FLAGS,
  renderer: {
    ...COMMON_FLAGS.renderer,
    help: "json: print the answer and when it next changes",
    choices: ["json"],
  },
} as const;

const INSIDE = 0;
const OUTSIDE = 1;

function run(words: string[], flags: FlagValues<typeof FLAGS>): number {
  const json = oneOf("renderer", flags.renderer, FLAGS.renderer.choices);
  const { localTimeZone: timeZone, ...parsing } = optionsInZone(flags);
  const { at, inclusive } = flags;
  // Exit code 1 means "outside" here, so bad input must exit with 2.
  const matcher = asUsageError(() =>
    new WindowMatcher(
      [words],
      { ...parsing, timeZone, at, inclusive },
      ENVIRONMENT,
    )
  );
  const inside = matcher.isInside;
  if (json) {
    const until = matcher.nextChange?.toString({ timeZoneName: "never" }) ??
      null;
    print(`${formatJson({ inside, until })}\n`);
  }
  return inside ? INSIDE : OUTSIDE;
}

export default defineCommand({
  usage: "within RANGE...",
  takes: "words",
  summary: "exit with 0 if now is in a range, else with 1",
  examples: [
    "tickedoff within mon-fri 9am-5pm && echo open",
    "tickedoff within Dec 20..Jan 4",
    "tickedoff within 2026-12-22 17:00..2027-01-04 --tz berlin",
  ],
  flags: FLAGS,
  run,
});
