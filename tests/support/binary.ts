import { copyPackage, ROOT, succeed } from "./run.ts";

/**
 * Compiles the clock, or another program in its place, to `tickedoff` in a new
 * folder. Gives the version of the runtime in it.
 */
export async function buildBinary(cwd, program) {
  copyPackage(cwd);
  if (program !== undefined) Deno.writeTextFileSync(`${cwd}/cli.ts`, program);
  // go.sh points JSR_URL at a folder only when it is offline.
  if (Deno.env.get("JSR_URL")?.startsWith("file:")) {
    await succeed([`${ROOT}tests/offline/compile.sh`], { cwd });
    return "2.7.11";
  }
  await succeed([Deno.execPath(), "task", "compile"], { cwd });
  return Deno.version.deno;
}
