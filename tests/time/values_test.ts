// A parsed time is a plain value, whatever happens afterwards.
import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import * as english from "../../src/time/english_only.ts";
import { tryParse } from "../../src/time/error.ts";
import {
  difference,
  formatTime,
  localePattern,
  parseTime,
  parseTimestamp,
  roundTime,
  TimeError,
} from "../../src/time/mod.ts";
import { resolvePlace } from "../../src/time/zone/zone.ts";

Deno.test("changing the options afterwards does not change a parsed time", () => {
  const options = { locale: "en-GB" };
  const time = parseTime("07/03/2026 10:00", options);
  options.locale = "en-US";
  assertEquals(formatTime(time, "iso"), "2026-03-07T10:00:00");
  assertEquals(Reflect.ownKeys(time), [
    "hour",
    "minute",
    "second",
    "millisecond",
  ]);
});

Deno.test("a zone's meaning does not depend on earlier calls", () => {
  const zoneIn = (zone) =>
    tryParse(() => resolvePlace("PST", { zone: () => zone }).zone);
  assertEquals(["UTC", "Asia/Manila", "UTC"].map(zoneIn), [
    "-08:00",
    undefined,
    "-08:00",
  ]);
});

Deno.test("rounding follows the clock across a change of offset", () => {
  for (
    const [text, step, mode, expected] of [
      ["2026-03-08 12:00 new york", "1d", "down", "2026-03-08T00:00:00-05:00"],
      ["2026-03-08 01:00 new york", "1d", "up", "2026-03-09T00:00:00-04:00"],
      [
        "2026-03-08 01:50 new york",
        "1h",
        "nearest",
        "2026-03-08T03:00:00-04:00",
      ],
      [
        "2026-11-01T01:20-05:00[America/New_York]",
        "15m",
        "down",
        "2026-11-01T01:15:00-05:00",
      ],
    ]
  ) assertEquals(formatTime(roundTime(text, step, mode), "iso"), expected);
});

Deno.test("24:00 ends the day in a difference", () => {
  assertEquals([
    difference("00:00", "24:00").days,
    difference("09:00", "24:00").hours,
  ], [1, 15]);
});

Deno.test("an offset keeps its seconds", () => {
  const iso = formatTime(parseTime("1971-06-01 12:00 Africa/Monrovia"), "iso");
  assertEquals(iso, "1971-06-01T12:00:00-00:44:30");
  for (const text of [iso, "1971-06-01T12:00:00-00:45[Africa/Monrovia]"]) {
    assertEquals(parseTime(text, { timeZone: "UTC" }), parseTime("12:44:30"));
  }
  assertEquals(
    parseTimestamp(iso).epochMilliseconds,
    Date.parse("1971-06-01T12:44:30Z"),
  );
});

Deno.test("arguments in the wrong shape are explained or accepted", () => {
  assertThrows(
    () => formatTime({ hour: 9, minute: 0, year: 2026 }, "iso"),
    TimeError,
    "a month and a day",
  );
  assertThrows(
    () => formatTime("9:00", { format: "h:mm" }),
    TimeError,
    "pass the pattern itself",
  );
  const formatter = (options) => new Intl.DateTimeFormat("en", options);
  assertEquals(localePattern(formatter({ timeStyle: "medium" })), "h:mm:ss a");
  assertEquals(
    localePattern(
      formatter({ hour: "numeric", minute: "numeric", hour12: false }),
    ),
    "HH:mm",
  );
  for (const instant of [{ unix: 1772898729.5 }, { ms: 1772898729500 }]) {
    assertEquals(parseTimestamp(instant).epochMilliseconds, 1772898729500);
  }
});

Deno.test("the English entry has the same rules, without other languages or places", () => {
  const options = {
    now: 0,
    localTimeZone: "Europe/Paris",
    timeZone: "Asia/Tokyo",
    locale: "en-GB",
  };
  for (
    const text of [
      "quarter to 3 pm",
      "in half an hour",
      "7/3/2026 9am America/New_York",
      "Sat, 07 Mar 2026 15:52:09 EST",
    ]
  ) {
    assertEquals(
      formatTime(english.parseTime(text, options), "iso"),
      formatTime(parseTime(text, options), "iso"),
    );
  }
  for (const text of ["halb neun", "3pm tokyo", ""]) {
    assertThrows(() => english.parseTime(text), TimeError);
  }
});
