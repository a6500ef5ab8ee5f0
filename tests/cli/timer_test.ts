import { assertEquals } from "@std/assert/equals";
import { assertMatch } from "@std/assert/match";
import { assertStringIncludes } from "@std/assert/string-includes";
import { lacks, tickedoff } from "../support/run.ts";
import { terminal } from "../support/tmux.ts";

const IN_TERMINAL = { ignore: lacks("tmux") };

Deno.test("piped, a timer prints plain lines, or JSON, or nothing", async () => {
  const [plain, sequence, json, quiet] = await Promise.all([
    tickedoff(["timer", "2", "--label", "tea\x1b"]),
    tickedoff("timer 0.4 500 ms --repeat 2"),
    tickedoff("until now+1s -r json"),
    tickedoff("timer 0.1 --quiet"),
  ]);
  assertEquals(plain, {
    code: 0,
    out: "tea\\u001b 00:02\ntea\\u001b 00:01\ntea\\u001b 00:00\n",
    err: "",
  });
  assertEquals(sequence.out, "00:01\n00:00\n".repeat(4));
  const { status, remaining, progress } = JSON.parse(
    json.out.trim().split("\n").at(-1),
  );
  assertEquals([json.code, status, remaining, progress], [0, "finished", 0, 1]);
  assertEquals(quiet, { code: 0, out: "", err: "" });
});

Deno.test("timers refuse what is unclear before they start", async () => {
  for (
    const [args, code, message] of [
      ["timer 1:30", 1, "write 1m30s or 1h30m"],
      ["timer 5m soon", 1, "Cannot read"],
      ["timer -5", 1, "cannot be negative"],
      ["timer", 2, "Usage:"],
      ["timer 5 --meridiem pm", 2, "--meridiem does not apply"],
      ["timer 5 --repeat 0", 2, "--repeat must be"],
      ["timer 5 --format hh", 2, "the formats are"],
      ["timer 5 -r svg", 2, "braille, digital, json"],
      ["until 2020-01-01", 1, "in the past"],
    ]
  ) {
    const result = await tickedoff(args);
    assertEquals([result.code, result.out], [code, ""], args);
    assertStringIncludes(result.err, message);
  }
});

Deno.test(
  "keys control a timer; quitting early exits 1, zero rings",
  IN_TERMINAL,
  async () => {
    await using term = await terminal({ columns: 60, rows: 13 });
    await term.enter("tickedoff timer 10m --label Tea; echo exit $?");
    await term.waitFor(/Tea[^]*⣿ +\d\d:\d\d +⣿[^]*ends \d\d:\d\d[^]*q quit/);
    await term.keys("Space", "+", "+", "-");
    await term.waitFor(/(11:00|10:5\d)[^]*paused/);
    await term.keys("r");
    await term.waitFor(/(10:00|09:5\d)[^]*ends/);
    await term.keys("q");
    await term.waitFor(/stopped with (10:00|09:5\d) left\nexit 1/);

    assertEquals(await term.ask("#{window_bell_flag}"), "0");
    await term.enter("clear; tickedoff timer 0.3; echo exit $?");
    await term.waitFor(/^exit 0/);
    assertEquals(await term.ask("#{window_bell_flag}#{alternate_on}"), "10");
  },
);

Deno.test("the stopwatch prints its laps on exit", IN_TERMINAL, async () => {
  await using term = await terminal();
  await term.enter("tickedoff stopwatch; echo exit $?");
  await term.waitFor(/l lap/);
  await term.keys("l", "l");
  await term.waitFor(/lap 3/);
  await term.keys("q");
  assertMatch(
    await term.waitFor(/exit 0/),
    /lap 1 +(\S+) +\1\nlap 2 .*\ntotal +00:\d\d\.\d{3}\n/,
  );
});
