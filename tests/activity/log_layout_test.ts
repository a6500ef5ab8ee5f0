// What `activity` learns of a file as a whole.
import { assertEquals } from "@std/assert/equals";
import { assertMatch } from "@std/assert/match";
import { assertStringIncludes } from "@std/assert/string-includes";
import { assertThrows } from "@std/assert/throws";
import { stripColorBytes } from "../../src/activity/records.ts";
import { countActivity } from "../../src/day.ts";
import { stripColor } from "../../src/draw/color.ts";
import { decode, encode } from "../../src/time/bytes.ts";
import { formatTime } from "../../src/time/mod.ts";
import { momentAt, toWall } from "../../src/time/zone/wall_clock.ts";
import { fc, forAll } from "../support/property.ts";

const FORMS = Deno.readTextFileSync(
  new URL("fixtures/log_forms.txt", import.meta.url),
).trim().split("\n").slice(1);
const here = { localTimeZone: "UTC", now: Date.parse("2026-12-20T00:00Z") };

/** The start of each bucket that has lines, once for each of them, and then the warnings. */
function read(lines, options) {
  const warnings = [];
  const { buckets } = countActivity(lines, {
    ...here,
    every: "1m",
    onWarning: ({ message }) => warnings.push(message),
    ...options,
  });
  return [
    ...buckets.flatMap(({ start, counts }) => Array(counts[0]).fill(start)),
    ...warnings,
  ].join(" ");
}

const write = (form, epoch) =>
  formatTime(momentAt(epoch, "UTC"), form, { locale: "en" }).replace(
    "EPOCH",
    Math.floor(epoch / 1000),
  );

Deno.test("reads what servers, databases, phones, Windows, shells and chats write", () => {
  const times = ["2026-03-14T09:05", "2026-03-15T21:10", "2026-03-17T13:40"];
  for (const form of FORMS) {
    assertEquals(
      read(times.map((time) => write(form, Date.parse(`${time}:07Z`)))),
      times.join(" "),
      form,
    );
  }
});

Deno.test("property: past the sample too, every line of any form lands in its minute", () => {
  const gaps = fc.array(fc.constantFrom(0, 700, 9_000, 61_000, 3_700_000), {
    minLength: 60,
    maxLength: 120,
  });
  // A date after the message belongs to the time only if it changes.
  const forms = FORMS.filter((form) => !form.includes("MSI"));
  forAll([fc.constantFrom(...forms), gaps], (form, gaps) => {
    let epoch = Date.parse("2026-03-14T11:57Z");
    const epochs = gaps.map((gap) => epoch += gap);
    assertEquals(
      read(epochs.map((epoch) => write(form, epoch)), { locale: "en-GB" }),
      epochs.map((epoch) => new Date(epoch).toISOString().slice(0, 16)).join(
        " ",
      ),
    );
  }, 100);
});

Deno.test("property: so does each of many lines close together, in steps of any length", () => {
  const gaps = fc.array(
    fc.constantFrom(0, 0, 300, 300, 1_000, 9_000, 31_000, -700, -12_000),
    { minLength: 150, maxLength: 200 },
  );
  const forms = FORMS.filter((form) => /ss|EPOCH/.test(form)).filter((form) =>
    !form.includes("MSI")
  );
  const steps = fc.constantFrom(1, 60, 300);
  forAll([fc.constantFrom(...forms), gaps, steps], (form, gaps, step) => {
    let epoch = Date.parse("2026-03-14T11:57Z");
    const epochs = gaps.map((gap) => epoch += gap);
    const lines = epochs.map((epoch) => write(form, epoch));
    const starts = read(lines, { locale: "en-GB", every: `${step}s` });
    assertEquals(
      starts.split(" ").map((start) => Date.parse(`${start}Z`)),
      epochs.map((epoch) => epoch - epoch % (step * 1000)).sort(),
    );
  }, 150);
});

