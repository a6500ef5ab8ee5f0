import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import { formatTime, localePattern, TimeError } from "../../src/time/mod.ts";

const time = Temporal.ZonedDateTime.from(
  "2026-03-07T00:05:09.25[Asia/Kolkata]",
);

Deno.test("writes patterns and styles", () => {
  for (
    const [format, expected, locale = "en"] of [
      [undefined, "00:05"],
      ["h:mm a", "12:05 AM"],
      ["H K k hh", "0 0 24 12"],
      ["ss.S SSSS", "09.2 2500"],
      ["yyyyMMdd-HHmmss", "20260307-000509"],
      ["ssSSS HHhh MMmm", "09250 0012 0305"],
      ["yy M d D", "26 3 7 66"],
      ["EEEE d MMMM", "Saturday 7 March"],
      ["EEE MMM G", "Sat Mar AD"],
      ["d MMMM, LLLL", "7 марта, март", "ru"],
      ["MMMMd'日'", "3月7日", "ja"],
      ["h 'o''clock' ''", "12 o'clock '"],
      [
        "X XXX Z VV zzzz",
        "+0530 +05:30 +0530 Asia/Kolkata India Standard Time",
      ],
      ["short", "12:05 AM"],
      ["medium", "0.05.09", "fi"],
      ["long", "12:05:09 am IST", "en-IN"],
      ["iso", "2026-03-07T00:05:09.250+05:30"],
    ]
  ) assertEquals(formatTime(time, format, { locale }), expected);
});

Deno.test("a time without a date is today", () => {
  const options = { now: Date.parse("2026-03-07T12:00") };
  assertEquals(
    formatTime({ hour: 9, minute: 30 }, "y-MM-dd HH:mm", options),
    "2026-03-07 09:30",
  );
  assertEquals(formatTime({ hour: 9, minute: 30 }, "iso"), "09:30:00");
});

Deno.test("refuses the usual slips in patterns", () => {
  for (
    const pattern of [
      "YYYY",
      "yyyy-MM-DD",
      "h:mm A",
      "%H:%M",
      "HH 'x",
      "at HH",
      "",
    ]
  ) {
    assertThrows(() => formatTime(time, pattern), TimeError);
  }
});

Deno.test("a locale's pattern writes what Intl writes", () => {
  assertEquals(localePattern("time", "short", "en"), "h:mm a");
  assertEquals(
    localePattern("dateTime", "long", "en"),
    "MMMM d, y 'at' h:mm:ss a z",
  );
  for (
    const locale of "en en-GB de fr fr-CA pt ru ja ko zh zh-TW fi pl tr ca he"
      .split(" ")
  ) {
    for (const style of ["short", "medium", "long", "full"]) {
      const pattern = localePattern("dateTime", style, locale);
      assertEquals(
        formatTime(time, pattern, { locale }),
        new Date(time.epochMilliseconds).toLocaleString(locale, {
          dateStyle: style,
          timeStyle: style,
          timeZone: time.timeZoneId,
        })
          .replace(/[\u2009\u202f]/g, " "),
        `${locale} ${pattern}`,
      );
    }
  }
});
