export function fakeClock(start = Date.UTC(2026, 0, 1)) {
  let monotonic = 0;
  let lead = start;
  const pending = new Set();
  const clock = {
    pending,
    now: () => monotonic + lead,
    monotonic: () => monotonic,
    schedule(callback, delay) {
      if (delay >= 2 ** 31) {
        throw new RangeError("A real timeout would overflow");
      }
      const job = { callback, due: monotonic + delay };
      pending.add(job);
      return () => pending.delete(job);
    },
    /** Time passes, and callbacks run when they are due. */
    pass(milliseconds) {
      const end = monotonic + milliseconds;
      for (let job; (job = [...pending].find(({ due }) => due <= end));) {
        pending.delete(job);
        monotonic = Math.max(monotonic, job.due);
        job.callback();
      }
      monotonic = end;
    },
    /** Time passes while the thread is blocked. */
    stall(milliseconds) {
      monotonic += milliseconds;
      clock.pass(0);
    },
    /** Only the wall clock moves: forward in sleep, or back by hand. */
    leap(milliseconds) {
      lead += milliseconds;
    },
  };
  return clock;
}
