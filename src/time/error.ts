import { quote } from "./quote.ts";

/**
 * Thrown for any time, duration, zone or format that cannot be read.
 *
 * @example
 * ```ts
 * import { intervals, TimeError } from "@tickedoff/clock";
 * import { assertThrows } from "@std/assert/throws";
 *
 * assertThrows(() => intervals("25:10"), TimeError, 'Cannot read "25:10"');
 * ```
 */
export class TimeError extends Error {
  /** The text that was refused. */
  readonly input: string;
  /** Why, in words that can be shown to whoever typed it. */
  readonly reason: string;

  /** Makes the error from the refused text and the cause. */
  constructor(input: string, reason: string) {
    super(`Cannot read ${quote(input)}: ${reason}`);
    this.name = "TimeError";
    this.input = input;
    this.reason = reason;
  }
}

/** A cause on its way up to the code that knows which text it belongs to. */
export class ParseFailure {
  constructor(readonly reason: string) {}
}

/** Gives up on the text that the enclosing `blame` names. */
export function fail(reason: string): never {
  throw new ParseFailure(reason);
}

/** Runs a reader, and turns any refusal into an error that quotes `input`. */
export function withInputContext<T>(input: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    throw new TimeError(input, error.reason);
  }
}

/** Unset where the text cannot be read. Any other error is a fault, and goes on. */
export function tryParse<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TimeError) return undefined;
    throw error;
  }
}
