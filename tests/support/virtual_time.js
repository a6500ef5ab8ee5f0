// Preloaded into the program: time passes only in timeouts, and at once. What a
// timer prints then does not depend on how busy the machine is.
const start = Date.now();
const wait = setTimeout;
let passed = 0;

Date.now = () => start + passed;
performance.now = () => passed;
globalThis.setTimeout = (callback, delay) => {
  const due = passed + delay;
  return wait(() => {
    passed = Math.max(passed, due);
    callback();
  });
};
