import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import {
  addDuration,
  compareTimes,
  difference,
  durationToMilliseconds,
  formatTime,
  fromMilliseconds,
  isDivisible,
  parseDuration,
  parseRange,
  quotient,
  rangeContains,
  rangesOverlap,
  roundTime,
  stepRange,
  subtractDuration,
  TimeError,
  toMilliseconds,
} from "../../src/time/mod.ts";
import { anyTime, fc, forAll } from "../support/property.ts";

const plain = (time) => Temporal.PlainTime.from(time);
const same = (ours, theirs) => assertEquals(`${plain(ours)}`, `${theirs}`);
const anyDuration = fc.tuple(
  fc.constantFrom(1, -1),
  ...[40, 100, 500, 500, 999].map((most) => fc.nat(most)),
).map(([sign, ...sizes]) => {
  const [days, hours, minutes, seconds, milliseconds] = sizes.map((n) =>
    n * sign
  );
  return { days, hours, minutes, seconds, milliseconds };
});

Deno.test("reads durations", () => {
  for (
    const [input, iso] of [
      ["25m", "PT25M"],
      ["2h15m", "PT2H15M"],
      ["1h30", "PT1H30M"],
      ["2m30", "PT2M30S"],
      ["1.5h", "PT1H30M"],
      ["0,1 h", "PT6M"],
      ["-2h15m", "-PT2H15M"],
      ["1 year 3 months", "P1Y3M"],
      ["1.5 years", "P1Y6M"],
      ["2 Hours, 5 mins and 1 sec", "PT2H5M1S"],
      ["an hour", "PT1H"],
      ["PT15M", "PT15M"],
      ["-P1Y2M3W4DT5H6M7.8S", "-P1Y2M3W4DT5H6M7.8S"],
      ["1:02:03", "PT1H2M3S"],
      ["250ms", "PT0.25S"],
      [1500, "PT1.5S"],
      [{ minutes: 1, seconds: 30 }, "PT1M30S"],
      [Temporal.Duration.from("P1D"), "P1D"],
    ]
  ) assertEquals(`${Temporal.Duration.from(parseDuration(input))}`, iso);
});

Deno.test("refuses durations that are unclear", () => {
  for (
    const input of [
      ...[
        "",
        "90",
        "1h3",
        "1d12",
        "1h 30 20s",
        "30m1h",
        "1h1h",
        "1h-5m",
        "P",
        "PT",
      ],
      ...[
        "1.5 months",
        "1y2m",
        "1,000ms",
        "5 parsecs",
        "1:60:00",
        "1e9h",
        "9".repeat(30) + "h",
      ],
      ...[NaN, Infinity, null, {}, { minuets: 1 }, { hours: 1, minutes: -1 }, {
        hours: "1",
      }],
    ]
  ) assertThrows(() => parseDuration(input), TimeError, "", `${input}`);
  assertThrows(() => parseDuration("1:30"), TimeError, "1m30s or 1h30m");
  assertThrows(() => durationToMilliseconds("1 month"), TimeError, "no fixed");
});

Deno.test("property: durations read back, and any text fails only our way", () => {
  forAll([anyDuration], (duration) => {
    const theirs = Temporal.Duration.from(duration);
    assertEquals(
      durationToMilliseconds(`${theirs}`),
      theirs.total("millisecond"),
    );
  });
  forAll(
    [fc.string({ unit: fc.constantFrom(..."0159.,:- hmsdyPTa") })],
    (text) => {
      try {
        assert(Object.values(parseDuration(text)).every(Number.isSafeInteger));
      } catch (error) {
        assert(error instanceof TimeError, `${error}`);
      }
    },
    3000,
  );
});

Deno.test("property: arithmetic agrees with Temporal", () => {
  forAll([anyTime, anyTime, anyDuration], (a, b, duration) => {
    same(addDuration(a, duration), plain(a).add(duration));
    same(subtractDuration(a, duration), plain(a).subtract(duration));
    assertEquals(compareTimes(a, b), Temporal.PlainTime.compare(a, b));
    assertEquals(fromMilliseconds(toMilliseconds(a)), a);
    same(b, plain(a).add(difference(a, b)));
    assert(difference(a, b).hours >= 0 && difference(a, b).hours < 24);
  });
});

Deno.test("property: rounding agrees with Temporal", () => {
  const modes = { nearest: "halfExpand", down: "floor", up: "ceil" };
  forAll([
    anyTime,
    fc.constantFrom(1, 5, 15, 30),
    fc.constantFrom("minute", "second"),
    fc.constantFrom(...Object.keys(modes)),
  ], (time, roundingIncrement, smallestUnit, mode) => {
    same(
      roundTime(time, `${roundingIncrement} ${smallestUnit}`, mode),
      plain(time).round({
        smallestUnit,
        roundingIncrement,
        roundingMode: modes[mode],
      }),
    );
  });
  assertEquals(formatTime(roundTime("23:56", "7m", "up")), "00:00");
  assertThrows(() => roundTime("09:00", "0m"), TimeError, "longer than zero");
});

Deno.test("divides durations and times", () => {
  assertEquals(quotient(difference("22:00", "02:00"), "45m"), 16 / 3);
  assertEquals(quotient({ hour: 1, minute: 30 }, "30m"), 3);
  assertEquals([isDivisible("2h", "40m"), isDivisible("2h", "50m")], [
    true,
    false,
  ]);
});

Deno.test("reads ranges, with one am or pm settling both ends", () => {
  for (
    const [text, expected] of [
      ["9am-5pm", "9:0 17:0"],
      ["22:00-06:00", "22:0 6:0"],
      ["9:00 – 17:30", "9:0 17:30"],
      ["from 9 to 5pm", "9:0 17:0"],
      ["2-4pm", "14:0 16:0"],
      ["11-1pm", "11:0 13:0"],
      ["10pm-6", "22:0 6:0"],
      ["22-6", "22:0 6:0"],
      ["10-2 ", "refused"],
      ["02:00-4pm", "2:0 16:0"],
      ["10-noon", "10:0 12:0"],
      ["8-midnight", "20:0 24:0"],
      ["..17:00", "0:0 17:0"],
      ["00:00-24:00", "0:0 24:0"],
      ["9-5", "refused"],
      ["9am-9am", "refused"],
      ["9am-5pm EST", "refused"],
      ["9am", "refused"],
    ]
  ) {
    if (expected === "refused") assertThrows(() => parseRange(text), TimeError);
    else {
      const ends = Object.values(parseRange(text));
      assertEquals(
        ends.map((t) => `${t.hour}:${t.minute}`).join(" "),
        expected,
        text,
      );
    }
  }
});

Deno.test("property: contains and overlaps agree with stepping", () => {
  const hour = fc.nat(23).map((hour) => ({ hour, minute: 0 }));
  const range = fc.record({ start: hour, end: hour });
  const ends = fc.record({
    includeStart: fc.boolean(),
    includeEnd: fc.boolean(),
  });
  const hours = (range, ends) =>
    [...stepRange(range, "1h", ends)].map((t) => t.hour);
  forAll([range, range, hour, ends], (a, b, time, ends) => {
    assertEquals(
      rangeContains(a, time, ends),
      hours(a, ends).includes(time.hour),
    );
    assertEquals(
      rangesOverlap(a, b),
      hours(a).some((h) => hours(b).includes(h)),
    );
  }, 2000);
  assertEquals(hours(parseRange("00:00-24:00")).length, 24);
});
