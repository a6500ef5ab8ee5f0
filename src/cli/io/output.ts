import { encode, LINE_FEED, viewOf } from "../../time/bytes.ts";
import { escapeControls } from "../../time/quote.ts";
import type { TimeWarning } from "../../time/warning.ts";
import { writeStderr, writeStdout } from "./write.ts";

const BATCH_BYTES = 1 << 16;

export function print(text: string): void {
  writeStdout(encode(text));
}

export function printToStderr(text: string): void {
  try {
    writeStderr(encode(text));
  } catch {
    // With nowhere to complain, the exit code has to speak alone.
  }
}

function messageLine(message: string): string {
  return `tickedoff: ${escapeControls(message)}\n`;
}

export function warn(message: string): void {
  printToStderr(messageLine(message));
}

const warned = new Set<string>();

/** One line for each kind of warning in a run. */
export function warnOnce({ kind, message }: TimeWarning): void {
  if (!warned.has(kind)) warn(`warning: ${message}`);
  warned.add(kind);
}

export function isClosedPipe(error: unknown): boolean {
  return error instanceof Deno.errors.BrokenPipe ||
    error instanceof Deno.errors.ConnectionReset;
}

/** A picture ready to be written any number of times. */
export interface Picture {
  readonly bytes: Uint8Array;
  readonly tall: boolean;
  /** Its first eight bytes as two numbers, which are quicker to copy. */
  readonly early: number;
  readonly late: number;
}

function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | bytes[at + 1] << 8 | bytes[at + 2] << 16 |
    bytes[at + 3] << 24;
}

export function toPicture(text: string): Picture {
  const body = text.endsWith("\n") ? text.replace(/(?<!\n)\n+$/, "") : text;
  const bytes = encode(`${body}\n`);
  const tall = body.includes("\n");
  return { bytes, tall, early: wordAt(bytes, 0), late: wordAt(bytes, 4) };
}

/** Batches pictures to stdout, with an empty line around those of many lines. */
export class PictureWriter {
  readonly #batch = new Uint8Array(BATCH_BYTES + 8);
  readonly #view = viewOf(this.#batch);
  #used = 0;
  #messages = "";
  #isFirst = true;
  #wasTall = false;

  /** A message on stderr, which stands where a picture would. */
  reportError(message: string): void {
    if (this.#used > 0) this.flush();
    this.#messages += messageLine(message);
  }

  write(picture: Picture): void {
    const { bytes, tall } = picture;
    const { length } = bytes;
    if (this.#messages !== "" || this.#used + length >= BATCH_BYTES) {
      this.flush();
    }
    if (!this.#isFirst && (tall || this.#wasTall)) {
      this.#batch[this.#used++] = LINE_FEED;
    }
    this.#isFirst = false;
    this.#wasTall = tall;
    if (length >= BATCH_BYTES) return (this.flush(), writeStdout(bytes));
    if (length > 8) this.#batch.set(bytes, this.#used);
    else {
      this.#view.setInt32(this.#used, picture.early, true);
      this.#view.setInt32(this.#used + 4, picture.late, true);
    }
    this.#used += length;
  }

  flush(): void {
    printToStderr(this.#messages);
    this.#messages = "";
    const filled = this.#batch.subarray(0, this.#used);
    this.#used = 0;
    writeStdout(filled);
  }
}

/** The columns to fill: the terminal's, or 80 in a pipe. */
export function outputWidth(): number {
  return Deno.stdout.isTerminal() && Deno.consoleSize().columns || 80;
}
