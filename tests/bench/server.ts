// Needs wrk. Both servers listen on loopback only.
import { readUntil, ROOT, scratch, spawn, succeed } from "../support/run.ts";
import { median, report } from "./measure.ts";

using folder = scratch({
  "bare.ts": 'export default { fetch: () => new Response("21:35") };',
});

async function requestsPerSecond(module, path) {
  const child = spawn([
    Deno.execPath(),
    "serve",
    "--host=127.0.0.1",
    "--port=0",
    module,
  ]);
  try {
    const [origin] = /http:\/\/127\.0\.0\.1:\d+/.exec(
      await readUntil(child.stderr, "/\n"),
    );
    const load = (time) =>
      succeed([
        "wrk",
        "-t1",
        "-c32",
        `-d${time}`,
        "-HAccept: */*",
        origin + path,
      ]);
    await load("1s");
    const { out } = await load("2s");
    if (out.includes("Non-2xx")) throw new Error(out);
    return Number(/Requests\/sec:\s*([\d.]+)/.exec(out)[1]);
  } finally {
    child.kill();
    await child.status;
  }
}

for (const path of ["/21:35", "/now?tz=tokyo"]) {
  const [ours, bare] = [[], []];
  for (let round = 0; round < 5; round++) {
    ours.push(await requestsPerSecond(`${ROOT}src/server/mod.ts`, path));
    bare.push(await requestsPerSecond(`${folder.path}/bare.ts`, path));
  }
  report(
    `GET ${path}, share of a bare server`,
    100 * median(ours) / median(bare),
    "%",
    { atLeast: 70 },
    `[${median(ours).toFixed()} against ${median(bare).toFixed()} a second]`,
  );
}
