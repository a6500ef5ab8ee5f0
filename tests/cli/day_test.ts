import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { BINARY, lacks, scratch, tickedoff, utf16 } from "../support/run.ts";
import { terminal } from "../support/tmux.ts";

const IN_TERMINAL = { ignore: lacks("tmux") };

Deno.test("within answers by exit code, as grep does", async () => {
  for (
    const [args, code] of [
      ["9am-5pm --at 12:00", 0],
      ["9am-5pm --at 17:00", 1],
      ["9am-5pm --at 17:00 --inclusive", 0],
      ["1-2am 9 am - 5 pm --at noon", 0],
      ["9am-5pm --at 2026-03-07T01:00Z --tz tokyo", 0],
      ["2026-12-22 17:00..2027-01-04 --at 2026-12-25", 0],
      ["00:00-24:00", 0],
      ["00:00-24:00 9-5", 2],
      ["9am-5pm --at soon", 2],
      ["", 2],
    ]
  ) {
    const { out, err, ...result } = await tickedoff(`within ${args}`);
    assertEquals([result.code, out, err !== ""], [code, "", code === 2], args);
  }
  assertEquals(
    (await tickedoff("within 9am-5pm --at 2026-03-07T08:00 -r json")).out,
    '{"inside":false,"until":"2026-03-07T09:00:00+00:00"}\n',
  );
});

Deno.test("day reads every encoding, and warns where it has to guess", async () => {
  const table = "start;end;label\r\n9:00;10:00;Café\r\n";
  const legacy = Uint8Array.from(table, (char) => char.charCodeAt(0));
  const entry = { start: "09:00", end: "10:00", label: "Café" };
  for (
    const [stdin, flag, warns] of [
      [table],
      [`\ufeff${table}`],
      [utf16(table)],
      [legacy, "--encoding latin1"],
      [legacy, "", true],
    ]
  ) {
    const { code, out, err } = await tickedoff(
      `day -r json --at 9:30 ${flag ?? ""}`,
      { stdin },
    );
    assertEquals(JSON.parse(out), {
      at: "09:30",
      entries: [entry],
      current: [entry],
      next: [],
    });
    assertEquals([code, err.includes("--encoding")], [0, Boolean(warns)]);
  }
});

Deno.test("a bad line is reported; the rest is drawn, but never edited", async () => {
  const stdin = "9:00 Tea\n25:00 Nap\n";
  const err = 'tickedoff: line 2: Cannot read "25:00": the hour is above 24\n';
  const drawn = await tickedoff("day", { stdin });
  assertEquals([drawn.code, drawn.err, drawn.out.includes("Tea")], [
    1,
    err,
    true,
  ]);
  assertEquals(await tickedoff("day --clear 9:00", { stdin }), {
    code: 1,
    out: "",
    err,
  });
});

Deno.test("an edit prints the programme and leaves the file alone", async () => {
  const programme = "[[0,0,0],[6,20,1],[8,30,0]]";
  using folder = scratch({ "p.json": programme });
  const options = { cwd: folder.path, read: true };
  const { out } = await tickedoff(
    "day p.json --set 17:00-18:00=1 --clear 07:00",
    options,
  );
  assertEquals(out, "[[0,0,0],[17,0,1],[18,0,0]]\n");
  assertEquals(Deno.readTextFileSync(`${folder.path}/p.json`), programme);
});

Deno.test("wrong usage, files and limits exit 2", async () => {
  for (
    const [args, message, options] of [
      ["day absent.txt", 'Cannot open "absent.txt"', { read: true }],
      ["activity .", "directory", { read: true }],
      ...BINARY ? [] : [["day deno.json", "--allow-read"]],
      ["day", "at most 1 MiB", { stdin: "#\n".repeat(2 ** 20) }],
      ["day --view pie", "timeline, dial"],
      ["day --view dial --sunrise 6am", "go together"],
      ["day --sunrise 6am --sunset 6pm", "does not apply to --view timeline"],
      ["day --every 1s", "ticks"],
      ["day --set 9am", "RANGE=VALUE"],
      ["activity --from never", "Cannot read"],
      ["activity --view dial --every 7h", "divide a day"],
      ["activity --every 1s", "10000 buckets", { stdin: "00:00\n23:00\n" }],
    ]
  ) {
    const { code, out, err } = await tickedoff(args, options);
    assertEquals([code, out], [2, ""], args);
    assertStringIncludes(err, message);
  }
});

Deno.test(
  "day --watch pans, zooms and returns to now",
  IN_TERMINAL,
  async () => {
    await using term = await terminal({
      files: { plan: "8am-4pm Work\n4pm-10pm Rest" },
    });
    await term.enter("tickedoff day plan --watch --at 12:00; echo exit $?");
    await term.waitFor(/08:00.*22:00[^]*Now +12:0\d +Work[^]*zoom/);
    await term.keys("+", "+", "+");
    await term.waitFor(/^ *10:00.* 14:00 *$/m);
    await term.keys("Right", "Right", "Right", "Right");
    await term.waitFor(/Rest[^]*^ *14:00.* 18:00 *$/m);
    await term.keys("n");
    await term.waitFor(/▲.*\n *10:00/);
    await term.keys("q");
    await term.waitFor(/exit 0/);
  },
);

Deno.test("day reads a calendar, and shows the day of --date, --at or --from", async () => {
  const stdin =
    "BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Plan\nDTSTART:20260316T090000Z\nRRULE:FREQ=DAILY;COUNT=3\nEND:VEVENT\nEND:VCALENDAR\n";
  const json = async (flags) =>
    JSON.parse((await tickedoff(`day -r json ${flags}`, { stdin })).out);
  assertEquals((await json("--date 2026-03-17 --tz tokyo")).entries, [{
    start: "18:00",
    label: "Plan",
    date: "2026-03-17",
  }]);
  assertEquals((await json("--at 2026-03-16T10:00")).next, [{
    start: "09:00",
    label: "Plan",
    date: "2026-03-17",
  }]);
  assertEquals(
    (await json("--from 2026-03-15 --to 2026-03-17")).entries.length,
    2,
  );
  assertStringIncludes(
    (await tickedoff("day --clear 9:00", { stdin })).err,
    "not edited",
  );
});

Deno.test("day --watch steps by day and reloads", IN_TERMINAL, async () => {
  await using term = await terminal({
    files: { plan: "2026-03-16 9am Plan\n2026-03-17 9am Gym" },
  });
  await term.enter("tickedoff day plan --watch --date 2026-03-16");
  await term.waitFor(/Mon 16 Mar[^]*Plan/);
  await term.keys("]");
  await term.waitFor(/Tue 17 Mar[^]*Gym/);
  Deno.writeTextFileSync(`${term.path}/plan`, "2026-03-17 9am Swim\n25:00 x");
  await term.waitFor(/Swim[^]*line 2/);
});