Deno.test("property: long runs keep to their buckets in any zone, as the clocks change", () => {
  const forms = fc.constantFrom(
    ["y-MM-dd'T'HH:mm:ss'Z up'", 0],
    ["y-MM-dd HH:mm:ss' +0545 up'", 345],
    ["dd/MMM/y:H:m' -0330 up'", -210],
    ["'EPOCH up'", 0],
  );
  const changes = fc.constantFrom(
    ["UTC", "2026-03-14T09:00Z"],
    ["Asia/Kolkata", "2026-03-14T09:00Z"],
    ["America/New_York", "2026-11-01T06:00Z"],
    ["Australia/Lord_Howe", "2026-04-04T15:00Z"],
    ["America/St_Johns", "2010-11-07T02:31Z"],
  );
  const gaps = fc.array(fc.constantFrom(0, 40, 200, 290, 700, -100), {
    minLength: 600,
    maxLength: 600,
  });
  const steps = fc.constantFrom([{ every: "5m" }, 5], [{ every: "1h" }, 60], [
    {},
    60,
  ]);
  forAll(
    [forms, changes, gaps, steps],
    ([form, lead], [zone, at], gaps, [options, minutes]) => {
      let epoch = Date.parse(at) - 20 * 3_600_000;
      const epochs = gaps.map((gap) => epoch += gap * 1000);
      const { buckets, every } = countActivity(
        epochs.map((epoch) => write(form, epoch + lead * 60_000)),
        { ...options, localTimeZone: zone },
      );
      const step = 60_000 * (every === "30m" ? 30 : minutes);
      assertEquals(
        buckets.flatMap(({ start, counts }) =>
          Array(counts[0]).fill(Date.parse(`${start}Z`))
        ),
        epochs.map((epoch) => toWall(momentAt(epoch, zone)))
          .map((wall) => wall - wall % step).sort(),
      );
    },
    80,
  );
});

Deno.test("colours hide no stamp, series or sum, wherever in a file they begin", () => {
  const plain = "2026-03-14 09:05:07 WARN disk ms=2";
  for (
    const coloured of [
      "\x1b[2m2026-03-14 \x1b[0m09:05:07 WARN disk ms=2",
      "2026-03-14 09:05:07 \x1b[1;33mWARN\x1b[m disk \x1b[3mms\x1b[0m=2",
    ]
  ) {
    const lines = [...Array(50).fill(plain), ...Array(50).fill(coloured)];
    const counts = (options) =>
      countActivity(lines, { ...here, ...options }).buckets[0].counts;
    assertEquals(counts(), [100]);
    assertEquals(counts({ series: ["warn disk"], sum: "ms" }), [200, 0]);
  }
});

Deno.test("a line that is like the last but for its zone, half or seconds is read anew", () => {
  const many = Array(50).fill("2026-03-14 09:05:07 up");
  for (
    const [odd, expected] of [
      ["09:05:07 PM", "21:05"],
      ["09:05:07 +0100", "08:05"],
      ["09:05:77 up"],
      ["09:05:61 up"],
    ]
  ) {
    const minutes = read([...many, `2026-03-14 ${odd}`, ...many]).split(" ");
    assertEquals(
      minutes.filter((minute) => !minute.endsWith("09:05")),
      expected ? [`2026-03-14T${expected}`] : [],
    );
    assertEquals(minutes.length, expected ? 101 : 100);
  }
});

Deno.test("a stamp's zone is used, or warned of", () => {
  const monit = ["[PDT Apr 16 21:05:29] up", "[PST Apr 16 21:05:30] up"];
  const expected = "2026-04-17T04:05 2026-04-17T05:05";
  assertEquals(read(monit), expected);
  assertEquals(read(monit, { stamp: "z MMM d HH:mm:ss" }), expected);
  for (
    const line of [
      "[14-Mar-2026 09:05:07 Europe/Berlin] up",
      "[14-Mar-2026 01:05:07 US/Pacific] up",
      "Sat Mar 14 09:05:07 2026 CET up",
      "Sat Mar 14 09:05:07 2026 GMT+0100 up",
      "+0100 2026-03-14 09:05:07 up",
      "2026-03-14t08:05:07z up",
      "GET 2026-03-14 08:05:07 I/O z up",
    ]
  ) assertEquals(read([line]), "2026-03-14T08:05", line);
  for (
    const [line, zone] of [
      ["2026-03-14 09:05:07 (CET) up", "CET"],
      ["2026-03-14,09:05:07,+01:00,up", "+01:00"],
      ['date=2026-03-14 time=09:05:07 tz="+0100"', "+0100"],
    ]
  ) {
    assertStringIncludes(
      read([line]),
      `T09:05 "${zone}" may be the zone`,
    );
  }

  assertStringIncludes(
    read(["[14-Mar-2026 09:05:07 Europe/Nowhere] up"]),
    'T09:05 "Europe/Nowhere" is not a known zone',
  );

  const php = ["Europe/Berlin", "Europe/London", "UTC"].flatMap((zone) =>
    Array(50).fill(`[14-Jul-2026 09:05:07 ${zone}] up`)
  );
  const hours = (options) =>
    countActivity(php, { ...here, every: "1h", ...options }).buckets
      .map(({ start, counts }) => `${start.slice(11)} ${counts}`);
  assertEquals(hours(), ["07:00 50", "08:00 50", "09:00 50"]);
  assertEquals(hours({ timeZone: "written" }), ["09:00 150"]);
});

Deno.test("a Unix time may move after the sample", () => {
  const moving = [
    ...Array(50).fill("1 a 1773479107 up"),
    "22 bb 1773479107 up",
    "333 ccc 1773479107 up",
    "4444 bytes 123456789 sent",
  ];
  assertEquals(read(moving), Array(52).fill("2026-03-14T09:05").join(" "));
});

