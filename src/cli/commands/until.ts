import { nextInstant } from "../../time/parse/next_instant.ts";
import type { Flags } from "../flags.ts";
import { countDown } from "../timers/countdown.ts";
import { optionsInZone } from "../zone_flags.ts";

export function run(words: string[], flags: Flags): Promise<number> {
  const until = nextInstant(words.join(" "), optionsInZone(flags));
  return countDown([{ until, name: flags.label.at(-1) }], 1, flags);
}
