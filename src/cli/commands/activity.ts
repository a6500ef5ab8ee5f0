import {
  type Activity,
  createActivityCounter,
} from "../../day/activity/count.ts";
import { drawActivity } from "../../day/draw/draw_activity.ts";
import { GUTTER } from "../../day/draw/histogram_layout.ts";
import { widthFor } from "../../day/draw/picture.ts";
import { countText } from "../../day/draw/style.ts";
import { DONE, INCOMPLETE } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { openInput } from "../io/file.ts";
import { LINE_TOO_LONG, readLines } from "../io/input.ts";
import { print, printToStderr, warn } from "../io/output.ts";
import { pictureOptions } from "../picture_flags.ts";
import { asUsage } from "../settings.ts";
import { CLEAR_LINE } from "../terminal/ansi.ts";
import { optionsInZone } from "../time_flags.ts";

const PROGRESS_EVERY = 250;

function count(words: string[], flags: Flags, buckets: number): Activity {
  const { localTimeZone: timeZone, ...parsing } = optionsInZone(flags);
  const { every, from, to, series } = flags;
  const fold = flags.view?.toLowerCase() === "dial";
  const counter = createActivityCounter({
    ...parsing,
    timeZone,
    every,
    from,
    to,
    series,
    buckets,
    fold,
  });
  const showsProgress = Deno.stderr.isTerminal();
  let nextProgress = performance.now() + PROGRESS_EVERY;
  let erase = "";
  let total = 0;
  try {
    for (const lines of readLines(openInput(words))) {
      for (const line of lines) counter.add(line ?? "");
      total += lines.length;
      if (lines[0] === null) {
        printToStderr(erase);
        warn(`line ${total}: ${LINE_TOO_LONG}`);
      }
      if (showsProgress && performance.now() > nextProgress) {
        printToStderr(`${erase = CLEAR_LINE}${countText(total)} lines read`);
        nextProgress = performance.now() + PROGRESS_EVERY;
      }
    }
  } finally {
    printToStderr(erase);
  }
  return counter.result();
}

export function run(words: string[], flags: Flags): number {
  const { json, ...picture } = pictureOptions(flags, []);
  // Only flags can be unreadable; a line without a time is just skipped.
  const activity = asUsage(() =>
    count(words, flags, widthFor(picture) - GUTTER)
  );
  print(
    `${json ? JSON.stringify(activity) : drawActivity(activity, picture)}\n`,
  );
  if (
    activity.lines === 0 || activity.skipped - activity.outside < activity.lines
  ) return DONE;
  warn("No line has a timestamp");
  return INCOMPLETE;
}
