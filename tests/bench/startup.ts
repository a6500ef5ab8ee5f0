import { buildBinary } from "../support/binary.ts";
import { program, scratch, succeed } from "../support/run.ts";
import { race, report, versus } from "./measure.ts";

using folder = scratch({ "empty.ts": "" });
const stdin = "21:35\n";
const [ours, empty] = await race(
  60,
  () => succeed(program(), { stdin }),
  () => succeed([Deno.execPath(), "run", `${folder.path}/empty.ts`], { stdin }),
);
report(
  "one time, against an empty file",
  ours / empty,
  "x",
  { atMost: 1.75 },
  versus(ours, empty),
);

await buildBinary(`${folder.path}/ours`);
await buildBinary(`${folder.path}/empty`, "");
const [binary, emptyBinary] = await race(
  60,
  () => succeed([`${folder.path}/ours/tickedoff`, "09:30"]),
  () => succeed([`${folder.path}/empty/tickedoff`]),
);
report(
  "the binary, against an empty compiled program",
  binary / emptyBinary,
  "x",
  { atMost: 1.2 },
  versus(binary, emptyBinary),
);
