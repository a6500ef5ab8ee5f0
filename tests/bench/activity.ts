import { scratch } from "../support/run.ts";
import { CLOCK, footprint, race, report, shell, versus } from "./measure.ts";

// A week of lines in order, which is the best case for sort.
const million = Array.from(
  { length: 1e6 },
  (_, i) =>
    `${new Date(1772e9 + i * 604).toISOString()} INFO GET /api/items/${
      i % 9973
    } 200 ${i % 97}ms\n`,
).join("");
using folder = scratch({ "1m": million });
const run = (script) => shell(script, folder.path);
await run("for i in $(seq 10); do cat 1m; done >10m");

const [ours, peer] = await race(
  9,
  () => run(`${CLOCK} activity 1m`),
  () => run("export LC_ALL=C; cut -c1-13 1m | sort | uniq -c"),
);
report("1,000,000 log lines, faster than cut | sort | uniq", peer / ours, "x", {
  atLeast: 1,
}, versus(ours, peer));

const large = await footprint("activity 10m", "cat", folder.path);
report(
  "10,000,000 log lines, against 1,000,000",
  large.seconds * 1000 / ours,
  "x",
  { atMost: 12 },
);
report("10,000,000 log lines, peak memory", large.megabytes, " MB", {
  atMost: 200,
});
