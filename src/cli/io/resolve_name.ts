// Finds a bare name in the user's project. go.sh, `deno install` and the binary
// each bring a configuration of their own, so Deno does not look there.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { lacksReadAccess } from "../exit.ts";

type Table = Record<string, unknown>;

const CONDITIONS = ["deno", "node", "import", "default"];
// Strings are matched too, so that the "//" of a URL is left alone.
const JSONC_EXTRAS = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;

export function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch (error) {
    if (lacksReadAccess(error)) throw error;
    return false;
  }
}

function findAbove(folder: string, ...names: string[]): string | undefined {
  const found = names.map((name) => join(folder, name)).find(isFile);
  if (found || folder === dirname(folder)) return found;
  return findAbove(dirname(folder), ...names);
}

function readJson(path: string): Table {
  const text = Deno.readTextFileSync(path).replace(JSONC_EXTRAS, "$1");
  return JSON.parse(text.replace(/,(?=\s*[}\]])/g, ""));
}

function underConditions(target: unknown): string | undefined {
  if (typeof target === "string") return target;
  return Object.entries(target ?? {})
    .filter(([key]) => Array.isArray(target) || CONDITIONS.includes(key))
    .map(([, value]) => underConditions(value)).find(Boolean);
}

/**
 * Returns the file that a package's `exports` give for an import of a subpath.
 */
function exported(exports: unknown, subpath: string): string | undefined {
  const keys = Object.keys(exports ?? {});
  const table = keys[0]?.startsWith(".") ? exports as Table : { ".": exports };
  if (subpath in table) return underConditions(table[subpath]);
  for (const key of keys.toSorted((a, b) => b.length - a.length)) {
    const [head, tail] = key.split("*");
    if (
      tail !== undefined && subpath.startsWith(head) && subpath.endsWith(tail)
    ) {
      const star = subpath.slice(head.length, subpath.length - tail.length);
      return underConditions(table[key])?.replaceAll("*", star);
    }
  }
}

/** Returns the URL of a module in an installed package. */
export function findInstalled(
  spec: string,
  folder: string,
): string | undefined {
  const name = /^(@[^/]+\/)?[^/]*/.exec(spec)![0];
  const manifest = findAbove(folder, `node_modules/${name}/package.json`);
  if (!manifest) return undefined;
  const subpath = `.${spec.slice(name.length)}`;
  const target = exported(readJson(manifest).exports, subpath);
  const path = target
    ? join(dirname(manifest), target)
    : createRequire(join(folder, "package.json")).resolve(spec);
  // pnpm keeps a package's dependencies beside its real folder.
  return pathToFileURL(Deno.realPathSync(path)).href;
}

/** Returns the specifier that the nearest deno.json maps a name to. */
export function findMapped(spec: string, folder: string): string | undefined {
  let path = findAbove(folder, "deno.json", "deno.jsonc");
  if (!path) return undefined;
  const { importMap } = readJson(path);
  if (typeof importMap === "string") path = join(dirname(path), importMap);
  const imports = (readJson(path).imports ?? {}) as Record<string, string>;
  const key = Object.keys(imports).sort((a, b) => b.length - a.length)
    .find((key) => `${spec}/`.startsWith(key.replace(/\/?$/, "/")));
  return key &&
    new URL(imports[key] + spec.slice(key.length), pathToFileURL(path)).href;
}

/** Whether a JavaScript file is CommonJS, by its name or its package. */
export function isCommonJs(path: string): boolean {
  if (!path.endsWith(".js")) return /\.(cjs|json)$/.test(path);
  const manifest = findAbove(dirname(path), "package.json");
  if (manifest && readJson(manifest).type === "module") return false;
  return !/^\s*(import\s*[\w{*"']|export\s)/m.test(Deno.readTextFileSync(path));
}
