import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import { TimeError } from "../../mod.ts";
import { isWithin, nextChange } from "../../src/day.ts";
import { fc, forAll } from "../support/property.ts";

const timeZone = "Europe/Berlin";
const HOLIDAY = "2026-12-22 17:00..2027-01-04";

Deno.test("the start is inside and the end outside, unless inclusive", () => {
  for (
    const [range, at, expected, inclusive] of [
      ["9am-5pm", "09:00", true],
      ["9am-5pm", "17:00", false],
      ["9am-5pm", "17:00", true, true],
      ["9am-5pm", "2026-07-01T07:00Z", true],
      ["22:00-06:00", "05:59:59", true],
      ["22:00-06:00", "12:00", false],
      ["..17:00", "00:00", true],
      ["17:00..", "23:59", true],
      ["17:00..", "00:00", false],
      [["8-9am", "5-6pm"], "17:30", true],
      [HOLIDAY, "2026-12-22 16:59", false],
      [HOLIDAY, "2027-01-03 23:59", true],
      [HOLIDAY, "2027-01-04", false],
      [HOLIDAY, "2027-01-04", true, true],
      ["2026-12-22..", "2099-01-01", true],
      ["..2026-12-22", "1999-01-01", true],
      ["2026-12-22 22:00-06:00", "2026-12-23 05:00", true],
      ["2026-12-22 22:00-06:00", "2026-12-24 05:00", false],
      ["2026-12-22 - 2026-12-24", "2026-12-23", true],
    ]
  ) {
    assertEquals(
      isWithin(range, { at, timeZone, inclusive }),
      expected,
      `${range} at ${at}`,
    );
  }
});

Deno.test("knows the week and the year, and so does the next change", () => {
  // A Wednesday.
  const options = { at: "2026-12-23 12:30", timeZone };
  for (
    const [range, inside, until] of [
      ["mon-fri 9am-5pm", true, "2026-12-23T17:00"],
      ["9am-5pm weekends", false, "2026-12-26T09:00"],
      ["sat,sun", false, "2026-12-26T00:00"],
      ["09:00-12:00,13:00-17:00", false, "2026-12-23T13:00"],
      [
        "Mo-Tu 08:00-12:00,12:15-17:00; Sa 08:00-12:00",
        false,
        "2026-12-26T08:00",
      ],
      ["tue 22:00-13:00", true, "2026-12-23T13:00"],
      ["wed 22:00-13:00", false, "2026-12-23T22:00"],
      ["fri 6pm..mon 8am", false, "2026-12-25T18:00"],
      ["Dec 20..Jan 4", true, "2027-01-04T00:00"],
      ["Mar 1 - Mar 5", false, "2027-03-01T00:00"],
      ["Feb 29", false, "2028-02-29T00:00"],
      ["2026-12-23", true, "2026-12-24T00:00"],
      ["2026-12-24 09:00-12:00,12:15-14:00", false, "2026-12-24T09:00"],
    ]
  ) {
    assertEquals(
      [isWithin(range, options), `${nextChange(range, options)}`.slice(0, 16)],
      [inside, until],
      range,
    );
  }
});

Deno.test("warns of ends that were probably meant otherwise", () => {
  const kinds = [];
  for (const range of ["11-10", "Dec 20..Dec 23", "Dec 20..Dec 22"]) {
    isWithin(range, {
      at: "2026-12-23 12:30",
      onWarning: ({ kind }) => kinds.push(kind),
    });
  }
  assertEquals(kinds, ["overnight", "end"]);
});

Deno.test("refuses what is no range", () => {
  for (
    const range of [
      "",
      "..",
      "9am",
      "9-5",
      "2026-12-25T09:00-05:00",
      "17:00..2027-01-04",
      "2027-01-04..2026-12-22",
      "9am-25:00",
    ]
  ) {
    assertThrows(() => isWithin(range), TimeError, "", range);
  }
});

Deno.test("says when the answer next changes", () => {
  const next = (ranges, at) =>
    nextChange(ranges, { at, timeZone })?.toString().slice(0, 16);
  assertEquals(
    next(["9am-noon", "noon-5pm"], "2026-12-01 10:00"),
    "2026-12-01T17:00",
  );
  assertEquals(
    next([HOLIDAY, "22:00-06:00"], "2026-12-23"),
    "2027-01-04T06:00",
  );
  assertEquals(next("02:30-04:00", "2026-03-29 01:00"), "2026-03-29T03:00");
  assertEquals(next("02:10-02:20", "2026-03-29 01:00"), "2026-03-30T02:10");
  assertEquals(next(HOLIDAY, "2027-02-01"), undefined);
  assertEquals(next("00:00-24:00", "2027-02-01"), undefined);
});

Deno.test("property: around DST, the next change is the first one", () => {
  const HALF_HOUR = 1_800_000;
  const text = (n) => new Date(n * HALF_HOUR).toISOString().slice(11, 16);
  const range = fc.tuple(fc.nat(12), fc.integer({ min: 1, max: 47 })).map((
    [a, n],
  ) => `${text(a)}-${text(a + n)}`);
  const eve = fc.constantFrom("2026-03-28T12:00Z", "2026-10-24T12:00Z").map(
    Date.parse,
  );
  forAll([range, eve, fc.nat(40)], (range, eve, offset) => {
    const at = eve + offset * HALF_HOUR;
    const answer = (at) => isWithin(range, { at, timeZone });
    const change = nextChange(range, { at, timeZone }).epochMilliseconds;
    assert(answer(change) !== answer(at) && answer(change - 1) === answer(at));
    for (let t = at; t < change; t += HALF_HOUR) {
      assertEquals(answer(t), answer(at));
    }
  }, 300);
});
