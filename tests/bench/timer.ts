import { cpuUsage } from "node:process";
import { createTimer } from "../../src/timer/mod.ts";
import { median, report } from "./measure.ts";

const TICKS = 500;
const INTERVAL = 10;

/** The lateness of each tick, by an outside clock, and the share of a core used. */
async function measure(start) {
  const done = Promise.withResolvers();
  const lateness = [];
  const cpu = cpuUsage();
  const origin = performance.now();
  const stop = start((number) => {
    lateness.push(performance.now() - origin - number * INTERVAL);
    if (number >= TICKS) done.resolve();
  });
  await done.promise;
  stop();
  const { user, system } = cpuUsage(cpu);
  return {
    lateness,
    percent: (user + system) / 10 / (performance.now() - origin),
  };
}

const timer = createTimer({ interval: INTERVAL });
const ours = await measure((tick) => {
  timer.on(
    "tick",
    ({ elapsed, lateness }) =>
      tick(Math.round((elapsed - lateness) / INTERVAL)),
  );
  timer.start();
  return timer.dispose;
});
const peer = await measure((tick) => {
  let count = 0;
  const id = setInterval(() => tick(++count), INTERVAL);
  return () => clearInterval(id);
});

const beside = (value, unit) => `[setInterval ${value.toFixed(2)}${unit}]`;
report("timer, last of 500 ticks late by", ours.lateness.at(-1), " ms", {
  atMost: 3,
}, beside(peer.lateness.at(-1), " ms"));
report(
  "timer, median lateness",
  median(ours.lateness),
  " ms",
  { atMost: 2 },
  beside(median(peer.lateness), " ms"),
);
report(
  "timer, share of a core",
  ours.percent,
  "%",
  { atMost: 10 },
  beside(peer.percent, "%"),
);
