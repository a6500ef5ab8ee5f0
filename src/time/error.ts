import { quote } from "./quote.ts";

/**
 * Thrown for any time, duration, zone or format that cannot be parsed.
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
  /** The cause, in words that can be shown to the user. */
  readonly reason: string;

  /** Makes the error from the refused text and the cause. */
  constructor(input: string, reason: string) {
    super(`Cannot read ${quote(input)}: ${reason}`);
    this.name = "TimeError";
    this.input = input;
    this.reason = reason;
  }
}

/**
 * An internal parse error. `withInputContext` turns it into a `TimeError` that
 * quotes the input.
 */
export class ParseFailure {
  constructor(readonly reason: string) {}
}

/**
 * Stops parsing. The enclosing `withInputContext` adds the input to the
 * message.
 */
export function fail(reason: string): never {
  throw new ParseFailure(reason);
}

/**
 * Runs a parser, and turns a `ParseFailure` into a `TimeError` that quotes
 * `input`.
 */
export function withInputContext<T>(input: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ParseFailure)) throw error;
    throw new TimeError(input, error.reason);
  }
}

/**
 * Returns undefined if parsing fails. Any other error is a bug, and is
 * rethrown.
 */
export function tryParse<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TimeError) return undefined;
    throw error;
  }
}
