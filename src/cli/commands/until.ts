import { nextInstant } from "../../time/read/next_instant.ts";
import { DAY } from "../../time/time.ts";
import { countDown } from "../terminal/countdown.ts";
import { UsageError } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { optionsInZone } from "../time_flags.ts";

export function run(words: string[], flags: Flags): Promise<number> {
  if (words.length === 0) {
    throw new UsageError("Usage: tickedoff until TIME..., such as 6am");
  }
  const until = nextInstant(words.join(" "), optionsInZone(flags));
  const format = until - Date.now() > 2 * DAY ? "calendar" : "auto";
  return countDown([{ until, format }], 1, flags);
}
