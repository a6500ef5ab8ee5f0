import { createTimer } from "../../../src/timer/mod.ts";

// Shared memory is the one thing that a blocked page can see change.
self.onmessage = ({ data: { checkpoints, fired, isBlocked } }) => {
  const timer = createTimer({ duration: "1h" });
  let count = 0;
  for (const elapsed of checkpoints) {
    timer.at({ elapsed }, () => Atomics.store(fired, count++, elapsed));
  }
  self.postMessage("ready");
  Atomics.wait(isBlocked, 0, 0);
  timer.start();
};
