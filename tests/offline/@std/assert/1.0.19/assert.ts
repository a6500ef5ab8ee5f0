// Stand-in.
export function assert(value: unknown, message = ""): asserts value {
  if (!value) throw new Error(`Assertion failed: ${message}`);
}
