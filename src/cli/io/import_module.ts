import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { BUILT_IN } from "../../../renderers/built_in.ts";
import { didYouMean, nearest } from "../../time/nearest.ts";
import { lacksReadAccess } from "../exit.ts";

function exists(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch (error) {
    if (lacksReadAccess(error)) throw error;
    return false;
  }
}

// With the scheme written out, publishing can tell that there is nothing in
// these imports for it to rewrite.
function importUrl(url: string): Promise<unknown> {
  const rest = url.replace(/^(file:\/\/|\w+:\/?)/, "");
  if (url.startsWith("jsr:")) return import(`jsr:/${rest}`);
  if (url.startsWith("npm:")) return import(`npm:/${rest}`);
  return import(`file://${rest}`);
}

async function importFile(path: string): Promise<unknown> {
  if (!exists(path)) throw new Error("no such file");
  try {
    return await importUrl(pathToFileURL(path).href);
  } catch (error) {
    // Deno takes a .js file for an ES module, but it may be CommonJS.
    const isCommonJs = error instanceof ReferenceError &&
      /^(module|exports|require) is not defined/.test(error.message);
    if (!isCommonJs) throw error;
    const module = { exports: {} };
    new Function("module", "exports", "require", Deno.readTextFileSync(path))(
      module,
      module.exports,
      createRequire(path),
    );
    return module.exports;
  }
}

/** The file that a package's `exports` offer to `import`. */
function importTarget(exports: unknown): string | undefined {
  if (typeof exports === "string") return exports;
  const conditions = exports as Record<string, unknown> | undefined;
  return conditions &&
    importTarget(conditions["."] ?? conditions.import ?? conditions.default);
}

function findInNodeModules(spec: string): string | undefined {
  const name = /^(@[^/]+\/)?[^/]+/.exec(spec)![0];
  for (let folder = Deno.cwd();; folder = dirname(folder)) {
    const manifest = join(folder, "node_modules", name, "package.json");
    if (exists(manifest)) {
      const target = spec === name &&
        importTarget(JSON.parse(Deno.readTextFileSync(manifest)).exports);
      return target
        ? join(dirname(manifest), target)
        : createRequire(join(folder, "package.json")).resolve(spec);
    }
    if (folder === dirname(folder)) return undefined;
  }
}

/** The specifier that the project's import map gives a name, if any. */
function findInImportMap(spec: string): string | undefined {
  try {
    const { resolve: resolveSpecifier } = import.meta;
    const resolved = resolveSpecifier(spec);
    return /^(file|jsr|npm):/.test(resolved) ? resolved : undefined;
  } catch {
    return undefined;
  }
}

async function importBareName(spec: string): Promise<unknown> {
  let denied = false;
  try {
    const installed = exists(resolve(spec))
      ? resolve(spec)
      : findInNodeModules(spec);
    if (installed) return await importFile(installed);
  } catch (error) {
    if (!lacksReadAccess(error)) throw error;
    denied = true;
  }
  const mapped = findInImportMap(spec);
  if (mapped) return await importUrl(mapped);
  throw new Error(
    (denied
      ? "it is not built in, and finding a file or package needs --allow-read"
      : "no such built-in, file or installed package") +
      didYouMean(nearest(spec, BUILT_IN.keys())),
  );
}

/** Imports what the user named. Only `jsr:` and `npm:` ever download. */
export async function importModule(spec: string): Promise<unknown> {
  if (/^\.\.?[\\/]/.test(spec) || isAbsolute(spec)) {
    return await importFile(resolve(spec));
  }
  if (spec.startsWith("file:")) return await importFile(fileURLToPath(spec));
  if (/^(jsr|npm):/.test(spec)) return await importUrl(spec);
  if (/^[a-z][a-z\d+.-]+:/i.test(spec)) {
    throw new Error("only file:, jsr: and npm: specifiers are loaded");
  }
  return await importBareName(spec);
}
