// `deno task archives BINARIES OUTPUT` packs the files of a release. BINARIES has
// a folder for each platform, such as linux-x64, with the binary in it.
import { zipSync } from "npm:fflate@0.8.2";
import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import manifest from "../deno.json" with { type: "json" };

const ROOT = join(import.meta.dirname!, "..");
/** Each shell looks for its completions under a name of its own. */
const COMPLETIONS = {
  bash: "tickedoff.bash",
  zsh: "_tickedoff",
  fish: "tickedoff.fish",
};

function run(command: string, ...args: string[]): Uint8Array {
  const { success, stdout } = new Deno.Command(command, {
    args,
    stderr: "inherit",
  }).outputSync();
  if (!success) throw new Error(`${command} ${args.join(" ")} failed`);
  return stdout;
}

function fillFolder(
  folder: string,
  binaryFolder: string,
  binary: string,
): void {
  Deno.mkdirSync(join(folder, "completions"), { recursive: true });
  Deno.copyFileSync(join(binaryFolder, binary), join(folder, binary));
  // A workflow's artifacts lose their permissions.
  Deno.chmodSync(join(folder, binary), 0o755);
  for (const name of ["LICENSE", "NOTICE"]) {
    Deno.copyFileSync(join(ROOT, name), join(folder, name));
  }
  for (const [shell, name] of Object.entries(COMPLETIONS)) {
    Deno.writeFileSync(
      join(folder, "completions", name),
      run(Deno.execPath(), "run", "-q", `${ROOT}/cli.ts`, "completions", shell),
    );
  }
}

function zip(archive: string, parent: string, name: string): void {
  const files = readdirSync(join(parent, name), { recursive: true })
    .map((path) => `${name}/${path}`)
    .filter((path) => statSync(join(parent, path)).isFile())
    .map((path) => [path, Deno.readFileSync(join(parent, path))]);
  Deno.writeFileSync(archive, zipSync(Object.fromEntries(files)));
}

/** Returns the name of the archive. */
function pack(platform: string, binaries: string, output: string): string {
  const isWindows = platform.startsWith("windows");
  const name = `tickedoff-${manifest.version}-${platform}`;
  const archive = name + (isWindows ? ".zip" : ".tar.gz");
  const staging = Deno.makeTempDirSync();
  try {
    const binary = isWindows ? "tickedoff.exe" : "tickedoff";
    fillFolder(join(staging, name), join(binaries, platform), binary);
    if (isWindows) zip(join(output, archive), staging, name);
    else run("tar", "-czf", join(output, archive), "-C", staging, name);
  } finally {
    Deno.removeSync(staging, { recursive: true });
  }
  return archive;
}

if (Deno.args.length !== 2) {
  console.error("Usage: deno task archives BINARIES OUTPUT");
  Deno.exit(2);
}
const [binaries, output] = Deno.args.map((path) => resolve(path));
Deno.mkdirSync(output, { recursive: true });
const checksums = readdirSync(binaries).sort().map((platform) => {
  const archive = pack(platform, binaries, output);
  const bytes = Deno.readFileSync(join(output, archive));
  return `${createHash("sha256").update(bytes).digest("hex")}  ${archive}\n`;
});
Deno.writeTextFileSync(join(output, "SHA256SUMS"), checksums.join(""));
