import { encode } from "../../time/bytes.ts";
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
}

export function toPicture(text: string): Picture {
  const body = text.endsWith("\n") ? text.replace(/(?<!\n)\n+$/, "") : text;
  return { bytes: encode(`${body}\n`), tall: body.includes("\n") };
}

/** Batches pictures to stdout, with an empty line around those of many lines. */
export class PictureWriter {
  #batch = new Uint8Array(BATCH_BYTES);
  #used = 0;
  #messages = "";
  #previous?: Picture;

  /** A message on stderr, which stands where a picture would. */
  complain(message: string): void {
    if (this.#used > 0) this.flush();
    this.#messages += messageLine(message);
  }

  write(picture: Picture): void {
    if (this.#messages !== "") this.flush();
    const { bytes, tall } = picture;
    if (this.#used + bytes.length >= BATCH_BYTES) this.flush();
    if (this.#previous && (tall || this.#previous.tall)) {
      this.#batch[this.#used++] = 0x0a;
    }
    this.#previous = picture;
    if (bytes.length < BATCH_BYTES) {
      // For a few bytes, a loop is quicker than the call.
      const batch = this.#batch;
      const used = this.#used;
      if (bytes.length > 16) batch.set(bytes, used);
      else for (let i = 0; i < bytes.length; i++) batch[used + i] = bytes[i];
      this.#used += bytes.length;
    } else {
      this.flush();
      writeStdout(bytes);
    }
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
