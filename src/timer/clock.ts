/** Where a timer gets its time. Tests replace it, and so never wait. */
export interface Clock {
  /**
   * Returns epoch milliseconds. This clock keeps running while the machine
   * sleeps, but it can be set.
   */
  now(): number;
  /**
   * Returns milliseconds from an arbitrary start. This clock cannot be set, but
   * may stop while the machine sleeps.
   */
  monotonic(): number;
  /** Calls back after a delay, and returns a function that cancels that. */
  schedule(callback: () => void, delay: number): () => void;
}

export const SYSTEM_CLOCK: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  schedule(callback, delay) {
    // Runtimes fire about a millisecond late, and waking early only causes
    // another check.
    const timeout = setTimeout(callback, Math.max(1, delay - 1));
    return () => clearTimeout(timeout);
  },
};

// A smaller difference between the two clocks is rounding, not sleep.
const JITTER = 20;

/**
 * Returns a clock that never goes back and includes sleep. It is the monotonic
 * clock, plus each jump by which the system clock got ahead of it. Setting the
 * system clock forward looks the same as sleep, so it counts too.
 */
export function steadyTime(clock: Clock): () => number {
  let slept = 0;
  let lead = Infinity;
  return () => {
    const before = clock.monotonic();
    const wall = clock.now();
    const after = clock.monotonic();
    // If the process was paused between the two readings, they cannot be
    // compared.
    if (after - before < JITTER / 2) {
      const leap = wall - after - lead;
      if (leap > JITTER) slept += leap;
      lead = wall - after;
    }
    return after + slept;
  };
}
