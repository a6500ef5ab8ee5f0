/** Where a timer gets its time. Tests replace it, and so never wait. */
export interface Clock {
  /** Epoch milliseconds. It runs on in sleep, but can be set. */
  now(): number;
  /** Milliseconds from any start. It cannot be set, but may stop in sleep. */
  monotonic(): number;
  /** Calls back after a delay, and returns a function that cancels that. */
  schedule(callback: () => void, delay: number): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  schedule(callback, delay) {
    // Runtimes fire about a millisecond late; waking early only costs a re-check.
    const timeout = setTimeout(callback, Math.max(1, delay - 1));
    return () => clearTimeout(timeout);
  },
};

// Less than this between the two clocks is rounding, not sleep.
const JITTER = 20;

/**
 * Time that never goes back and includes sleep: the monotonic clock, plus every
 * leap that the wall clock made ahead of it. Setting the wall clock forward
 * looks just like sleep, and so counts too.
 */
export function steadyTime(clock: Clock): () => number {
  let slept = 0;
  let lead = Infinity;
  return () => {
    const before = clock.monotonic();
    const wall = clock.now();
    const after = clock.monotonic();
    // Readings with a pause between them cannot be compared.
    if (after - before < JITTER / 2) {
      const leap = wall - after - lead;
      if (leap > JITTER) slept += leap;
      lead = wall - after;
    }
    return after + slept;
  };
}
