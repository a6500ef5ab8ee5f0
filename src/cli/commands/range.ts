import { zoneTable } from "../../draw/zone_table.ts";
import { convertInstant } from "../../time/arithmetic/convert.ts";
import {
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  timeFromMilliseconds,
} from "../../time/time.ts";
import { epochToWall } from "../../time/zone/offsets.ts";
import { startOfDay, wallToEpoch } from "../../time/zone/wall_clock.ts";
import { warnAboutPlace, zoneOrSystem } from "../../time/zone/zone.ts";
import { drawClocks } from "../clocks.ts";
import { DONE } from "../exit.ts";
import { loadFace } from "../face.ts";
import type { Flags } from "../flags.ts";
import { PictureWriter, toPicture, warnOnce } from "../io/output.ts";
import { parseEnds, type RangeBounds } from "../range_ends.ts";
import { stepFlag } from "../time_flags.ts";
import { checkFormat, parseOptions, placesOf } from "../zone_flags.ts";

/** The shortest pattern that tells the times apart. */
function patternFor(start: number, step: number): string {
  if (start % SECOND || step % SECOND) return "HH:mm:ss.SSS";
  return start % MINUTE || step % MINUTE ? "HH:mm:ss" : "HH:mm";
}

function today({ start, end }: RangeBounds): RangeBounds {
  const zone = zoneOrSystem(undefined);
  const midnight = startOfDay(epochToWall(Date.now(), zone));
  return {
    start: wallToEpoch(midnight + start, zone),
    end: wallToEpoch(midnight + end, zone),
    zone,
  };
}

/** Hours are time that passes, so a day may have 23 or 25; days follow the calendar. */
function* stepsOf(
  { start, end, zone }: RangeBounds,
  step: number,
): Generator<number> {
  const byDay = zone && step % DAY === 0;
  for (let i = 0;; i++) {
    const at = byDay && i > 0
      ? wallToEpoch(epochToWall(start, zone) + i * step, zone)
      : start + i * step;
    if (at > end) return;
    yield at;
  }
}

export async function run(words: string[], flags: Flags): Promise<number> {
  const face = await loadFace(flags, "digital");
  const step = stepFlag(flags, "every") ?? HOUR;
  checkFormat(flags);
  const places = placesOf(flags);
  const written = parseEnds(words, parseOptions(flags));
  const ends = places.length > 0 && !written.zone ? today(written) : written;
  for (const place of places) warnAboutPlace(place, ends.start, warnOnce);
  const isTable = places.length > 1 && flags.renderer === undefined;
  const needsDate = !isTable && ends.end - ends.start > DAY + HOUR;
  const format = flags.format ??
    (needsDate ? "y-MM-dd " : "") + patternFor(ends.start, step);
  const placed = (at: number) =>
    ends.zone
      ? convertInstant(at, places, ends.zone)
      : { written: timeFromMilliseconds(at), zoned: [], labels: [] };
  const times = stepsOf(ends, step).map(placed);
  const lines = isTable
    ? zoneTable(placed(ends.start), times, {
      ...face.options,
      format,
      isDated: ends.isDated,
    })
    : times.map((time) => drawClocks(face, time, { format }));
  const writer = new PictureWriter();
  try {
    for (const line of lines) writer.write(toPicture(line));
  } finally {
    writer.flush();
  }
  return DONE;
}
