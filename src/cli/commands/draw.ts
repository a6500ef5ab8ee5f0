import { TimeError } from "../../time/error.ts";
import { strictMinute, timeOfMinute } from "../../time/strict.ts";
import { DONE, INCOMPLETE } from "../exit.ts";
import { type Face, loadFace } from "../face.ts";
import type { Flags } from "../flags.ts";
import { isEmptyRow, LINE_TOO_LONG, readLines } from "../io/input.ts";
import {
  type Picture,
  PictureWriter,
  printToStderr,
  toPicture,
} from "../io/output.ts";
import { writeStdout } from "../io/write.ts";

type Draw = (text: string) => Picture;

/** The whole grammar, which a plain `hh:mm` never waits for. */
async function loadDraw(face: Face, flags: Flags): Promise<Draw> {
  const read = (await import("../time_flags.ts")).timeReader(flags);
  const { drawClocks } = await import("../clocks.ts");
  return (text) => toPicture(drawClocks(face, read(text)));
}

function changesTimes(flags: Flags): boolean {
  return flags.tz.length > 0 ||
    Boolean(
      flags.meridiem ?? flags.round ?? flags["round-mode"] ?? flags.format,
    );
}

/** Draws lines as they come, and reports those that it cannot read. */
class Drawer {
  code = DONE;
  #writer = new PictureWriter();
  #drawn = new Array<Picture | undefined>(1440).fill(undefined);
  #draw?: Draw;
  #lineNumber = 0;
  #plain: boolean;

  constructor(
    readonly face: Face,
    readonly flags: Flags,
    readonly describe: (error: string, lineNumber: number) => string,
  ) {
    this.#plain = !changesTimes(flags);
  }

  async prepare(): Promise<void> {
    if (!this.#plain) this.#draw = await loadDraw(this.face, this.flags);
  }

  #drawMinute(minute: number): Picture {
    const picture = toPicture(this.face.draw(timeOfMinute(minute)));
    if (this.face.builtIn) this.#drawn[minute] = picture;
    return picture;
  }

  #drawOther(line: string | null, draw: Draw): void {
    let cause = LINE_TOO_LONG;
    try {
      if (line !== null) return this.#writer.write(draw(line));
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      cause = error.message;
    }
    this.#writer.complain(this.describe(cause, this.#lineNumber));
    this.code = INCOMPLETE;
  }

  async drawAll(lines: (string | null)[], skips = isEmptyRow): Promise<void> {
    try {
      for (let i = 0; i < lines.length; i++) {
        const line = lines[i];
        this.#lineNumber++;
        const minute = this.#plain && line !== null ? strictMinute(line) : -1;
        if (minute >= 0) {
          this.#writer.write(this.#drawn[minute] ?? this.#drawMinute(minute));
        } else if (line === null || !skips(line)) {
          this.#draw ??= await loadDraw(this.face, this.flags);
          this.#drawOther(line, this.#draw);
        }
      }
    } finally {
      this.#writer.flush();
    }
  }
}

async function drawOne(
  text: string,
  face: Face,
  flags: Flags,
): Promise<number> {
  const minute = changesTimes(flags) ? -1 : strictMinute(text);
  const placed = minute >= 0
    ? { written: timeOfMinute(minute), zoned: [], labels: [] }
    : (await import("../time_flags.ts")).timeReader(flags)(text);
  const picture = placed.zoned.length < 2
    ? face.draw(placed.zoned[0] ?? placed.written)
    : (await import("../clocks.ts")).drawClocks(face, placed);
  writeStdout(toPicture(picture).bytes);
  return DONE;
}

export async function run(words: string[], flags: Flags): Promise<number> {
  const face = await loadFace(flags, "ascii");
  if (words.length > 0) return await drawOne(words.join(" "), face, flags);
  const asks = Deno.stdin.isTerminal();
  const drawer = new Drawer(
    face,
    flags,
    (cause, lineNumber) => asks ? cause : `line ${lineNumber}: ${cause}`,
  );
  await drawer.prepare();
  if (asks) printToStderr("Enter the time: ");
  const isBlank = (line: string) => line.trim() === "";
  for (const lines of readLines(Deno.stdin)) {
    await drawer.drawAll(lines, flags.strict ? isBlank : isEmptyRow);
    if (asks) break;
  }
  return drawer.code;
}
