import { blame } from "../time/error.ts";
import { readExpression } from "../time/read/expression.ts";
import { parseTime } from "../time/read/parse_time.ts";
import type { Time } from "../time/time.ts";
import type { Flags } from "./flags.ts";
import { readFlag } from "./settings.ts";
import { optionsInZone } from "./zone_flags.ts";

/** A flag's time of day, on the clock of `--tz`. */
export function timeFlag(
  flags: Flags,
  name: "at" | "from" | "to" | "sunrise" | "sunset",
): Time | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const options = optionsInZone(flags);
  return readFlag(name, () => {
    const { zone } = blame(text, () => readExpression(text, options));
    return parseTime(text, {
      ...options,
      timeZone: zone && (options.localTimeZone ?? "local"),
    });
  });
}
