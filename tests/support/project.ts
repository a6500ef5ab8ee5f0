// A user's project, with a renderer in each place where one may be.
import { assertEquals } from "@std/assert/equals";
import { scratch, succeed } from "./run.ts";

const JOIN = '(marks) => marks.join("")';
const esm = (exports) => JSON.stringify({ type: "module", exports });

export const PROJECT = {
  "deno.jsonc": `{
    // Comments and trailing commas are allowed here.
    "imports": { "mapped": "./faces/plain.js", "faces/": "./faces/", },
  }`,
  "faces/plain.js": `export default ${JOIN};`,
  "faces/composed.js": 'export { default } from "mapped";',
  "node_modules/parts/package.json": esm({
    "./face": { import: "./face.js" },
    "./more/*": { require: "./none.cjs", import: "./*.js" },
  }),
  "node_modules/parts/face.js": `export default ${JOIN};`,
  "node_modules/needy/package.json": esm("./lib.js"),
  "node_modules/needy/lib.js": `
    import face from "parts/face";
    import { gap } from "legacy";
    export default (marks) => face(marks) + gap;`,
  "node_modules/legacy/package.json": "{}",
  "node_modules/legacy/index.js": 'exports.gap = "";',
  "node_modules/elder/package.json": "{}",
  "node_modules/elder/index.js":
    'const { gap } = require("legacy"); module.exports = (marks) => marks.join(gap);',
};

export const STAND_ALONE = [
  "parts/face",
  "parts/more/face",
  "mapped",
  "faces/plain.js",
  "elder",
];
export const WITH_IMPORTS = ["needy", "./faces/composed.js"];

/** Runs a command line with each of those renderers. */
export async function assertLoadsFromProject(command, env) {
  using project = scratch(PROJECT);
  for (const spec of [...STAND_ALONE, ...WITH_IMPORTS]) {
    const { out } = await succeed([...command, "9:35pm", "-r", spec], {
      cwd: project.path,
      env,
    });
    assertEquals(out, "ooooooomohoo\n", spec);
  }
}
