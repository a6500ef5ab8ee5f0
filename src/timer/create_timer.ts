import { steadyTime, SYSTEM_CLOCK } from "./clock.ts";
import { Courier, Listeners } from "./listeners.ts";
import { lengthOf, planOf } from "./plan.ts";
import { Run } from "./run.ts";
import { snapshotOf } from "./snapshot.ts";
import { millisecondsOf } from "./text.ts";
import type { Timer, TimerEvent, TimerOptions } from "./types.ts";

// Timeouts stand still while the machine sleeps, and overflow after 24 days.
// Waking each second deals with both.
const LONGEST_WAIT = 1000;
const DISPOSE: typeof Symbol.dispose = Symbol.dispose ??
  Symbol.for("Symbol.dispose");

/**
 * Makes an idle countdown or stopwatch. Its time comes from timestamps, so it
 * does not drift, and it holds a handle only while running.
 *
 * @example
 * ```ts
 * import { createTimer } from "@tickedoff/clock/timer";
 * import { assertEquals } from "@std/assert/equals";
 *
 * using tea = createTimer({ duration: "3m" });
 * tea.at({ remaining: "10s" }, () => console.log("Fetch a cup"));
 * tea.add("30s");
 * assertEquals(tea.read().text, "03:30");
 * tea.start();
 * ```
 *
 * @throws {TimeError} If a duration, format or zone cannot be read.
 */
export function createTimer(options: TimerOptions = {}): Timer {
  const plan = planOf(options);
  const { clock = SYSTEM_CLOCK, signal } = options;
  const time = plan.deadline === undefined
    ? steadyTime(clock)
    : () => clock.now();
  const courier = new Courier(options.onError);
  const subscribers = new Listeners<void>(courier);
  const events = {
    tick: new Listeners<TimerEvent>(courier),
    finish: new Listeners<TimerEvent>(courier),
    status: new Listeners<TimerEvent>(courier),
  };
  const snapshot = () =>
    snapshotOf(run, plan, options, clock.now(), courier.report);
  const poster = (listeners: Listeners<TimerEvent>) => (lateness = 0) =>
    listeners.post(() => Object.freeze({ ...snapshot(), lateness }));
  const run: Run = new Run(plan, {
    tick: poster(events.tick),
    finish: poster(events.finish),
    status: poster(events.status),
  }, time());
  let shown = snapshot();
  let cancelWake = () => {};
  let disposed = false;

  /** Catches up, makes a change, and only then lets listeners run. */
  function update(change?: (now: number) => void): void {
    if (disposed) return;
    const now = time();
    run.advance(now);
    change?.(now);
    run.advance(now);

    cancelWake();
    if (run.status === "running") {
      const wait = Math.min(LONGEST_WAIT, run.wait());
      cancelWake = clock.schedule(
        () => update(),
        Math.max(1, Math.floor(wait)),
      );
    }
    const next = snapshot();
    if (
      next.text !== shown.text || next.status !== shown.status ||
      next.run !== shown.run
    ) {
      shown = next;
      subscribers.post(() => {});
    }
    courier.deliver();
  }

  function add(amount: number): void {
    update(() => {
      const { elapsed, length } = run;
      if (plan.isStopwatch) run.seek(Math.max(0, elapsed + amount), length);
      else if (plan.overrun) run.seek(elapsed, length + amount);
      else run.seek(elapsed, Math.max(elapsed, length + amount));
    });
  }

  function set(value: number): void {
    update(() => {
      const { elapsed, length } = run;
      if (!plan.falls) {
        run.seek(plan.overrun ? value : Math.min(value, length), length);
      } else if (plan.deadline !== undefined) {
        run.seek(elapsed, elapsed + value);
      } else run.seek(Math.max(0, length - value), Math.max(length, value));
    });
  }

  function dispose(): void {
    if (disposed) return;
    disposed = true;
    courier.close();
    cancelWake();
    signal?.removeEventListener("abort", dispose);
    run.advance(time());
    run.pause();
    shown = snapshot();
  }

  if (signal?.aborted) dispose();
  else signal?.addEventListener("abort", dispose);

  return {
    start: () => update((now) => run.start(now)),
    pause: () => update(() => run.pause()),
    resume: () => update((now) => run.status === "paused" && run.start(now)),
    toggle: () =>
      update((now) => run.status === "running" ? run.pause() : run.start(now)),
    reset: () => update((now) => run.reset(now)),
    restart: () =>
      update((now) => {
        run.reset(now);
        run.start(now);
      }),
    add: (duration) => add(millisecondsOf(duration)),
    subtract: (duration) => add(-millisecondsOf(duration)),
    set: (duration) => set(lengthOf(duration)),
    on(event, listener, { skipWhileBusy } = {}) {
      if (Object.hasOwn(events, event)) {
        return events[event].add(listener, skipWhileBusy);
      }
      throw new TypeError(
        `The events are tick, finish and status, not "${event}"`,
      );
    },
    at(point, listener) {
      const fromEnd = "remaining" in point;
      if (fromEnd && plan.isStopwatch) {
        throw new TypeError("A stopwatch has no time remaining");
      }
      const offset = fromEnd
        ? millisecondsOf(point.remaining)
        : lengthOf(point.elapsed);
      const listeners = new Listeners<TimerEvent>(courier);
      const stopListening = listeners.add(listener);
      let remove = () => {};
      update(() =>
        remove = run.addCheckpoint({ offset, fromEnd, fire: poster(listeners) })
      );
      return () => {
        stopListening();
        remove();
      };
    },
    read() {
      update();
      return snapshot();
    },
    getSnapshot: () => shown,
    subscribe: (listener) => subscribers.add(listener),
    dispose,
    [DISPOSE]: dispose,
  };
}
