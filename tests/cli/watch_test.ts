import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { pathToFileURL } from "node:url";
import { assertMatch } from "@std/assert/match";
import {
  fromSource,
  lacks,
  readUntil,
  scratch,
  spawn,
  tickedoff,
} from "../support/run.ts";
import { terminal } from "../support/tmux.ts";

const IN_TERMINAL = { ignore: lacks("tmux") };
const CAPTION = /\d\d:\d\d:\d\d {2}\w{3} \d+ \w{3}/;
const dialRows = (screen) =>
  screen.split("\n").filter((l) => /[⠁-⣿]/.test(l)).length;
const REPORT =
  'echo "exit $? $(stty -a | grep -owE -- "-?(icanon|echo)" | xargs)"';

async function assertRestored(term, code) {
  await term.enter(REPORT);
  await term.waitFor(new RegExp(`^exit ${code} icanon echo$`, "m"));
  assertEquals(
    await term.ask("#{alternate_on}#{cursor_flag}#{wrap_flag}"),
    "011",
  );
}
const leftScreen = (term) =>
  term.waitFor(async () => await term.ask("#{alternate_on}") === "0");

Deno.test("world clocks are labelled, aligned and wrapped", async () => {
  const zones = "--tz london --tz tokyo --tz kolkata --tz honolulu";
  const { out } = await tickedoff(`2026-03-07T08:00Z ${zones} -r pocketascii`);
  assertEquals(out.split("\n").slice(5), [
    " London     Tokyo     Kolkata    Honolulu",
    " 08:00      17:00      13:30     22:00 -1",
    "",
  ]);
  const wide =
    (await tickedoff(`2026-03-07T20:00Z ${zones} -r emojilunar`)).out;
  const columns = wide.split("\n")[5].replace(/\p{Emoji_Presentation}/gu, "##");
  assertEquals([...columns.matchAll(/##/g)].map((m) => m.index), [
    0,
    9,
    19,
    24,
    33,
    43,
    48,
    57,
    67,
  ]);
  assertMatch(wide, /05:00 \+1 +01:30 \+1\n\n/);
  assertEquals(
    (await tickedoff("2026-03-07T20:00Z --tz utc --tz tokyo -r emoji")).out,
    "UTC 🕗 20:00   Tokyo 🕔 05:00 +1\n",
  );
});

Deno.test(
  "watch fills the window, ticks, refits and repaints",
  IN_TERMINAL,
  async () => {
    await using term = await terminal({ columns: 100, rows: 40 });
    await term.enter("tickedoff watch");
    const first = await term.waitFor(CAPTION);
    assertEquals(dialRows(first), 39);
    assertEquals(first.split("\n")[19].search(/\S/), 11);
    await term.waitFor((screen) => screen !== first);
    await term.resize(40, 12);
    await term.waitFor((screen) =>
      dialRows(screen) === 11 && CAPTION.test(screen)
    );
    await term.resize(10, 2);
    await term.waitFor(/^\s*\d\d:\d\d:\d\d\s*$/);
    await term.resize(80, 24);
    await term.waitFor(CAPTION);

    Deno.writeTextFileSync(await term.ask("#{pane_tty}"), "\x1b[Hsmudge");
    await term.waitFor(/smudge/);
    await term.keys("C-l");
    await term.waitFor((screen) =>
      !screen.includes("smudge") && CAPTION.test(screen)
    );
    await term.keys("q");
    await leftScreen(term);
    await assertRestored(term, 0);
  },
);

Deno.test(
  "watch gives the terminal back however it ends",
  IN_TERMINAL,
  async (t) => {
    await using term = await terminal({
      files: {
        "late.js":
          'let n = 0; export default () => { if (n++) throw Error("tired"); return "awake"; };',
      },
    });
    const start = async (command, sign = CAPTION) => {
      await term.enter(`clear; ${command}`);
      await term.waitFor(sign);
    };
    await t.step("Ctrl-C", async () => {
      await start("tickedoff watch");
      await term.keys("C-c");
      await leftScreen(term);
      await assertRestored(term, 130);
    });
    await t.step("SIGTERM", async () => {
      await start("sh -c 'echo $$ >pid; exec tickedoff watch'");
      Deno.kill(Number(Deno.readTextFileSync(`${term.path}/pid`)), "SIGTERM");
      await leftScreen(term);
      await assertRestored(term, 143);
    });
    await t.step("a renderer that throws", async () => {
      await start("tickedoff watch -r late.js", /threw: tired/);
      await assertRestored(term, 2);
    });
    await t.step("Ctrl-Z, and back", async () => {
      await start("tickedoff watch");
      await term.suspend();
      await assertRestored(term, "1\\d\\d");
      await start("fg");
      await term.keys("q");
      await leftScreen(term);
      await assertRestored(term, 0);
    });
  },
);

Deno.test("live world clocks shrink to a list", IN_TERMINAL, async () => {
  await using term = await terminal();
  await term.enter("tickedoff watch --tz london --tz kathmandu");
  assert(dialRows(await term.waitFor(/London +Kathmandu/)) > 10);
  await term.resize(22, 3);
  await term.waitFor(/:\d\d.* London\n *\d\d:\d\d.* Kathmandu/);
});

Deno.test(
  "piped, it prints changes, and is right after sleep, midnight and DST",
  async () => {
    // This clock stands still, and moves on whenever a picture has been written.
    using folder = scratch({
      "clock.js": `
      const times = ["2026-03-28T23:59:59.9Z", "2026-03-29T00:00:00.9Z", "2026-03-29T01:00:00.9Z", "2026-03-29T11:30:00.9Z"];
      Date.now = () => Date.parse(times[0]);
      const write = Deno.stdout.writeSync.bind(Deno.stdout);
      Deno.stdout.writeSync = (bytes) => {
        if (times.length > 1) setTimeout(() => times.shift(), 250);
        return write(bytes);
      };`,
    });
    const child = spawn(
      [
        ...fromSource([
          "--allow-env=TZ",
          `--preload=${pathToFileURL(folder.path)}/clock.js`,
        ]),
        "watch",
        "--format=d HH:mm",
      ],
      { env: { TZ: "Europe/London" } },
    );
    const seen = await readUntil(child.stdout, "12:30\n");
    child.kill();
    await Promise.all([
      child.status,
      child.stdin.close(),
      child.stdout.cancel(),
      child.stderr.cancel(),
    ]);
    assertEquals(seen, "28 23:59\n29 00:00\n29 02:00\n29 12:30\n");
  },
);

Deno.test("a picture that takes past the next second causes no message", async () => {
  using folder = scratch({
    "slow.js": `
      const now = Date.now;
      let pictures = 0;
      Date.now = () => now() + 2000 * pictures;
      export default () => "picture " + ++pictures;`,
  });
  const child = spawn([
    ...fromSource(["--allow-read"]),
    "watch",
    `--renderer=${folder.path}/slow.js`,
  ]);
  await readUntil(child.stdout, "picture 3\n");
  child.kill();
  const [said] = await Promise.all([
    new Response(child.stderr).text(),
    child.status,
    child.stdin.close(),
    child.stdout.cancel(),
  ]);
  assertEquals(said, "");
});
