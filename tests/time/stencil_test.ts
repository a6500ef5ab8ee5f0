import { assertEquals } from "@std/assert/equals";
import { viewOf } from "../../src/time/bytes.ts";
import { Stencil } from "../../src/time/stencil.ts";
import { fc, forAll } from "../support/property.ts";

Deno.test("property: a stencil fits just the texts whose bytes are all in their range", () => {
  const digit = fc.integer({ min: 0, max: 9 });
  const byte = fc.oneof(digit.map((n) => 48 + n), fc.nat(255));
  const places = fc.array(fc.tuple(byte, digit, digit), {
    minLength: 4,
    maxLength: 21,
  });
  forAll([places, fc.nat(), byte], (places, spot, other) => {
    const text = Uint8Array.from(places, ([byte]) => byte);
    const stencil = new Stencil(text.length);
    stencil.copy(text, 0, text.length);
    const ranges = places.map(([byte, ...ends], at) => {
      stencil.allow(at, ...ends.sort());
      return byte >= 48 && byte <= 57 ? ends.map((n) => 48 + n) : [byte, byte];
    });
    stencil.cut();
    const tried = Uint8Array.from(ranges, (range, at) => range[at % 2]);
    const at = spot % tried.length;
    tried[at] = other;
    assertEquals(
      stencil.fits(viewOf(tried), 0),
      other >= ranges[at][0] && other <= ranges[at][1],
    );
  }, 2000);
});
