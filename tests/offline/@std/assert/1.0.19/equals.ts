// Stand-in: at least as strict as the real one.
import { deepStrictEqual } from "node:assert";

export function assertEquals<T>(actual: T, expected: T, message = ""): void {
  try {
    deepStrictEqual(actual, expected);
  } catch (error) {
    throw new Error(`${message}\n${(error as Error).message}`);
  }
}
