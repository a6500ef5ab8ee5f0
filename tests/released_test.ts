// released.json only ever grows: programs have been written against all of it.
import { assertEquals } from "@std/assert/equals";
import manifest from "../deno.json" with { type: "json" };
import released from "./released.json" with { type: "json" };
import { ROOT, succeed, tickedoff } from "./support/run.ts";

const missing = (wanted, present) =>
  wanted.split(" ").filter((name) => name && !present.includes(name));

Deno.test("every released value and type is still exported", async () => {
  const paths = Object.keys(released.exports).map((entry) =>
    manifest.exports[entry]
  );
  const { out } = await succeed([Deno.execPath(), "doc", "--json", ...paths], {
    cwd: ROOT,
  });
  const modules = Object.entries(JSON.parse(out).nodes);
  Object.values(released.exports).forEach((names, i) => {
    const [, { symbols }] = modules.find(([url]) =>
      new URL(`../${paths[i]}`, import.meta.url).href === url
    );
    const exported = symbols.filter(({ declarations }) =>
      declarations.some(({ declarationKind }) => declarationKind !== "private")
    );
    assertEquals(
      missing(names, exported.map(({ name }) => name)),
      [],
      paths[i],
    );
  });
});

Deno.test("every command still takes its released flags", async () => {
  for (const [command, flags] of Object.entries(released.flags)) {
    const { out } = await tickedoff(`${command} --help`);
    const section = /^Flags:[^]*?\n\n/m.exec(out)[0];
    const listed = section.match(/(?<=^ +(?:-\w, )?)--?[\w-]+/gm);
    assertEquals(missing(flags, listed), [], command);
  }
});
