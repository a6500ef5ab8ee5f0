import { assertEquals } from "@std/assert/equals";
import { differenceBetween } from "./difference.ts";

Deno.test("the comparison reports broken promises, and allows new keys and wording", () => {
  const value = { hour: 9, problems: [{ line: 1, message: "old" }] };
  for (
    const [now, expected] of [
      [{ value: { ...value, more: 1 } }, undefined],
      [
        { value: { ...value, problems: [{ line: 1, message: "" }] } },
        undefined,
      ],
      [{ value: { ...value, hour: 21 } }, "changed"],
      [{ value: { ...value, problems: [] } }, "changed"],
      [{ error: "no" }, "newly refused"],
      [null, "newly refused"],
    ]
  ) assertEquals(differenceBetween({ value }, now), expected);
  assertEquals(differenceBetween({ error: "no" }, { value }), "newly accepted");
});
