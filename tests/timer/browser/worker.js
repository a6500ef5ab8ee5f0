import { createTimer } from "../../../src/timer/mod.ts";

self.onmessage = ({ data: checkpoints }) => {
  const timer = createTimer({ duration: checkpoints.at(-1) });
  for (const elapsed of checkpoints) {
    timer.at(
      { elapsed },
      () => self.postMessage({ elapsed, firedAt: Date.now() }),
    );
  }
  timer.start();
  self.postMessage({ started: true });
};
