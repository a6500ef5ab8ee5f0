// Runs the command-line tests again on a compiled binary, and the tests that
// depend most on the runtime on the oldest Deno that the docs name.
import { buildBinary } from "./binary.ts";
import { ROOT, scratch, succeed } from "./run.ts";

const OLDEST = "2.7.1";

async function test(env, ...paths) {
  const { code } = await new Deno.Command(Deno.execPath(), {
    args: ["test", "--allow-all", "--no-check", "--parallel", ...paths],
    cwd: ROOT,
    env,
  }).spawn().status;
  Deno.exitCode ||= code;
}

using folder = scratch();
const runtime = await buildBinary(folder.path);
await test({
  TICKEDOFF_BIN: `${folder.path}/tickedoff`,
  TICKEDOFF_RUNTIME: runtime,
}, "tests/cli");

const home = `${ROOT}.deno/oldest`;
await succeed([
  "npm",
  "install",
  `--prefix=${home}`,
  "--ignore-scripts",
  "--prefer-offline",
  `deno@${OLDEST}`,
]);
await succeed(["node", `${home}/node_modules/deno/bin.cjs`, "--version"]);
await test(
  {
    TICKEDOFF_DENO: `${home}/node_modules/deno/deno`,
    TICKEDOFF_RUNTIME: OLDEST,
  },
  ...["renderer", "time", "watch"].map((name) => `tests/cli/${name}_test.ts`),
);
