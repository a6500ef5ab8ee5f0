// These tests run only when TICKEDOFF_BIN names a compiled binary.
import { assertEquals } from "@std/assert/equals";
import { assertStringIncludes } from "@std/assert/string-includes";
import { readdirSync } from "node:fs";
import manifest from "../../deno.json" with { type: "json" };
import {
  BINARY,
  decode,
  lacks,
  ROOT,
  scratch,
  succeed,
} from "../support/run.ts";

Deno.test("the binary starts with an empty environment", {
  ignore: !BINARY || Deno.build.os === "windows",
}, async () => {
  const { stdout, stderr } = await new Deno.Command(BINARY, {
    args: ["21:35", "-r", "digital"],
    clearEnv: true,
  }).output();
  assertEquals([decode(stdout), decode(stderr)], ["21:35\n", ""]);
});

Deno.test(
  "a release has the binary, licences and completions for each platform",
  {
    ignore: !BINARY || Deno.build.os !== "linux" || lacks("python3"),
  },
  async () => {
    using folder = scratch({
      "in/linux-x64/tickedoff": Deno.readFileSync(BINARY),
      "in/windows-x64/tickedoff.exe": "Only Linux can be compiled for here.",
    });
    const cwd = `${folder.path}/out`;
    await succeed([
      Deno.execPath(),
      "task",
      "archives",
      `${folder.path}/in`,
      cwd,
    ], { cwd: ROOT });
    const [linux, windows] = ["linux-x64", "windows-x64"].map((platform) =>
      `tickedoff-${manifest.version}-${platform}`
    );
    assertEquals(
      (await succeed(["sha256sum", "--check", "SHA256SUMS"], { cwd })).out,
      `${linux}.tar.gz: OK\n${windows}.zip: OK\n`,
    );

    await succeed(["tar", "xzf", `${linux}.tar.gz`], { cwd });
    await succeed(["python3", "-m", "zipfile", "-e", `${windows}.zip`, "."], {
      cwd,
    });
    for (const [name, suffix] of [[linux, ""], [windows, ".exe"]]) {
      assertEquals(readdirSync(`${cwd}/${name}`, { recursive: true }).sort(), [
        "LICENSE",
        "NOTICE",
        "completions",
        "completions/_tickedoff",
        "completions/tickedoff.bash",
        "completions/tickedoff.fish",
        `tickedoff${suffix}`,
      ]);
    }
    const { out } = await succeed([
      `${cwd}/${linux}/tickedoff`,
      "completions",
      "zsh",
    ]);
    assertStringIncludes(out, "#compdef tickedoff");
    assertEquals(
      Deno.readTextFileSync(`${cwd}/${linux}/completions/_tickedoff`),
      out,
    );
  },
);
