import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { assertThrows } from "@std/assert/throws";
import { drawSchedule, editSchedule, parseSchedule } from "../../src/day.ts";
import { listed } from "../support/schedule.ts";

const here = { timeZone: "UTC", now: Date.parse("2026-12-21"), locale: "en" };

Deno.test("rosters, trackers, JSON, org mode and Markdown", () => {
  for (
    const [text, ...expected] of [
      [
        "Day,Name,09:00-10:00,10:00-11:00\nSat,Ann,Desk,\nSat,Bob,,Till",
        "09:00-10:00 Desk @Ann",
        "10:00-11:00 Till @Bob",
      ],
      [
        "Project,Task,Start,End\nSite,,10:00,11:00\nShop,Cart,11:00,12:00",
        "10:00-11:00 Site",
        "11:00-12:00 Cart",
      ],
      ["Start,Hours,Task\n09:00,1.5,Write", "09:00-10:30 Write"],
      [
        "Date,Hours,Task\n2026-03-02,8,Write",
        "all day Write",
        "warns of duration",
      ],
      ["Day,Hours,What\nMonday,09:00-17:00,Open", "09:00-17:00 Open"],
      [
        '[{"start":"09:00","end":"10:00","title":"Doors"},{"start":"25:00"}]',
        "09:00-10:00 Doors",
        "bad 1",
      ],
      [
        '{"items":[{"summary":"Call","start":{"dateTime":"2026-03-02T10:00:00+01:00"}}]}',
        "09:00 Call",
      ],
      ['[{"start":"09:00"', "bad 1"],
      [
        "* Plan\n\n| Start | What |\n|-------+------|\n| 09:00 | Set  |\n\n* Other",
        "09:00 Set",
      ],
      [
        "| Time | What |\n|---|---|\n| 09:00 | [Intro](a.md) |\n| 10:30 | *Break* |",
        "09:00 Intro",
        "10:30 Break",
      ],
      ["- 09:00 Read [the plan](a.md)", "09:00 Read the plan"],
    ]
  ) assertEquals(listed(parseSchedule, text, here), expected, text);
  assertEquals(parseSchedule("11:15:10.500 Cue").entries, [{
    start: 40_510_500,
    label: "Cue",
  }]);
});

Deno.test("the first weekday decides a table's year, and a wrong one after it is reported", () => {
  const text = "Day,Date,Time,What\nMonday,6-Oct,06:00,a\nFriday,7-Oct,06:00,b";
  const { date, problems } = parseSchedule(text, here);
  assertEquals([date, problems.map(({ line }) => line)], ["2025-10-06", [3]]);
});

Deno.test("a location is shown, and survives an edit that splits its entry", () => {
  const text = "Start,End,Title,Location\n09:00,12:00,Talks,Hall 2";
  const edited = parseSchedule(
    editSchedule(text, [{ set: "10:00-10:30=Tea" }]),
  );
  assertEquals(edited.entries.map(({ location }) => location), [
    "Hall 2",
    undefined,
    "Hall 2",
  ]);
  const list = drawSchedule(edited, { view: "list", at: "10:10" });
  assertStringIncludes(list, "Next 10:30  Talks @ Hall 2, in 20m");
  assertEquals(list.split("Talks @ Hall 2").length, 4);
  assertThrows(
    () => editSchedule('[{"start":"9:00"}]', [{ clear: "9:00" }]),
    Error,
    "cannot be edited",
  );
});

Deno.test("an axis of several days has only days", () => {
  for (const days of [7, 100]) {
    const week = parseSchedule("Mon 09:00 a", { ...here, days });
    assertEquals(
      drawSchedule(week, { width: 44 }).match(/\d\d:\d\d(?! a)/g),
      null,
    );
  }
});

Deno.test("a grid keeps its location column", () => {
  for (
    const text of [
      "Time,Location,Mon,Tue\n09:00,Hall,a,b",
      "Day,Name,Place,09:00-10:00,10:00-11:00\nMon,Ann,Hall,a,",
    ]
  ) {
    assertEquals(
      parseSchedule(text, here).entries.map((
        { label, location },
      ) => [label, location]),
      [["a", "Hall"]],
      text,
    );
  }
});
