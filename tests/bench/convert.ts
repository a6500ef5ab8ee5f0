// Lines that are not hh:mm. Needs GNU date and dateutils.
import { assertEquals } from "@std/assert/equals";
import { findTool, scratch } from "../support/run.ts";
import { DRAWN_FORMS } from "./forms.ts";
import { millionLines } from "./lines.ts";
import { CLOCK, race, report, shell, versus } from "./measure.ts";

using folder = scratch();
const run = (script) => shell(script, folder.path);
// A year, with both changes of the clocks.
const save = (name, pattern) =>
  Deno.writeTextFileSync(
    `${folder.path}/${name}`,
    millionLines(pattern, (i) => 1767e9 + i * 31_537),
  );

save("iso", "y-MM-dd'T'HH:mm:ss'Z'");
const converters = [
  `${CLOCK} --tz America/Chicago -r digital <iso`,
  "TZ=America/Chicago date -f iso +%H:%M",
  `${findTool("dateutils.dconv", "dconv")} -z America/Chicago -f %H:%M <iso`,
];
const sums = await Promise.all(
  converters.map(async (command) => (await run(`${command} | cksum`)).out),
);
assertEquals(sums, [sums[1], sums[1], sums[1]]);
const [ours, date, dconv] = await race(
  5,
  ...converters.map((command) => () => run(`${command} >/dev/null`)),
);
report(
  "1,000,000 ISO stamps to Chicago, faster than date -f",
  date / ours,
  "x",
  { atLeast: 4 },
  versus(ours, date),
);
report(
  "the same, faster than dconv",
  dconv / ours,
  "x",
  { atLeast: 1 },
  versus(ours, dconv),
);

await run("cat iso iso >twice");
const [oursTwice, dconvTwice] = await race(
  5,
  ...[converters[0], converters[2]].map((command) => () =>
    run(`${command.replace("<iso", "<twice")} >/dev/null`)
  ),
);
report(
  "twice as many, faster than dconv",
  dconvTwice / oursTwice,
  "x",
  { atLeast: 1 },
  versus(oursTwice, dconvTwice),
);

save("plain", "HH:mm");
const draw = (name) => () => run(`${CLOCK} <${name} | cat >/dev/null`);
for (const [kind, patterns] of Object.entries(DRAWN_FORMS)) {
  const ratios = [];
  for (const pattern of patterns) {
    save("other", pattern);
    const [other, plain] = await race(3, draw("other"), draw("plain"));
    ratios.push(other / plain);
  }
  report(
    `${kind} lines against hh:mm, the slowest of ${patterns.length} forms`,
    Math.max(...ratios),
    "x",
    { atMost: 2 },
    `[${ratios.map((ratio) => ratio.toFixed(2)).join(" ")}]`,
  );
}
