// Draws lines in any form: by a template where one fits, and else by the reader.
import type { ConvertedTime } from "../time/arithmetic/convert.ts";
import { viewOf } from "../time/bytes.ts";
import { formatNeeds } from "../time/format/format.ts";
import { Templates } from "../time/parse/templates.ts";
import {
  DAY,
  millisecondsOfDay,
  MINUTE,
  type Moment,
  SECOND,
  timeFromMilliseconds,
} from "../time/time.ts";
import { type OffsetLookup, offsetLookup } from "../time/zone/offsets.ts";
import {
  momentAt,
  momentFromWall,
  startOfDay,
  toWall,
} from "../time/zone/wall_clock.ts";
import { drawClocks } from "./clocks.ts";
import type { Face } from "./face.ts";
import type { Flags } from "./flags.ts";
import { lineAfter } from "./io/input.ts";
import { type Picture, type PictureWriter, toPicture } from "./io/output.ts";
import { SameDay } from "./same_day.ts";
import { timeParser } from "./time_flags.ts";
import { parseOptions, placesOf } from "./zone_flags.ts";

const MOST_KEPT_BYTES = 1 << 25;

export class AnyLineDrawer {
  readonly #face: Face;
  readonly #read: ReturnType<typeof timeParser>;
  readonly #templates?: Templates;
  readonly #zone?: string;
  readonly #offsets?: OffsetLookup;
  /** Times this close look alike; unset if pictures show more than the time of day. */
  readonly #unit?: number;
  readonly #pictures: (Picture | undefined)[];
  readonly #sameDay: SameDay;
  readonly #worlds = new Map<string, Picture>();
  #keptBytes = 0;

  constructor(face: Face, flags: Flags) {
    const needs = formatNeeds(flags.format);
    const { builtIn } = face;
    const [place, another] = placesOf(flags);
    this.#face = face;
    this.#read = timeParser(flags);
    if (builtIn && !needs.date && !needs.zone && !needs.fraction) {
      this.#unit = builtIn.showsSeconds || needs.seconds ? SECOND : MINUTE;
    }
    this.#pictures = new Array(DAY / (this.#unit ?? DAY)).fill(undefined);
    this.#zone = place?.zone;
    this.#offsets = place && offsetLookup(place.zone);
    this.#sameDay = new SameDay(this.#pictures, this.#offsets);
    // Without --tz, the reader alone knows what zone or date a format is to show.
    const isSimple = builtIn && !another && !place?.observedIn &&
      !flags.round &&
      !flags.strict;
    if (isSimple && (place || !needs.zone || flags.format === "iso")) {
      this.#templates = new Templates({
        instant: place !== undefined,
        date: needs.date,
        options: parseOptions(flags),
      });
    }
  }

  #kept(picture: Picture): Picture | undefined {
    return (this.#keptBytes += picture.bytes.length + 100) < MOST_KEPT_BYTES
      ? picture
      : undefined;
  }

  #pictureAt(time: number): Picture {
    const index = Math.floor(time / this.#unit!);
    const known = this.#pictures[index];
    if (known) return known;
    const picture = toPicture(this.#face.draw(timeFromMilliseconds(time)));
    this.#pictures[index] = this.#kept(picture);
    return picture;
  }

  #pictureOf(placed: ConvertedTime): Picture {
    const { written, zoned, labels } = placed;
    if (!this.#unit) return toPicture(drawClocks(this.#face, placed));
    if (zoned.length < 2) {
      return this.#pictureAt(millisecondsOfDay(zoned[0] ?? written));
    }
    const midnight = toWall({
      year: written.year!,
      month: written.month!,
      day: written.day!,
    });
    const key = `${labels[0]} ${
      zoned.map((time) => Math.floor((toWall(time) - midnight) / this.#unit!))
    }`;
    const picture = this.#worlds.get(key) ??
      toPicture(drawClocks(this.#face, placed));
    if (!this.#worlds.has(key) && this.#kept(picture)) {
      this.#worlds.set(key, picture);
    }
    return picture;
  }

  /** Draws the lines that fit a template, from a place on. Says where it stopped, and counts them. */
  drawFitting(
    block: Uint8Array,
    start: number,
    writer: PictureWriter,
    counted: { lines: number },
  ): number {
    const templates = this.#templates;
    const offsets = this.#offsets;
    const now = Date.now();
    const view = viewOf(block);
    const sameDay = this.#sameDay;
    // A line without a date is of today, which may be another day by now.
    sameDay.forget();
    while (templates && start < block.length) {
      const template = templates.find(block, view, start);
      if (!template?.read(block, start, now)) break;
      const { time, epoch, midnight } = template;
      if (this.#unit) {
        const wall = offsets ? epoch + offsets(epoch) : time;
        writer.write(this.#pictureAt(wall - startOfDay(wall)));
      } else {
        const { date, zone } = template.parsed;
        if (
          !offsets && (!date || zone?.place) &&
          formatNeeds(this.#face.options.format).date
        ) break;
        const moment: Moment = offsets ? momentAt(epoch, this.#zone) : {
          ...date
            ? momentFromWall(midnight + time)
            : timeFromMilliseconds(time),
          offset: zone?.offset,
        };
        writer.write(toPicture(this.#face.draw(moment)));
      }
      const goesOn = this.#unit && sameDay.note(template, block, start);
      start = lineAfter(block, start + template.length);
      counted.lines++;
      if (!goesOn) continue;
      start = sameDay.draw(block, view, start, writer);
      counted.lines += sameDay.drawn;
    }
    return start;
  }

  /** @throws {TimeError} If the line cannot be read. */
  draw(block: Uint8Array, start: number, line: string): Picture {
    const placed = this.#read(line);
    this.#templates?.learn(block, start, line, placed.parsed!);
    return this.#pictureOf(placed);
  }
}
