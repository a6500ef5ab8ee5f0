// Which lines of a log are entries, and which only continue one.
import { assertEquals } from "@std/assert/equals";
import { assertMatch } from "@std/assert/match";
import { assertThrows } from "@std/assert/throws";
import { LogCounter } from "../../src/activity/log_counter.ts";
import { countActivity, drawActivity } from "../../src/day.ts";
import { encode } from "../../src/time/bytes.ts";
import { fc, forAll } from "../support/property.ts";

const here = { localTimeZone: "UTC", now: Date.parse("2026-12-20T00:00Z") };

/** Returns the start of each entry's bucket, and then the warnings. */
function read(log, options) {
  const warnings = [];
  const onWarning = ({ message }) => warnings.push(message);
  const { buckets, lines, skipped } = countActivity(log, {
    ...here,
    every: "1m",
    onWarning,
    ...options,
  });
  const starts = buckets.flatMap(({ start, counts }) =>
    Array(counts[0]).fill(start)
  );
  assertEquals(starts.length + skipped, lines);
  return [...starts, ...warnings].join(" ");
}

const days = (lines, options) =>
  read(lines, { every: "1d", ...options }).replaceAll("T00:00", "");
const BOTH = "2026-03-07T10:00 2026-03-07T10:02";
const [FIRST, SECOND] = [
  "2026-03-07 10:00:00 ERROR x",
  "2026-03-07 10:02:00 INFO y",
];

Deno.test("a date inside a continuation line does not count", () => {
  for (
    const line of [
      "\tat a.B.c(B.java:5) ~[web-3.2.1.v20210412.jar]",
      "ValueError: bad date '1999-12-31 23:59:00'",
      "Caused by: timeout at 2026-03-07 09:00:00",
      "    2021-04-12 10:00:00 from a commit message",
      "INSERT INTO t VALUES (1, '2020-01-01 00:00:00');",
      "| 2021-01-01 10:00:00 | a row of a result |",
      "Expires: Thu, 01 Jan 1970 00:00:00 GMT",
      "SET timestamp=1772877602;",
      '  "created": "2020-01-01T00:00:00Z",',
      "2021-04-12 was a Monday",
      "1234567890 rows",
      "2409191058a20acfb0d36ad1787538e1145",
    ]
  ) {
    for (const count of [1, 100]) {
      const log = [FIRST, ...Array(count).fill(line), SECOND];
      assertEquals(read(log), BOTH, line);
      assertEquals(read(log, { stamp: "yyyy-MM-dd HH:mm:ss" }), BOTH, line);
    }
  }
});

Deno.test("headers and comments are no entries, and cause no warning", () => {
  for (
    const log of [
      "-- Logs begin at Mon 2026-01-05 08:00:00 UTC, end at Sat 2026-03-07 10:05:00 UTC. --\nMar 07 10:00:00 h a\nMar 07 10:02:00 h a",
      `#Software: x\n#Date: 2026-01-01 00:00:00\n#Fields: date time uri\n${FIRST}\n${SECOND}`,
      "# Time: 2026-03-07T10:00:02Z\nuse a;\nSET timestamp=1772877602;\n# Time: 2026-03-07T10:02:02Z\nSET timestamp=1772877722;",
      "commit 1\nDate:   Sat Mar 7 10:02:00 2026 +0000\n\n    Undo Fri Mar 6 09:00:00 2026 +0000\n\ncommit 2\nDate:   Sat Mar 7 10:00:00 2026 +0000",
      "__REALTIME_TIMESTAMP=1772877600000000\n__MONOTONIC_TIMESTAMP=1500000000\n\n__REALTIME_TIMESTAMP=1772877720000000",
    ]
  ) assertEquals(read(log), BOTH, log);
});

Deno.test("a file may mix formats", () => {
  for (
    const line of [
      "Mar  7 10:01:00 host a",
      "[Sat Mar 07 10:01:00 2026] [notice] a",
      '10.0.0.1 - ann [07/Mar/2026:10:01:00 +0000] "GET /"',
      '{"level":"info","time":"2026-03-07T10:01:00Z"}',
      "level=info ts=2026-03-07T10:01:00Z",
      "WARN [main] 2026/03/07 10:01:00 a",
      "web-1  | 2026-03-07T10:01:00Z a",
      "host nginx[28]: 2026/03/07 10:01:00 a",
      "I0307 10:01:00.123456 1 main.go:1] a",
      "07/03/2026 10:01:00 a",
      "2026-066T10:01:00Z a",
      "1772877660 a",
    ]
  ) {
    assertEquals(
      read([FIRST, line, SECOND]),
      BOTH.replace(" ", " 2026-03-07T10:01 "),
      line,
    );
  }
});

Deno.test("a series matches anywhere in an entry, and the summary gives both numbers", () => {
  const log = [FIRST, "  Timeout", SECOND, "  retry", "  Timeout", "  retry"];
  const activity = countActivity(log, {
    ...here,
    every: "1h",
    series: ["timeout", "retry", "error"],
  });
  assertEquals(activity.buckets[0].counts, [2, 0, 0, 0]);
  assertMatch(drawActivity(activity), /2 entries in 6 lines/);
});

