import { withInputContext } from "../time/error.ts";
import { parseExpression } from "../time/parse/expression.ts";
import { parseTime } from "../time/parse/parse_time.ts";
import type { Time } from "../time/time.ts";
import type { Flags } from "./flags.ts";
import { parseFlag } from "./settings.ts";
import { optionsInZone } from "./zone_flags.ts";

/** A flag's time of day, on the clock of `--tz`. */
export function timeFlag(
  flags: Flags,
  name: "at" | "from" | "to" | "sunrise" | "sunset",
): Time | undefined {
  const text = flags[name];
  if (text === undefined) return undefined;
  const options = optionsInZone(flags);
  return parseFlag(name, () => {
    const { zone } = withInputContext(
      text,
      () => parseExpression(text, options),
    );
    return parseTime(text, {
      ...options,
      timeZone: zone && (options.localTimeZone ?? "local"),
    });
  });
}
