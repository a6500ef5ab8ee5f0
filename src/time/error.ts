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
