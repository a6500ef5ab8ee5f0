// Stand-in.
import { assert } from "./assert.ts";
import { assertStringIncludes } from "./string_includes.ts";

export function assertThrows<E extends Error>(
  action: () => unknown,
  kind: abstract new (...args: never[]) => E,
  messagePart = "",
  message = "",
): E {
  try {
    action();
  } catch (error) {
    assert(error instanceof kind, `${error} is no ${kind.name} ${message}`);
    assertStringIncludes(error.message, messagePart, message);
    return error;
  }
  throw new Error(`Expected a ${kind.name} to be thrown ${message}`);
}
