import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import { clockFace } from "../../mod.ts";
import braille from "../../renderers/braille.ts";
import emoji from "../../renderers/emoji.ts";
import svg from "../../renderers/svg.ts";
import words from "../../renderers/words.ts";
import { fromMilliseconds, parseTime } from "../../src/time/mod.ts";
import { anyTime, fc, forAll } from "../support/property.ts";

/** Each dot of a braille picture, as its turns and distance from the centre. */
function dotsOf(picture, size) {
  const PLACES = [[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [1, 2], [0, 3], [
    1,
    3,
  ]];
  return picture.split("\n").flatMap((line, row) =>
    [...line].flatMap((char, column) =>
      PLACES.filter((_, bit) =>
        char >= "\u2800" && char.charCodeAt(0) >> bit & 1
      )
        .map(([dx, dy]) => {
          const x = column * 2 + dx + 0.5 - 2 * size;
          const y = row * 4 + dy + 0.5 - 2 * size;
          return {
            turns: (Math.atan2(x, -y) / 2 / Math.PI + 1) % 1,
            radius: Math.hypot(x, y),
          };
        })
    )
  );
}

Deno.test("property: braille is as high as its size and twice as wide", () => {
  forAll([anyTime, fc.integer({ min: 1, max: 60 })], (time, size) => {
    const lines = clockFace(time, braille, { size, live: true }).split("\n");
    assertEquals(lines.length, size);
    assertEquals(Math.max(...lines.map((line) => line.length)), 2 * size);
  }, 200);
  assertThrows(() => clockFace("09:00", braille, { size: 1e6 }), RangeError);
});

Deno.test("property: the hands point true, and the hour hand is short and thick", () => {
  const apart = (a, b) => Math.abs((a - b + 1.5) % 1 - 0.5);
  forAll([anyTime], ({ hour, minute }) => {
    const dots = dotsOf(clockFace({ hour, minute }, braille, { size: 31 }), 31);
    const band = (from, to) =>
      dots.filter(({ radius }) => radius > from && radius < to);
    const hands = [(hour % 12 + minute / 60) / 12, minute / 60];
    const along = (dots, hand) =>
      dots.filter(({ turns }) => apart(turns, hand) < 0.03).length;
    const [inner, outer] = [band(18, 24), band(34, 42)];
    assert(outer.length > 0 && along(outer, hands[1]) === outer.length);
    if (apart(...hands) < 0.08) return;
    assertEquals(along(inner, hands[0]) + along(inner, hands[1]), inner.length);
    assert(along(inner, hands[0]) > 1.2 * along(inner, hands[1]));
  }, 200);
});

Deno.test("colour adds only colour, and the second hand needs live", () => {
  const time = { hour: 10, minute: 10, second: 40 };
  const plain = clockFace(time, braille);
  const colored = clockFace(time, braille, { color: true });
  // deno-lint-ignore no-control-regex
  assertEquals(colored.replace(/\x1b\[\d+m/g, ""), plain);
  assert(
    colored !== plain && clockFace(time, braille, { live: true }) !== plain,
  );
});

Deno.test("svg turns its hands to the exact angles", () => {
  const picture = clockFace({ hour: 21, minute: 35, second: 30 }, svg, {
    size: 64,
  });
  assertEquals(picture.match(/(?<=rotate\()[\d.]+/g), ["287.75", "213", "180"]);
  assert(picture.includes('width="64" height="64" role="img"'));
});

Deno.test("emoji is the nearest half hour", () => {
  const times = ["00:00", "00:14", "00:15", "01:00", "12:44", "12:45", "23:45"];
  assertEquals(
    times.map((time) => clockFace(time, emoji)).join(""),
    "🕛🕛🕧🕐🕧🕐🕛",
  );
});

Deno.test("words read back as the same time, all day", () => {
  assertEquals(clockFace("23:59", words), "one minute to midnight");
  assertEquals(clockFace("15:00", words), "three o'clock");
  for (let minutes = 0; minutes < 1440; minutes++) {
    const { hour, minute } = parseTime(
      clockFace(fromMilliseconds(minutes * 60_000), words),
    );
    assertEquals((hour * 60 + minute) % 720, minutes % 720);
  }
});
