import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import { countActivity, createActivityCounter } from "../../src/day.ts";
import { fc, forAll } from "../support/property.ts";

const here = { localTimeZone: "UTC", now: Date.parse("2026-12-20T00:00Z") };
const filled = ({ buckets }) =>
  buckets.filter(({ counts }) => counts.some(Boolean)).map((
    { start, counts },
  ) => `${start} ${counts}`);

Deno.test("finds the timestamp in each kind of line", () => {
  for (
    const line of [
      "2026-03-07T15:52:09Z GET /",
      "2026-03-07T21:22:09.123456+05:30",
      "2026-03-07 15:52:09,123 GET took 00:01",
      "[2026-03-07 07:52:09 PST] LOG",
      "INFO 2026/03/07 03:52:09 PM up",
      "20260307T105209-0500",
      "2026-03-07 03:52:09 PM up",
      "2026-03-07 16:52:09 CET up",
      "2026-03-07 16:52:09 +0100 up",
      "\x1b[32mMar  7 15:52:09\x1b[0m up",
      "<34>1 2026-03-07T15:52:09Z host",
      "Mar  7 15:52:09 host sshd[1]: since 2020-01-01 00:00:00",
      '2001:db8::10:11 - - [07/Mar/2026:08:52:09 -0700] "GET / HTTP/1.1" 200',
      "Date:   Sat Mar 7 16:52:09 2026 +0100",
      "Sat, 07 Mar 2026 16:52:09 +0100",
      '{"msg":"since 2020-01-01T00:00:00Z","time":"2026-03-07T15:52:09Z"}',
      '{"level":30,"time":1772898729123}',
      '{"ts": 1772898729.5, "n": 1}',
    ]
  ) {
    assertEquals(
      filled(countActivity([line], here)),
      ["2026-03-07T15:52:09 1"],
      line,
    );
  }
  assertEquals(
    filled(countActivity(["at 3:52 pm", "15:52 x", "3.52pm"], here)),
    ["15:52 3"],
  );
  assertEquals(filled(countActivity(["Dec 31 10:00:00 x"], here)), [
    "2025-12-31T10:00 1",
  ]);
});

Deno.test("skips what only looks like a time", () => {
  const lines = [
    "",
    "at main.js:10:15",
    "00:11:22:33:44:55",
    "10.0.0.1:80",
    "25:61",
    "2026-02-30T10:00:00Z",
    "0001-01-01T00:00:00Z",
  ];
  assertEquals(countActivity(lines, here).skipped, lines.length);
});

Deno.test("counts series, zooms, folds and converts", () => {
  const log = [
    "2026-03-08T09:10:00Z ERROR with a warning",
    "2026-03-07T09:50:00Z Warn a.b",
    "2026-03-07T23:00:00Z info axb",
    "12:00 no date",
  ];
  const count = (options) => countActivity(log, { ...here, ...options });
  assertEquals(filled(count({ every: "1d", series: ["error", "warn"] })), [
    "2026-03-07T00:00 0,1,1",
    "2026-03-08T00:00 1,0,0",
  ]);
  assertEquals(filled(count({ every: "1mo", series: ["a.b"] })), [
    "2026-03-01T00:00 1,2",
  ]);
  assertEquals(filled(count({ every: "1w" })), ["2026-03-02T00:00 3"]);
  assertEquals(filled(count({ fold: true, timeZone: "tokyo" })), [
    "08:00 1",
    "18:00 2",
    "21:00 1",
  ]);
  const zoomed = count({
    from: "2026-03-07 09:00",
    to: "2026-03-07 23:00",
    every: "1h",
  });
  assertEquals([zoomed.buckets.length, zoomed.skipped, zoomed.outside], [
    14,
    3,
    3,
  ]);
  assertEquals(count({ from: "9am", to: "10am" }).outside, 2);
});

Deno.test("refuses too many buckets at the line that needs them", () => {
  const counter = createActivityCounter({ ...here, every: "1s" });
  counter.add("2026-03-07T00:00:00Z");
  assertThrows(
    () => counter.add("2026-03-08T00:00:00Z"),
    RangeError,
    "10000 buckets",
  );
  assertThrows(
    () =>
      createActivityCounter({
        every: "1s",
        from: "2026-01-01",
        to: "2027-01-01",
      }),
    RangeError,
  );
});

Deno.test("coarsening the grain loses no line", () => {
  const lines = Array.from(
    { length: 100_000 },
    (_, i) => new Date(i * 7919 % 100_000 * 36_000).toISOString(),
  );
  const { buckets, every } = countActivity(lines, here);
  assertEquals([every, buckets.length], ["1d", 42]);
  assert(buckets.slice(0, -1).every(({ counts }) => counts[0] === 2400));
});

Deno.test("property: in any order and offset, each line lands in its bucket or is skipped", () => {
  const zone = fc.constantFrom(
    "UTC",
    "America/New_York",
    "Asia/Kathmandu",
    "Australia/Lord_Howe",
  );
  const event = fc.tuple(
    fc.nat(1e6),
    zone,
    fc.constantFrom("", "[", undefined),
  );
  forAll(
    [fc.array(event), fc.constantFrom(1e3, 1e4, 1e6), zone],
    (events, scale, timeZone) => {
      const at = (n, zone) =>
        Temporal.Instant.fromEpochMilliseconds(1772e9 + n * scale)
          .toZonedDateTimeISO(zone);
      const lines = events.map(([n, zone, lead]) =>
        lead === undefined ? "noise" : `${lead}${at(n, zone)}`
      );
      const { buckets, skipped } = countActivity(lines, {
        timeZone,
        buckets: 50,
      });
      const expected = buckets.map(() => 0);
      for (const [n] of events.filter(([, , lead]) => lead !== undefined)) {
        const wall = at(n, timeZone).toPlainDateTime();
        expected[
          buckets.findLastIndex(({ start }) =>
            Temporal.PlainDateTime.compare(start, wall) <= 0
          )
        ]++;
      }
      assertEquals(buckets.map(({ counts }) => counts[0]), expected);
      assertEquals(expected.reduce((a, b) => a + b, skipped), lines.length);
      assert(buckets.length <= 50);
    },
    300,
  );
});
