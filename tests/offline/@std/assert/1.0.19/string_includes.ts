// Stand-in.
import { assert } from "./assert.ts";

export function assertStringIncludes(
  text: string,
  part: string,
  message = "",
): void {
  assert(text.includes(part), `"${text}" lacks "${part}" ${message}`);
}
