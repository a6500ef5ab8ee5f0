// A JSR registry on loopback, with just enough of the API for `deno publish`.
// It also serves the stand-ins for @std.
import { createHash } from "node:crypto";
import { cpSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { serve } from "./browser.ts";
import { ROOT, succeed } from "./run.ts";

const VERSION_PATH = /^\/api\/scopes\/(.+)\/packages\/(.+)\/versions\/(.+)/;

/** Writes the two files that tell Deno what a version holds. */
function writeIndex(folder, exports) {
  const manifest = {};
  for (const path of readdirSync(folder, { recursive: true })) {
    if (!statSync(join(folder, path)).isFile()) continue;
    const bytes = Deno.readFileSync(join(folder, path));
    const hash = createHash("sha256").update(bytes).digest("hex");
    manifest[`/${path}`] = { size: bytes.length, checksum: `sha256-${hash}` };
  }
  const versions = { [basename(folder)]: {} };
  Deno.writeTextFileSync(
    `${folder}/../meta.json`,
    JSON.stringify({ versions }),
  );
  Deno.writeTextFileSync(
    `${folder}_meta.json`,
    JSON.stringify({ exports, manifest }),
  );
}

const exportsIn = (path) => JSON.parse(Deno.readTextFileSync(path)).exports;

async function unpack(tarball, folder) {
  Deno.mkdirSync(folder, { recursive: true });
  await succeed(["tar", "xz"], { cwd: folder, stdin: tarball });
  writeIndex(folder, exportsIn(`${folder}/deno.json`));
}

function copyStandIns(folder) {
  cpSync(join(ROOT, "tests/offline/@std"), folder, { recursive: true });
  // Over HTTP, Deno insists on checksums, which the stand-ins do not list.
  for (const path of readdirSync(folder, { recursive: true })) {
    const [version, suffix] = join(folder, path).split(/(_meta\.json)$/);
    if (suffix) writeIndex(version, exportsIn(version + suffix));
  }
}

/** Keeps its packages in `folder`, and runs until the end of its `await using` block. */
export function startRegistry(folder) {
  copyStandIns(join(folder, "@std"));
  return serve(async (request) => {
    const { pathname } = new URL(request.url);
    const [, scope, name, version] = VERSION_PATH.exec(pathname) ?? [];
    if (version && request.method === "GET") {
      const body = { code: "packageVersionNotFound", message: "" };
      return Response.json(body, { status: 404 });
    }
    if (version) {
      await unpack(
        await request.bytes(),
        join(folder, `@${scope}`, name, version),
      );
    }
    if (pathname.startsWith("/api/")) {
      return Response.json({ id: "1", status: "success", error: null });
    }
    return await Deno.readFile(join(folder, pathname)).then(
      (bytes) => new Response(bytes),
      () => new Response(null, { status: 404 }),
    );
  });
}
