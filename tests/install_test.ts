import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import manifest from "../deno.json" with { type: "json" };
import { clockFace } from "../mod.ts";
import { PROJECT, STAND_ALONE, WITH_IMPORTS } from "./support/project.ts";
import {
  copyPackage,
  exec,
  lacks,
  ROOT,
  scratch,
  succeed,
} from "./support/run.ts";

const DENO = Deno.execPath();
const FACE = `${clockFace("21:35")}\n`;

async function assertLoadsFromProject(command, env) {
  using project = scratch(PROJECT);
  for (const spec of [...STAND_ALONE, ...WITH_IMPORTS]) {
    const { out } = await succeed([command, "9:35pm", "-r", spec], {
      cwd: project.path,
      env,
    });
    assertEquals(out, "ooooooomohoo\n", spec);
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
        .replace(/"(@jsr\/\w+)/g, (_, bare) => `"${imports[bare]}`);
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
    await output([
      DENO,
      "install",
      "-g",
      "-R",
      "--root=.",
      "-n",
      "tickedoff",
      cli,
    ]);
    const installed = join(folder.path, "bin/tickedoff");
    assertEquals(await output([installed]), FACE);
    await assertLoadsFromProject(installed, env);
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
  assert(!/\/tests\/|lambda_bundle|^warning/m.test(err), err);
  const entries = Object.values(manifest.exports);
  await succeed([DENO, "doc", "--lint", ...entries], options);
});

/** Installs the `deno pack` tarball, with what it declares and nothing else. */
async function installPacked(folder) {
  copyPackage(join(folder, "source"));
  await succeed([DENO, "pack", "--output", "../clock.tgz"], {
    cwd: join(folder, "source"),
  });
  const tools = ["typescript@5.9.3", "temporal-polyfill@1.0.9"];
  await succeed(["tar", "xzf", "clock.tgz"], { cwd: folder });
  const { dependencies } = JSON.parse(
    Deno.readTextFileSync(join(folder, "package/package.json")),
  );
  const [fromJsr, fromNpm] = [true, false].map((wanted) =>
    Object.keys(dependencies).filter((name) =>
      name.startsWith("@jsr/") === wanted
    )
  );
  const pinned = fromNpm.map((name) => `${name}@${dependencies[name]}`);
  await succeed(["npm", "install", "--prefer-offline", ...tools, ...pinned], {
    cwd: folder,
  });
  cpSync(join(folder, "package"), join(folder, "node_modules", manifest.name), {
    recursive: true,
  });
  // JSR's npm registry is out of reach offline, so its packages are bundled here.
  for (const name of fromJsr) {
    const [, scoped, version] = /^jsr:(.*)@(.*)$/.exec(manifest.imports[name]);
    const meta = Deno.readTextFileSync(
      `${ROOT}tests/offline/${scoped}/${version}_meta.json`,
    );
    const home = join(folder, "node_modules", name);
    for (const subpath of Object.keys(JSON.parse(meta).exports)) {
      const entry = join(manifest.imports[name], subpath);
      await succeed([DENO, "bundle", "-o", `${home}/${subpath}.js`, entry]);
    }
    Deno.writeTextFileSync(
      `${home}/package.json`,
      '{"type":"module","exports":{"./*":"./*.js"}}',
    );
  }
}

Deno.test("the packed package loads under Node, and its types check", {
  ignore: lacks("node") || lacks("npm"),
}, async () => {
  const imports = Object.keys(manifest.exports).map((subpath, i) =>
    `export * as entry${i} from "${join(manifest.name, subpath)}";\n`
  ).join("");
  using folder = scratch({
    "package.json": '{"type":"module"}',
    "all.js": imports,
    "all.ts": imports.replace(/.*\/cli";/, ""),
    "use.mjs": Deno.readFileSync(join(ROOT, "tests/support/on_node.mjs")),
    "typed.ts": `
      import "temporal-polyfill/global";
      import "temporal-polyfill/types/global";
      import { parseTimestamp } from "@tickedoff/clock/time";
      import { createTimer } from "@tickedoff/clock/timer";
      using timer = createTimer({ until: parseTimestamp("9am") });
      // @ts-expect-error: the types are real, not any.
      export const year: string = parseTimestamp("9am").year;`,
  });
  await installPacked(folder.path);
  const options = { cwd: folder.path };
  assertEquals((await succeed(["node", "use.mjs"], options)).out, FACE);
  const flags =
    "--noEmit --strict --module nodenext --target es2022 --lib esnext,dom";
  await succeed(
    ["npx", "tsc", ...flags.split(" "), "all.ts", "typed.ts"],
    options,
  );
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
  await assertLoadsFromProject(go[0], env);
  assertEquals((await git(dirname(go[0]), "status", "--porcelain")).out, "");
});

Deno.test("the binary asks for no more than go.sh does", () => {
  const granted = (text) => text.match(/--allow\S*| -[A-Z]\b/g);
  const launch =
    /exec deno run [^]*/.exec(Deno.readTextFileSync(`${ROOT}go.sh`))[0];
  assertEquals(granted(manifest.tasks.compile), [
    "--allow-read",
    "--allow-env=TZ,LC_ALL,LC_TIME,LANG,TERM",
    "--allow-run=ps,stty",
  ]);
  assertEquals(granted(launch), granted(manifest.tasks.compile));
});

Deno.test("compile names the offline way where the base cannot be had", async () => {
  using folder = scratch({
    "deno": `#!/bin/sh
      [ "$1" = --version ] && exec echo deno 2.9.6
      echo "error sending request for url (denort.zip)" >&2; exit 1`,
  });
  Deno.chmodSync(`${folder.path}/deno`, 0o755);
  const env = {
    PATH: `${folder.path}:${Deno.env.get("PATH")}`,
    JSR_URL: "unused",
  };
  const { code, err } = await exec([`${ROOT}go.sh`, "compile"], { env });
  assertEquals(code, 1);
  assertStringIncludes(err, "./go.sh compile --offline");
});
