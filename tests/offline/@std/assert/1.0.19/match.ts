// Stand-in.
import { assert } from "./assert.ts";

export function assertMatch(text: string, pattern: RegExp, message = ""): void {
  assert(pattern.test(text), `"${text}" does not match ${pattern} ${message}`);
}
