/**
 * A small `parseTime` for web forms. It has the same rules as the one in
 * `./time`, but knows only English words, IANA zone names and offsets.
 *
 * @module
 */
import type { ParseOptions } from "./options.ts";
import { ENGLISH_ONLY } from "./parse/parse_text.ts";
import { parseTimeWith } from "./parse/parse_time.ts";
import type { Time } from "./time.ts";
import { resolveStandardZone } from "./zone/zone.ts";

export { TimeError } from "./error.ts";
export type { ParseOptions } from "./options.ts";
export type { Time } from "./time.ts";

/**
 * Parses a time of day that is written in digits or in English.
 *
 * @example
 * ```ts
 * import { parseTime } from "@tickedoff/clock/time/english";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(parseTime("quarter to 3 pm").hour, 14);
 * assertEquals(parseTime("15:52Z", { timeZone: "Asia/Tokyo" }).hour, 0);
 * ```
 *
 * @throws {TimeError} If the text is not a time, or has two meanings.
 */
export function parseTime(text: string, options?: ParseOptions): Time {
  return parseTimeWith(text, options, ENGLISH_ONLY, resolveStandardZone);
}