Deno.test("property: JSON gives the same entries in any layout, cut anywhere", () => {
  const note = fc.constantFrom(
    "",
    'a "}" \\',
    "[{",
    "since 2020-01-01 00:00:00",
    "é\n",
  );
  const layout = fc.constantFrom(
    (items) => JSON.stringify(items),
    (items) => JSON.stringify(items, null, 2),
    (items) => JSON.stringify({ meta: { count: 1 }, items }, null, "\t"),
    (items) => JSON.stringify({ Records: items }),
    (items) => items.map((item) => JSON.stringify(item, null, 1)).join("\n"),
    (items) => items.map((item) => JSON.stringify(item)).join("\n"),
  );
  forAll([
    fc.array(note, { minLength: 2, maxLength: 90, size: "max" }),
    layout,
    fc.integer({ min: 1, max: 9 }),
  ], (notes, write, size) => {
    const items = notes.map((note, i) => ({
      note,
      updated: "2026-03-09T10:00:00Z",
      tags: [{ a: 1 }],
      created: new Date(1772877600e3 + i * 6e4).toISOString(),
    }));
    const counter = new LogCounter({ ...here, every: "1m", field: "created" });
    const lines = `${write(items)}\n`.match(/.*\n/g);
    for (let i = 0; i < lines.length; i += size) {
      counter.add(encode(lines.slice(i, i + size).join("")));
    }
    counter.endFile();
    const { buckets, lines: total, skipped } = counter.result();
    assertEquals(buckets.map(({ counts }) => counts[0]), notes.map(() => 1));
    assertEquals(total - skipped, notes.length);
  }, 60);
});

Deno.test("a quoted cell may span lines, and a number ends with its cell", () => {
  const row = '1,2026-03-07 10:00:00,"a\n2,2025-01-02 09:00:00,""b"""\n';
  assertEquals(
    read(`id,created,note\n${row}2,2026-03-07 10:02:00,b`, {
      field: "created",
    }),
    BOTH,
  );
  assertEquals(
    countActivity(`id,created,note\n${row.repeat(5000)}`, here).buckets[0]
      .counts,
    [5000],
  );
  assertEquals(
    read(
      'id,created,note\n1,2026-03-07 10:00:00,"open\n2,2026-03-07 10:02:00,b',
    ),
    BOTH,
  );
  const table =
    'time,ms,bytes,path\n2026-03-07 10:00:00,12,345,"/a"\n2026-03-07 10:01:00,5,6,"/b"';
  const { buckets, layouts } = countActivity(table, {
    ...here,
    every: "1h",
    sum: "ms",
  });
  assertEquals([buckets[0].counts, layouts[0].stamp], [
    [17],
    "yyyy-MM-dd HH:mm:ss",
  ]);
});

Deno.test("addresses, versions, counters and readings are not taken for times", () => {
  assertEquals(
    read("2026-03-07\t10.4.2.19\t10:00:07\n2026-03-07\t10.14.22.117\t10:02:55"),
    BOTH,
  );
  assertEquals(
    read(
      "[    0.000000] Linux version 6.1.76-1\n[    1.500000] driver 5.10.12 loaded",
    ),
    "",
  );
  assertEquals(
    read(
      '{"__MONOTONIC_TIMESTAMP":"1500000000","__REALTIME_TIMESTAMP":"1772877600000000"}',
    ),
    "2026-03-07T10:00",
  );
  for (
    const readings of [["11.5", "-12.5"], ["3", "-05"], ["-11", "-12"], [
      "700",
      "-1200",
    ]]
  ) {
    assertEquals(
      read([
        `2026-03-07 10:00:00 ${readings[0]}`,
        `2026-03-07 10:02:00 ${readings[1]}`,
      ]),
      BOTH,
      `${readings}`,
    );
  }
  assertEquals(read("3/17/2026 4:20:31 PM-0500 stopped"), "2026-03-17T21:20");
});

Deno.test("a zone on one line among many is reported, unless the pattern has one", () => {
  const log = [...Array(9).fill(FIRST), "2026-03-07 10:02:00 CET up"];
  assertMatch(read(log), /T10:02 "CET" follows only some timestamps/);
  assertMatch(
    read(log, { stamp: "yyyy-MM-dd HH:mm:ss z" }),
    /^2026-03-07T09:02 /,
  );
});

Deno.test("a missing year comes from neighbours, the year option, or the present", () => {
  const syslog = (...dates) => dates.map((date) => `${date} 10:00:00 host a`);
  assertEquals(
    days([...syslog("Dec 30"), "2020-01-01 10:00:00 a", ...syslog("Jan  2")]),
    "2019-12-30 2020-01-01 2020-01-02",
  );
  assertEquals(
    days(syslog("Dec 30", "Jan  2"), { year: 2019 }),
    "2019-12-30 2020-01-02",
  );
  assertEquals(
    days(syslog("Jan  2", "Dec 30"), { year: 2020 }),
    "2019-12-30 2020-01-02",
  );
  assertEquals(
    days(syslog("Dec 14", "Jul 19", "Dec  2", "Jul 21")),
    "2026-07-19 2026-07-21 2026-12-02 2026-12-14",
  );
  assertEquals(
    days(syslog("Nov  1", "Mar  1", "Jul  1", "Nov  2", "Mar  2")).slice(0, 10),
    "2024-11-01",
  );
  assertEquals(
    days(syslog("Dec  1", "Feb 29", "Aug  1", "Jan  5")),
    "2024-01-05 2024-02-29 2024-08-01 2024-12-01",
  );

  const long = syslog(...Array(60).fill("Mar  1"));
  assertEquals(
    days([...long, "2023-03-02 10:00:00 a"]).slice(0, 10),
    "2023-03-01",
  );
  assertMatch(days([...long, "2012-03-02 10:00:00 a"]), /give it with --year$/);
});

Deno.test("the advice never asks for the locale that was given", () => {
  assertThrows(
    () => days(["03/04/2025 09:00"], { locale: "ja" }),
    Error,
    "the locale ja uses neither; give --locale en-GB",
  );
});
