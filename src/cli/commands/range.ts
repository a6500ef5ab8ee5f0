import { blame } from "../../time/error.ts";
import { readExpression } from "../../time/read/expression.ts";
import { joinEnds, readSpan } from "../../time/read/span.ts";
import type { Span } from "../../time/span.ts";
import { HOUR, MINUTE, SECOND, timeAt } from "../../time/time.ts";
import {
  instantOfWall,
  toWall,
  wallClock,
} from "../../time/zone/wall_clock.ts";
import { DONE } from "../exit.ts";
import { loadFace } from "../face.ts";
import type { Flags } from "../flags.ts";
import { PictureWriter, toPicture } from "../io/output.ts";
import { stepOf } from "../time_flags.ts";
import { checkFormat, optionsInZone, parseOptions } from "../zone_flags.ts";

function spanOf(words: string[], flags: Flags): Span {
  const options = parseOptions(flags);
  if (words.length !== 2) return readSpan(words.join(" "), options);
  const [from, to] = words.map((word) =>
    blame(word, () => readExpression(word, options))
  );
  return blame(words.join(" "), () => joinEnds(from, to, options));
}

/** The shortest pattern that tells the times apart. */
function patternFor(start: number, step: number): string {
  if (start % SECOND || step % SECOND) return "HH:mm:ss.SSS";
  return start % MINUTE || step % MINUTE ? "HH:mm:ss" : "HH:mm";
}

export async function run(words: string[], flags: Flags): Promise<number> {
  const face = await loadFace(flags, "digital");
  const step = stepOf(flags, "every") ?? HOUR;
  checkFormat(flags);
  const zone = optionsInZone(flags).localTimeZone;
  const { start, end } = spanOf(words, flags);
  const format = flags.format ?? patternFor(start, step);
  const { year, month, day } = wallClock(Date.now());
  const midnight = toWall({ year, month, day });
  const writer = new PictureWriter();
  try {
    for (let at = start; at <= end; at += step) {
      const time = zone
        ? wallClock(instantOfWall(midnight + at), zone)
        : timeAt(at);
      writer.write(toPicture(face.draw(time, { format })));
    }
  } finally {
    writer.flush();
  }
  return DONE;
}
