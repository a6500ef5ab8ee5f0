import { escapeControls } from "../../time/quote.ts";

const encoder = new TextEncoder();
const BATCH_BYTES = 1 << 16;

export function encode(text: string): Uint8Array {
  return encoder.encode(text);
}

/** Waits out a descriptor that another program has left non-blocking. */
export function patiently<T>(transfer: () => T): T {
  for (let pause = 1;; pause = Math.min(2 * pause, 16)) {
    try {
      return transfer();
    } catch (error) {
      if (!(error instanceof Deno.errors.WouldBlock)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

// Blocking writes are the back-pressure: a slow reader slows us down, and
// nothing piles up in memory.
function writeAll(sink: typeof Deno.stdout, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += patiently(() => sink.writeSync(bytes.subarray(done)));
  }
}

export function print(text: string): void {
  writeAll(Deno.stdout, encode(text));
}

export function printToStderr(text: string): void {
  try {
    writeAll(Deno.stderr, encode(text));
  } catch {
    // With nowhere to complain, the exit code has to speak alone.
  }
}

export function warn(message: string): void {
  printToStderr(`tickedoff: ${escapeControls(message)}\n`);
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
  #previous?: Picture;

  write(picture: Picture): void {
    const { bytes, tall } = picture;
    if (this.#used + bytes.length >= BATCH_BYTES) this.flush();
    if (this.#previous && (tall || this.#previous.tall)) {
      this.#batch[this.#used++] = 0x0a;
    }
    this.#previous = picture;
    if (bytes.length < BATCH_BYTES) {
      this.#batch.set(bytes, this.#used);
      this.#used += bytes.length;
    } else {
      this.flush();
      writeAll(Deno.stdout, bytes);
    }
  }

  flush(): void {
    const filled = this.#batch.subarray(0, this.#used);
    this.#used = 0;
    writeAll(Deno.stdout, filled);
  }
}

/** The columns to fill: the terminal's, or 80 in a pipe. */
export function outputWidth(): number {
  return Deno.stdout.isTerminal() && Deno.consoleSize().columns || 80;
}
