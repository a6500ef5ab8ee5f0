// Runs inside the unpacked tarball, where there is no Deno and no Temporal.
import { equal } from "node:assert/strict";
import { readdirSync } from "node:fs";
import { clockFace } from "./mod.js";
import { formatTime, parseTime } from "./src/time/mod.js";
import { createTimer, formatDuration } from "./src/timer/mod.js";

delete globalThis.Temporal;

for (const name of readdirSync(new URL("renderers", import.meta.url))) {
  if (!/^(?!types)[a-z]+\.js$/.test(name)) continue;
  const { default: renderer } = await import(`./renderers/${name}`);
  equal(typeof clockFace("21:35", renderer), "string");
}
for (
  const text of ["下午3:52", "8 minutes to 4 pm", "14:52 + 1h", "3:52 PM EST"]
) {
  equal(formatTime(parseTime(text)), "15:52");
}
equal(
  formatDuration("45d", "calendar", { locale: "en", now: 0, timeZone: "UTC" }),
  "1 month, 14 days",
);

const timer = createTimer({ duration: 20 });
timer.on("finish", () => console.log(clockFace("21:35")));
timer.start();
