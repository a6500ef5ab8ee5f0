import { assertEquals } from "@std/assert/equals";
import { readBlocks } from "../../src/cli/io/input.ts";
import { fc, forAll } from "../support/property.ts";
import { decode, encode, utf16 } from "../support/run.ts";

function linesOf(bytes, chunkSize) {
  let at = 0;
  const readSync = (buffer) => {
    const chunk = bytes.subarray(at, at + Math.min(chunkSize, buffer.length));
    buffer.set(chunk);
    at += chunk.length;
    return chunk.length || null;
  };
  return readBlocks({ readSync }).flatMap((block) =>
    block
      ? decode(block).replace("\ufeff", "").split(/\r\n?|\n/).slice(0, -1)
      : [null]
  ).toArray();
}

Deno.test("lines are the same however they are saved and chunked", () => {
  forAll([
    fc.array(fc.constantFrom("09:30", "下午3:52", "🕘", " "), { minLength: 1 }),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.boolean(),
    fc.constantFrom(
      encode,
      (text) => encode(`\ufeff${text}`),
      utf16,
      (text) => utf16(text, { bigEndian: true }),
    ),
    fc.integer({ min: 1, max: 9 }),
  ], (lines, ending, final, save, chunkSize) => {
    const bytes = save(lines.join(ending) + (final ? ending : ""));
    assertEquals(linesOf(bytes, chunkSize), lines);
  });
});

Deno.test("the limit on a line is 1 MiB, counted in bytes", () => {
  const lengths = (line) =>
    (linesOf(encode(`a\n${line}\nbc`), 50_000)).map((l) => l?.length);
  assertEquals(lengths("x".repeat(2 ** 20)), [1, 2 ** 20, 2]);
  assertEquals(lengths("x".repeat(2 ** 20 + 1)), [1, undefined, 2]);
  assertEquals(lengths("é".repeat(2 ** 19 + 1)), [1, undefined, 2]);
});
