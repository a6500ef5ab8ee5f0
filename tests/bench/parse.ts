import * as chrono from "npm:chrono-node@2.10.3";
import parseTimeToMs from "npm:parse-time-to-ms@1.0.0";
import { formatTime, fromMilliseconds, parseTime } from "../../src/time/mod.ts";
import { race, report, versus } from "./measure.ts";

const times = Array.from(
  { length: 1440 },
  (_, i) => fromMilliseconds(i * 60_000),
);
const plain = times.map((time) => formatTime(time));
const FORMS = ["H:mm", "h:mm a", "ha", "HH:mm:ss", "h.mm a", "'at' h:mma"]
  .concat(
    "h 'o''clock'",
    "h B",
    "'noon'",
    "yyyy-MM-dd HH:mm",
    "hmma",
    "H'h'mm",
    "'half past' h",
    "h : mm a",
    "HH:mm 'Uhr'",
  );
const typed = times.map((time, i) => formatTime(time, FORMS[i % FORMS.length]));

async function compare(name, texts, repeats, peerParse, atLeast) {
  // Results are kept, so that the compiler cannot drop the work.
  const job = (parse) => () => {
    for (let i = 0; i < repeats; i++) {
      globalThis.kept = texts.map((text) => parse(text));
    }
  };
  const [ours, peer] = await race(9, job(parseTime), job(peerParse));
  report(name, peer / ours, "x", { atLeast }, versus(ours, peer));
}

await compare(
  "hh:mm, faster than parse-time-to-ms",
  plain,
  200,
  parseTimeToMs,
  2,
);
await compare(
  "typed forms, faster than chrono-node",
  typed,
  10,
  chrono.parseDate,
  10,
);

// The worst inputs for backtracking, up to the length that is refused unread.
const refuseAll = (length) => {
  const texts = ["1", " ", "1:", "a ", "+1h", ",", "("].map((s) =>
    `${s.repeat(length)}!`
  );
  return () =>
    texts.forEach((text) => {
      try {
        parseTime(text);
      } catch { /* every one is refused */ }
    });
};
const [long, short] = await race(9, refuseAll(80), refuseAll(8));
report("ten times the text, time to refuse it", long / short, "x", {
  atMost: 10,
});
