import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { pathToFileURL } from "node:url";
import { PROJECT, STAND_ALONE, WITH_IMPORTS } from "../support/project.ts";
import {
  BINARY,
  exec,
  fromSource,
  runsOn,
  scratch,
  tickedoff,
} from "../support/run.ts";

const JOIN = '(marks) => marks.join("")';
const FILES = {
  "face.ts": 'export default (marks: string[]) => marks.join("");',
  "face.cjs": `module.exports = ${JOIN};`,
  "old style #1.js": `module.exports = ${JOIN};`,
  "node_modules/common/package.json": '{"name":"common","main":"lib.js"}',
  "node_modules/common/lib.js": `module.exports = ${JOIN};`,
  "node_modules/@my/esm/package.json":
    '{"type":"module","exports":{".":{"import":"./lib.js"}}}',
  "node_modules/@my/esm/lib.js": `export default ${JOIN};`,
  "counts.js":
    "let n = 0; export default (m) => `${++n} ${m.splice(0).length}`",
  "context.js": "export default (_, context) => JSON.stringify(context);",
  "empty.js": "export const face = 1;",
  "throws.js": 'export default () => { throw new Error("no hands"); };',
  "number.js": "export default () => 7;",
  "async.js": 'export default async () => { throw new Error("late"); };',
  "broken.js": "export default (",
};

async function assertDraws(spec, cwd, unless = "") {
  const result = await tickedoff(["21:35", "-r", spec], { cwd, read: true });
  if (!unless) {
    return assertEquals(
      result,
      { code: 0, out: "ooooooomohoo\n", err: "" },
      spec,
    );
  }
  assertEquals(result.code, 2, spec);
  assertStringIncludes(result.err, unless);
}

Deno.test("loads files and installed packages", async () => {
  using folder = scratch(FILES);
  const url = pathToFileURL(`${folder.path}/face.cjs`).href;
  for (
    const spec of ["face.cjs", "./old style #1.js", url, "common", "@my/esm"]
  ) {
    await assertDraws(spec, folder.path);
  }
  const tooOld = BINARY && !runsOn("2.8.2") ? "cannot read TypeScript" : "";
  await assertDraws("./face.ts", folder.path, tooOld);
});

Deno.test("loads what a project has, or says that Deno is too old", async () => {
  using folder = scratch(PROJECT);
  for (const spec of STAND_ALONE) await assertDraws(spec, folder.path);
  for (const spec of WITH_IMPORTS) {
    await assertDraws(spec, folder.path, runsOn("2.9.0") ? "" : "use Deno 2.9");
  }
});

Deno.test("loads npm: specifiers, and aliases need nothing", async () => {
  const expected = await tickedoff("21:35 -r pocketascii");
  assertEquals(await tickedoff("21:35 -r clockface-pocketascii"), expected);
  const fetched = await tickedoff("21:35 -r npm:clockface-pocketascii@1.0.0");
  if (BINARY) assertStringIncludes(fetched.err, "the binary downloads nothing");
  else assertEquals(fetched, expected);
});

Deno.test("a foreign renderer gets fresh marks and the context", async () => {
  using folder = scratch(FILES);
  const options = { cwd: folder.path, read: true, stdin: "21:35\n21:35\n" };
  assertEquals((await tickedoff("-r counts.js", options)).out, "1 12\n2 12\n");
  const { out } = await tickedoff(
    "21:35 -r context.js --size 9 --color always --locale de_AT.UTF-8",
    options,
  );
  assertEquals(JSON.parse(out), {
    size: 9,
    color: true,
    locale: "de-AT",
    time: { hour: 21, minute: 35, second: 0, millisecond: 0 },
  });
});

Deno.test("says which way a renderer failed", async () => {
  using folder = scratch(FILES);
  for (
    const [spec, message] of [
      ["./absent.ts", "cannot be loaded: no such file"],
      ["asci", "did you mean ascii?"],
      // On npm, but not installed: it must not be fetched.
      ["is-number", "no such built-in, file or installed package"],
      ["data:text/javascript,0", "only file:, jsr: and npm:"],
      ["broken.js", "cannot be loaded"],
      ["empty.js", "exports no function"],
      ["throws.js", "threw: no hands"],
      ["number.js", "returned a number, not a string"],
      ["async.js", "returned a promise, not a string"],
    ]
  ) {
    const { code, out, err } = await tickedoff(["21:35", "-r", spec], {
      cwd: folder.path,
      read: true,
    });
    assertEquals([code, out, err.split("\n").length], [2, "", 2], err);
    assertStringIncludes(err, message);
  }
});

Deno.test("without read access it names the flag", async () => {
  using folder = scratch(FILES);
  for (const spec of ["./face.ts", "common"]) {
    const { code, err } = await exec([...fromSource(), "21:35", "-r", spec], {
      cwd: folder.path,
    });
    assertEquals(code, 2);
    assertStringIncludes(err, "--allow-read");
  }
});
