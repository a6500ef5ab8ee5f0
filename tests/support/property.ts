import * as fc from "npm:fast-check@4.11.1";

export { fc };

/** Checks a property on the same generated cases in every run. */
export function forAll(arbitraries, check, numRuns = 500) {
  const property = fc.property(...arbitraries, (...values) => {
    check(...values);
  });
  fc.assert(property, { seed: 2135, numRuns });
}

export const anyTime = fc.record({
  hour: fc.nat(23),
  minute: fc.nat(59),
  second: fc.nat(59),
  millisecond: fc.nat(999),
}, { noNullPrototype: true });
