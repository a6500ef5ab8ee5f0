import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../deno.json" with { type: "json" };
import { clockFace } from "../mod.ts";
import { BUILT_IN } from "../renderers/built_in.ts";
import { exec, lacks, ROOT, scratch, succeed } from "./support/run.ts";

const DENO = Deno.execPath();
const FACE = `${clockFace("21:35")}\n`;

function copyPackage(target, extra = []) {
  for (const name of [...manifest.publish.include, ...extra]) {
    cpSync(join(ROOT, name), join(target, name), { recursive: true });
  }
}

/** Lays the package out as JSR would serve it, beside the stand-ins. */
function layOutRegistry(registry) {
  cpSync(join(ROOT, "tests/offline"), registry, { recursive: true });
  const { name, version, exports, imports } = manifest;
  const home = join(registry, name);
  copyPackage(join(home, version));
  // Publishing writes the import map into the specifiers.
  const unfurl = (path) => {
    if (Deno.statSync(path).isDirectory) {
      for (const { name } of Deno.readDirSync(path)) unfurl(join(path, name));
    } else if (path.endsWith(".ts")) {
      const source = Deno.readTextFileSync(path)
        .replace(/"(@std\/\w+)/g, (_, bare) => `"${imports[bare]}`);
      Deno.writeTextFileSync(path, source);
    }
  };
  unfurl(home);
  const write = (file, data) =>
    Deno.writeTextFileSync(join(home, file), JSON.stringify(data));
  write("meta.json", { versions: { [version]: {} } });
  write(`${version}_meta.json`, { exports, manifest: {} });
}

Deno.test("from a registry", async (t) => {
  using folder = scratch({
    "face.ts": 'export default (marks: string[]) => marks.join("");',
    "project/deno.json": JSON.stringify({
      imports: {
        "@tickedoff/clock": "jsr:@tickedoff/clock",
        "small": "jsr:@tickedoff/clock/renderers/pocketascii",
      },
    }),
    "project/main.ts": 'import { intervals } from "@tickedoff/clock";' +
      'console.log(intervals("21:35").join(""));',
  });
  layOutRegistry(join(folder.path, "registry"));
  const env = {
    JSR_URL: `${pathToFileURL(folder.path)}/registry/`,
    DENO_DIR: join(folder.path, "cache"),
    PATH: `${dirname(DENO)}:${Deno.env.get("PATH")}`,
  };
  const options = { cwd: folder.path, env, stdin: "21:35\n" };
  const inProject = { ...options, cwd: join(folder.path, "project") };
  const cli = "jsr:@tickedoff/clock/cli";
  const output = async (command, where = options) =>
    (await succeed(command, where)).out;

  await t.step("deno run needs no permission", async () => {
    assertEquals(await output([DENO, "run", cli]), FACE);
    assertStringIncludes(
      await output([DENO, "run", cli, "-V"]),
      manifest.version,
    );
  });
  await t.step("deno install -g", async () => {
    await output([DENO, "install", "-g", "--root=.", "-n", "tickedoff", cli]);
    assertEquals(await output([join(folder.path, "bin/tickedoff")]), FACE);
  });
  await t.step("a local renderer", async () => {
    const args = [cli, "-r", "./face.ts"];
    assertEquals(await output([DENO, "run", "-R", ...args]), "ooooooomohoo\n");
    const denied = await exec([DENO, "run", ...args], options);
    assertStringIncludes(denied.err, "--allow-read");
  });
  await t.step("a jsr: renderer, in full or from the import map", async () => {
    const draw = (spec) => output([DENO, "run", cli, "-r", spec], inProject);
    const small = await draw("pocketascii");
    assertEquals(
      await draw("jsr:@tickedoff/clock/renderers/pocketascii"),
      small,
    );
    assertEquals(await draw("small"), small);
  });
  await t.step("a second project imports intervals", async () => {
    assertEquals(
      await output([DENO, "run", "--check", "main.ts"], inProject),
      "ooooooomohoo\n",
    );
  });
});

Deno.test("publish and doc lint are clean, and tests stay home", async () => {
  using folder = scratch();
  copyPackage(folder.path, ["tests"]);
  const options = { cwd: folder.path, env: { NO_COLOR: "1" } };
  const { err } = await succeed([DENO, "publish", "--dry-run"], options);
  assertStringIncludes(err, "/mod.ts");
  assert(!/\/tests\/|lambda_bundle|warning/.test(err), err);
  const entries = Object.values(manifest.exports);
  await succeed([DENO, "doc", "--lint", ...entries], options);
});

Deno.test("the packed modules run under Node", {
  ignore: lacks("node"),
}, async () => {
  using folder = scratch();
  copyPackage(folder.path);
  const options = { cwd: folder.path };
  await succeed([DENO, "pack", "--output", "clock.tgz"], options);
  await succeed(["tar", "xzf", "clock.tgz"], options);
  cpSync(
    join(ROOT, "tests/support/on_node.mjs"),
    `${folder.path}/package/use.mjs`,
  );
  const { out } = await succeed(["node", "package/use.mjs"], options);
  assertEquals(out, FACE);
});

Deno.test("a fresh clone runs from any directory", {
  ignore: lacks("git") || lacks("npm"),
}, async () => {
  using folder = scratch();
  const origin = join(folder.path, "origin");
  copyPackage(origin, ["go.sh", ".gitignore", "tests/offline"]);
  const git = (cwd, ...args) =>
    succeed(
      ["git", "-c", "user.name=t", "-c", "user.email=t@t.test", ...args],
      {
        cwd,
      },
    );
  await git(origin, "init");
  await git(origin, "add", ".");
  await git(origin, "commit", "--no-gpg-sign", "-m", "Start");
  await git(folder.path, "clone", pathToFileURL(origin).href, "my clone");

  // A Deno that is too old comes first on PATH, so go.sh must install its own.
  Deno.writeTextFileSync(`${folder.path}/deno`, "#!/bin/sh\necho deno 2.6.1", {
    mode: 0o755,
  });
  const env = { JSR_URL: null, PATH: `${folder.path}:${Deno.env.get("PATH")}` };
  const go = [join(folder.path, "my clone/go.sh")];
  const first = await succeed(go, { cwd: "/", env, stdin: "21:35\n" });
  assertEquals(first.out, FACE);
  assertStringIncludes(first.err, "installing Deno 2.9.6");
  assertEquals(await exec([...go, "21:35"], { cwd: "/", env }), {
    code: 0,
    out: FACE,
    err: "",
  });
  assertEquals((await git(dirname(go[0]), "status", "--porcelain")).out, "");
});

Deno.test("the compile task embeds every renderer and asks only to read", async () => {
  using folder = scratch();
  copyPackage(folder.path);
  // With Deno as its own base runtime the output does not run, but it lists.
  const { out, err } = await succeed([DENO, "task", "compile"], {
    cwd: folder.path,
    env: { DENORT_BIN: DENO, NO_COLOR: "1" },
  });
  const embedded = (out + err).split("Embedded Files")[1];
  const binary = new TextDecoder("latin1")
    .decode(Deno.readFileSync(join(folder.path, "tickedoff")));
  assertStringIncludes(embedded, "renderers");
  for (const name of BUILT_IN.keys()) {
    assert(binary.includes(`export default function ${name}(`), name);
  }
  assertEquals(manifest.tasks.compile.match(/--allow\S*| -[A-Z]/g), [
    "--allow-read",
  ]);
});
