// `deno task compare [KIND...] [COMMIT...]` runs seeded inputs through the
// working tree and through released commits, and lists the results that differ.
import { pathToFileURL } from "node:url";
import released from "../released.json" with { type: "json" };
import { exec, ROOT, scratch, succeed } from "../support/run.ts";
import { differenceBetween } from "./difference.ts";
import { KINDS, NOW } from "./inputs.ts";

const LONGEST_SHOWN = 300;

using folder = scratch({ "clock.js": `Date.now = () => ${NOW};` });

async function checkOut(commit) {
  const path = `${folder.path}/${commit}`;
  Deno.mkdirSync(path);
  await succeed(["git", "archive", "-o", `${path}.tar`, commit], { cwd: ROOT });
  await succeed(["tar", "xf", `${path}.tar`], { cwd: path });
  return path;
}

function parseIfJson(line) {
  try {
    return line.startsWith("{") ? JSON.parse(line) : line;
  } catch {
    return line;
  }
}

async function outcomesIn(cwd, cases) {
  // Each commit has its own stand-ins for @std.
  const env = Deno.env.get("JSR_URL")?.startsWith("file:")
    ? { JSR_URL: `${pathToFileURL(cwd)}/tests/offline/` }
    : {};
  const deno = [Deno.execPath(), "run", "-qA", "--config=deno.json"]
    .concat(`--preload=${folder.path}/clock.js`);
  if (cases[0].entry) {
    const script = `${import.meta.dirname}/call_library.ts`;
    const stdin = JSON.stringify(cases);
    const { out } = await succeed([...deno, script], { cwd, env, stdin });
    return JSON.parse(out);
  }
  const outcomes = [];
  for (const { args, stdin } of cases) {
    const command = [...deno, "cli.ts", ...args];
    const { code, out, err } = await exec(command, { cwd, env, stdin });
    outcomes.push(
      code !== 0 && out === ""
        ? { error: err }
        : { value: { code, out: out.split("\n").map(parseIfJson) } },
    );
  }
  return outcomes;
}

function show(value) {
  const text = JSON.stringify(value);
  return Deno.args.includes("--full") ? text : text.slice(0, LONGEST_SHOWN);
}

function report(title, cases, then, now) {
  const found = Map.groupBy(
    cases.keys(),
    (i) => differenceBetween(then[i], now[i]) ?? "same",
  );
  const counts = [...found].map(([name, { length }]) => `${length} ${name}`);
  console.log(`${title}: ${counts.join(", ")}`);
  for (const difference of ["newly refused", "changed"]) {
    for (const i of found.get(difference) ?? []) {
      const { name = "tickedoff", args, stdin } = cases[i];
      console.log(`  ${difference}: ${name} ${show(args)}`);
      if (stdin) console.log(`    stdin: ${show(stdin)}`);
      console.log(`    then: ${show(then[i])}\n    now:  ${show(now[i])}`);
    }
  }
}

const words = Deno.args.filter((word) => word !== "--full");
const orElse = (chosen, all) => chosen.length > 0 ? chosen : all;
const kinds = orElse(words.filter((word) => KINDS[word]), Object.keys(KINDS));
const commits = orElse(words.filter((word) => !KINDS[word]), released.commits);
const trees = [ROOT, ...await Promise.all(commits.map(checkOut))];

for (const kind of kinds) {
  const cases = KINDS[kind]();
  const [now, ...earlier] = await Promise.all(
    trees.map((tree) => outcomesIn(tree, cases)),
  );
  commits.forEach((commit, i) =>
    report(`${kind} against ${commit}`, cases, earlier[i], now)
  );
}
