// Linux only: util-linux's `script` is the terminal, and /proc counts the CPU.
import { scratch, spawn } from "../support/run.ts";
import { CLOCK, median, report } from "./measure.ts";

const SECONDS = 60;
const sleep = (seconds) =>
  new Promise((resolve) => setTimeout(resolve, seconds * 1000));

using folder = scratch();
const command = `stty cols 100 rows 40; echo $$ >pid; exec ${CLOCK} watch`;
const child = spawn(["script", "-qfc", command, "/dev/null"], {
  cwd: folder.path,
});
let writes = [];
const parsed = (async () => {
  for await (const { length } of child.stdout) {
    writes.push({ length, lag: Date.now() % 1000 });
  }
})();

await sleep(5);
const pid = Number(Deno.readTextFileSync(`${folder.path}/pid`));
function usage() {
  const fields = Deno.readTextFileSync(`/proc/${pid}/stat`).split(" ").map(
    Number,
  );
  return { hundredths: fields[13] + fields[14], megabytes: fields[23] / 256 };
}
writes = [];
const before = usage();
await sleep(SECONDS);
const after = usage();
const measured = [...writes];
Deno.kill(pid, "SIGTERM");
await Promise.all([parsed, child.status]);

const lags = measured.map(({ lag }) => lag);
const bytes = measured.reduce((sum, { length }) => sum + length, 0);
report(
  "watch, worst lag",
  Math.max(...lags),
  " ms",
  { atMost: 20 },
  `[median ${median(lags)} ms]`,
);
report(
  "watch, share of a core",
  (after.hundredths - before.hundredths) / SECONDS,
  "%",
  { atMost: 1 },
);
report(
  "watch, output a second",
  bytes / SECONDS,
  " B",
  { atMost: 1000 },
  `[${measured.length} writes]`,
);
report(
  "watch, memory against a minute before",
  after.megabytes / before.megabytes,
  "x",
  { atMost: 1.2 },
  `[${after.megabytes.toFixed()} MB]`,
);
