import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { assertThrows } from "@std/assert/throws";
import {
  durationToMilliseconds,
  formatTime,
  parseDuration,
  parseRange,
  parseTime,
  parseTimestamp,
  TimeError,
} from "../../src/time/mod.ts";
import { nextInstant } from "../../src/time/parse/next_instant.ts";
import { toSettings } from "../../src/time/settings.ts";
import { dateFromWall, toWall } from "../../src/time/zone/wall_clock.ts";
import { resolvePlace } from "../../src/time/zone/zone.ts";
import { fc, forAll } from "../support/property.ts";

const here = { now: Date.parse("2026-07-15T12:00Z"), localTimeZone: "UTC" };

Deno.test("reads, warns of or refuses each row of typed.tsv", () => {
  const rows = Deno.readTextFileSync(
    new URL("fixtures/typed.tsv", import.meta.url),
  ).split("\n").slice(1, -1);
  for (
    const [text, meant, warning, locale] of rows.map((row) => row.split("\t"))
  ) {
    const kinds = [];
    let read = "refuse";
    try {
      const options = {
        ...here,
        locale,
        timeZone: "UTC",
        onWarning: ({ kind }) => kinds.push(kind),
      };
      read = formatTime(parseTimestamp(text, options), "MM-dd HH:mm");
    } catch (error) {
      if (!(error instanceof TimeError)) throw error;
    }
    assertEquals([read, kinds], [meant, warning ? [warning] : []], text);
  }
});

Deno.test("a refusal blames the word, and offers choices or a near miss", () => {
  for (
    const [text, message] of [
      ["3pm in canada", "America/Toronto, America/Vancouver"],
      ["3pm mumbay", "did you mean Mumbai?"],
      ["friday 5pm sharpish extra", '"sharpish" is not a known'],
      ["3pm next", '"next" is left over'],
      ["下午3:52猫咪", '"猫咪" is not a known'],
    ]
  ) assertThrows(() => parseTime(text), TimeError, message);
  const { message } = assertThrows(
    () => parseTime("9am", { timeZone: "mumbles" }),
    TimeError,
  );
  assertStringIncludes(message, "give a large city");
});

Deno.test("a text can name the zone to be shown in", () => {
  for (
    const [text, expected] of [
      ["2026-01-15 3pm CET to PST", "06:00"],
      ["3pm london in tokyo", "23:00"],
      ["9am UTC+1 to UTC+2", "10:00"],
      ["9am to Asia/Tokyo", "18:00"],
      ["now in mumbai", "17:30"],
    ]
  ) assertEquals(formatTime(parseTime(text, here)), expected, text);
});

Deno.test("what is waited for is the next of its kind", () => {
  for (
    const [text, expected] of [
      ["wednesday 9am", "2026-07-22T09:00"],
      ["wednesday 1pm", "2026-07-15T13:00"],
      ["friday", "2026-07-17T00:00"],
      ["7/14 9am", "2027-07-14T09:00"],
      ["the 15th at 9am", "2026-08-15T09:00"],
      ["Feb 29", "2028-02-29T00:00"],
      ["in 20 minutes", "2026-07-15T12:20"],
    ]
  ) {
    assertEquals(
      nextInstant(text, toSettings(here, resolvePlace)),
      Date.parse(`${expected}Z`),
      text,
    );
  }
  assertThrows(
    () => nextInstant("9 this morning", toSettings(here, resolvePlace)),
    TimeError,
    "in the past",
  );
});

Deno.test("a part of today can still end a daily range", () => {
  assertEquals(parseRange("8-11 tonight").start.hour, 20);
});

Deno.test("durations as Python, Postgres and .NET print them", () => {
  for (
    const [text, expected] of [
      ["1 day, 2:03:04.500000", "1d2h3m4.5s"],
      ["-1 day, 23:59:59", "-1s"],
      ["0 days 01:02:03", "1h2m3s"],
      ["-1 days +02:03:00", "-21h57m"],
      ["-1 days -02:00:00", "-26h"],
      ["@ 1 hour 2 mins ago", "-62m"],
      ["1.02:03:04.5000000", "1d2h3m4.5s"],
      ["-1:2:03:04", "-1d2h3m4s"],
    ]
  ) {
    assertEquals(
      durationToMilliseconds(text),
      durationToMilliseconds(expected),
      text,
    );
  }
  assertEquals(
    parseDuration("1 year 2 mons 3 days 04:05:06"),
    parseDuration("P1Y2M3DT4H5M6S"),
  );
  assertEquals(parseDuration("-1 years -2 mons"), parseDuration("-P1Y2M"));
  assertThrows(() => parseDuration("-1 days 02:00:00"), TimeError, "the sign");
});

Deno.test("property: a weekday is read as that day, within the week ahead", () => {
  forAll([
    fc.integer({ min: 0, max: 4e12 }),
    fc.nat(6),
    fc.constantFrom("en", "de", "fr", "ja", "ru"),
  ], (now, ahead, locale) => {
    const day = parseTimestamp(now + ahead * 864e5, here).startOfDay().add({
      hours: 17,
    });
    const text = formatTime(day, "EEEE HH:mm", { locale });
    assertEquals(
      parseTimestamp(text, { ...here, now }).toString(),
      day.toString(),
      text,
    );
  });
});

Deno.test("property: days are counted as Date counts them", () => {
  forAll([fc.integer({ min: -1e8, max: 1e8 })], (days) => {
    const date = new Date(days * 864e5);
    const expected = {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
    };
    assertEquals([dateFromWall(+date), toWall(expected)], [expected, +date]);
  }, 5000);
});
