import { assertEquals } from "@std/assert/equals";
import { scratch } from "../support/run.ts";
import { LOG_FORMS } from "./forms.ts";
import { millionLines } from "./lines.ts";
import { CLOCK, footprint, race, report, shell, versus } from "./measure.ts";

using folder = scratch();
const run = (script) => shell(script, folder.path);

for (const [name, pattern, cut] of LOG_FORMS) {
  // A week of lines in order, which is the best case for sort.
  const lines = millionLines(
    pattern,
    (i) => 1773e9 + i * 604,
    (stamp, i) =>
      stamp.replace("IP", `10.${i % 7}.${i % 113}.${i % 251}`) +
      `GET /api/items/${i % 9973} 200 ${i % 97}ms${
        name === "JSON" ? '"}' : ""
      }`,
  );
  Deno.writeTextFileSync(`${folder.path}/1m`, lines);
  const { skipped, buckets } = JSON.parse(
    (await run(`${CLOCK} activity 1m -r json --every 1d`)).out,
  );
  assertEquals([skipped, buckets.length], [0, 8], name);
  const [ours, peer] = await race(
    7,
    () => run(`${CLOCK} activity 1m`),
    () => run(`export LC_ALL=C; <1m cut ${cut} | sort | uniq -c`),
  );
  report(
    `1,000,000 ${name} lines, faster than cut | sort | uniq`,
    peer / ours,
    "x",
    { atLeast: 1 },
    versus(ours, peer),
  );
  if (name !== "ISO") continue;

  await run("for i in $(seq 10); do cat 1m; done >10m");
  const { seconds, megabytes } = await footprint(
    "activity 10m",
    "cat",
    folder.path,
  );
  report(
    "10,000,000 log lines, against 1,000,000",
    seconds * 1000 / ours,
    "x",
    { atMost: 12 },
  );
  report("10,000,000 log lines, peak memory", megabytes, " MB", {
    atMost: 200,
  });
  await run("rm 10m");
}
