import { decode, isDigit, LINE_FEED, RETURN } from "../../time/bytes.ts";
import { TimeError } from "../../time/error.ts";
import { strictMinute, timeOfMinute } from "../../time/strict.ts";
import type { AnyLineDrawer } from "../any_line.ts";
import { DONE, INCOMPLETE } from "../exit.ts";
import { type Face, loadFace } from "../face.ts";
import type { Flags } from "../flags.ts";
import {
  breakAfter,
  isEmptyRow,
  LINE_TOO_LONG,
  lineAfter,
  readBlocks,
} from "../io/input.ts";
import {
  type Picture,
  PictureWriter,
  printToStderr,
  toPicture,
} from "../io/output.ts";
import { writeStdout } from "../io/write.ts";

function changesTimes(flags: Flags): boolean {
  return flags.tz.length > 0 ||
    Boolean(
      flags.meridiem ?? flags.round ?? flags["round-mode"] ?? flags.format,
    );
}

/** The minute of the day for a line that is exactly `hh:mm`; otherwise -1. */
function minuteAt(block: Uint8Array, at: number): number {
  const isShaped = block[at + 2] === 58 &&
    (block[at + 5] === LINE_FEED || block[at + 5] === RETURN) &&
    isDigit(block[at]) && isDigit(block[at + 1]) && isDigit(block[at + 3]) &&
    isDigit(block[at + 4]);
  const hour = block[at] * 10 + block[at + 1] - 528;
  const minute = block[at + 3] * 10 + block[at + 4] - 528;
  return isShaped && hour < 24 && minute < 60 ? hour * 60 + minute : -1;
}

/** Draws lines as they come, and reports those that it cannot read. */
class Drawer {
  code = DONE;
  lines = 0;
  readonly #writer = new PictureWriter();
  readonly #drawn = new Array<Picture | undefined>(1440).fill(undefined);
  /** The whole grammar, which a plain `hh:mm` never waits for. */
  #anyLine?: AnyLineDrawer;

  constructor(
    readonly face: Face,
    readonly flags: Flags,
    readonly isNumbered: boolean,
  ) {}

  async loadGrammar(): Promise<AnyLineDrawer> {
    return this.#anyLine = new (await import("../any_line.ts")).AnyLineDrawer(
      this.face,
      this.flags,
    );
  }

  #drawMinutes(block: Uint8Array, at: number): number {
    for (
      let minute;
      at < block.length && (minute = minuteAt(block, at)) >= 0;
      at = lineAfter(block, at + 5)
    ) {
      const picture = this.#drawn[minute] ??
        toPicture(this.face.draw(timeOfMinute(minute)));
      if (this.face.builtIn) this.#drawn[minute] = picture;
      this.#writer.write(picture);
      this.lines++;
    }
    return at;
  }

  #reportError(cause: string): void {
    this.#writer.reportError(
      this.isNumbered ? `line ${this.lines}: ${cause}` : cause,
    );
    this.code = INCOMPLETE;
  }

  async drawBlock(block: Uint8Array | null): Promise<void> {
    const isPlain = !changesTimes(this.flags);
    try {
      if (!block) return (this.lines++, this.#reportError(LINE_TOO_LONG));
      for (let at = 0; at < block.length;) {
        const from = at;
        if (isPlain) at = this.#drawMinutes(block, at);
        at = this.#anyLine?.drawFitting(block, at, this.#writer, this) ?? at;
        if (at > from) continue;
        const end = breakAfter(block, at);
        // Files that were joined have a byte-order mark in the middle.
        const line = decode(block, at, end).replaceAll("\ufeff", "");
        const minute = isPlain ? strictMinute(line) : -1;
        this.lines++;
        if (minute >= 0) {
          this.#writer.write(toPicture(this.face.draw(timeOfMinute(minute))));
        } else if (this.flags.strict ? line.trim() !== "" : !isEmptyRow(line)) {
          this.#drawOther(
            this.#anyLine ?? await this.loadGrammar(),
            block,
            at,
            line,
          );
        }
        at = lineAfter(block, end);
      }
    } finally {
      this.#writer.flush();
    }
  }

  #drawOther(
    anyLine: AnyLineDrawer,
    block: Uint8Array,
    at: number,
    line: string,
  ): void {
    try {
      this.#writer.write(anyLine.draw(block, at, line));
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
      this.#reportError(error.message);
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
    : (await import("../time_flags.ts")).parseTimeOrPlace(text, flags);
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
  const drawer = new Drawer(face, flags, !asks);
  // Flags that are wrong are refused before any line is awaited.
  if (changesTimes(flags)) await drawer.loadGrammar();
  if (asks) printToStderr("Enter the time: ");
  for (const block of readBlocks(Deno.stdin)) {
    await drawer.drawBlock(block);
    if (asks) break;
  }
  return drawer.code;
}