Deno.test("picks the stamp among other dates and words", () => {
  for (
    const [lines, expected] of [
      [
        '{"order":{"date":"2019-01-02 03:04:05"},"timestamp":"2025-03-14T09:05:07Z"}',
        "2025-03-14T09:05",
      ],
      [
        '{"started_at":1741943107000,"headers":{"last-modified":"Fri, 05 May 2017 21:49:22 GMT"}}',
        "2025-03-14T09:05",
      ],
      ['{"date":"2025-03-14","level":1,"time":"09:05:07"}', "2025-03-14T09:05"],
      [
        "I0314 09:05:07.123456 1 tls.go:40] certificate expires 2027-01-01 00:00:00",
        "2026-03-14T09:05",
      ],
      [
        "a.2025-03-14_13:53:08 2025-03-14 00:00:01\na.2025-03-14_13:53:08 2025-03-14 00:14:00",
        "2025-03-14T00:00 2025-03-14T00:14",
      ],
      [
        "2025-03-14 09:05:07 CAT fed\n2025-03-14 09:06:07 DOG fed",
        "2025-03-14T09:05 2025-03-14T09:06",
      ],
      [
        "#open 2017-04-16-21-36-10\n1741943107.5\tGET\n#close 2017-04-16-21-36-11",
        "2025-03-14T09:05",
      ],
      [": 1741943107:0;ls", "2025-03-14T09:05"],
      ["août 19 11:08:37 hôte a", "2026-08-19T11:08"],
    ]
  ) assertEquals(read(lines), expected);
});

Deno.test("years and midnights follow the order of the lines", () => {
  const days = (lines) => read(lines, { every: "1d" }).replaceAll("T00:00", "");
  assertEquals(
    days("Feb 28 23:00:00\nFeb 29 01:00:00\nMar  1 01:00:00"),
    "2024-02-28 2024-02-29 2024-03-01",
  );
  assertEquals(
    days("Dec  3 09:00:00\nJan  3 09:00:00"),
    "2025-12-03 2026-01-03",
  );
  assertEquals(read("23:58:00 a\n23:59:00 b\n00:01:00 c"), "23:58 23:59 00:01");
  assertEquals(
    countActivity("23:58:00 a\n00:01:00 c", { every: "1m" }).buckets.length,
    4,
  );
});

Deno.test("the last line may settle day and month; if none does, it is refused", () => {
  const open = Array(500).fill("03/04/2025 09:00");
  const first = (lines, options) =>
    read(lines, { every: "1d", ...options }).slice(0, 10);
  assertEquals(first([...open, "03/14/2025 09:00"]), "2025-03-04");
  assertEquals(
    first([...open, "14/04/2025 09:00"], { locale: "en-US" }),
    "2025-04-03",
  );
  assertEquals(first(open, { stamp: "dd/MM/yyyy HH:mm" }), "2025-04-03");
  assertThrows(() => first(open), Error, "--locale");
});

Deno.test("dates alone are counted by the day, in no zone", () => {
  const { every, buckets } = countActivity("2025-03-14\n2025-03-15", {
    ...here,
    timeZone: "honolulu",
  });
  assertEquals([every, buckets[0].start], ["1d", "2025-03-14T00:00"]);
});

Deno.test("digits that may be a date are not dropped in silence", () => {
  assertMatch(read("73/2025 09:05:07 up"), /^09:05 "73\/2025" beside the time/);
});

Deno.test("field, sum and the written clock", () => {
  const table =
    'made,paid,price\n2025-03-14 09:00,2025-03-15 10:00,2\n2025-03-14 09:01,2025-03-15 10:00,"1"';
  assertEquals(
    read(table, { field: "paid", sum: "price" }),
    Array(3).fill("2025-03-15T10:00").join(" "),
  );
  assertThrows(() => read(table, { field: "payd" }), Error, "mean paid");
  assertMatch(
    read("t=09:00 ms=1\nt=09:00 ms=x", { sum: "ms" }),
    /^09:00 1 entry has no plain number/,
  );
  assertEquals(
    read("2025-03-14T09:00+09:00\n2025-03-14T09:00-05:00", {
      timeZone: "written",
    }),
    "2025-03-14T09:00 2025-03-14T09:00",
  );
});

Deno.test("property: bytes lose their colours as text does", () => {
  const piece = fc.constantFrom(
    "\x1b[",
    "\x1b",
    "1;3",
    ":",
    "m",
    "é",
    "text\n",
  );
  forAll([fc.array(piece, { minLength: 5 })], (pieces) => {
    const text = pieces.join("");
    assertEquals(decode(stripColorBytes(encode(text))), stripColor(text));
  }, 1000);
});
