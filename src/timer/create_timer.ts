import { steadyTime, SYSTEM_CLOCK } from "./clock.ts";
import { Courier, Listeners } from "./listeners.ts";
import { FINE_INTERVAL, lengthOf, planOf } from "./plan.ts";
import { Run } from "./run.ts";
import { Snapshots } from "./snapshot.ts";
import { millisecondsOf } from "./text.ts";
import type { SeekOptions, Timer, TimerEvent, TimerOptions } from "./types.ts";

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
  if (
    plan.isStopwatch && "until" in options &&
    !("duration" in options || "from" in options)
  ) {
    courier.report(
      new TypeError(
        "until is undefined, so this timer is a stopwatch and never finishes",
      ),
    );
  }
  const snapshots = new Snapshots(plan, options, courier.report);
  const snapshot = () => snapshots.of(run, clock.now());
  const poster =
    (listeners: Listeners<TimerEvent>) => (lateness = 0, missed = 0) =>
      listeners.post(() => Object.freeze({ ...snapshot(), lateness, missed }));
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

    const next = snapshot();
    cancelWake();
    if (run.status === "running") {
      const isFine = snapshots.resolution < plan.resolution &&
        options.interval === undefined;
      const wait = Math.min(isFine ? FINE_INTERVAL : LONGEST_WAIT, run.wait());
      cancelWake = clock.schedule(
        () => update(),
        Math.max(1, Math.floor(wait)),
      );
    }
    if (
      next.text !== shown.text || next.status !== shown.status ||
      next.run !== shown.run
    ) {
      shown = next;
      subscribers.post(() => {});
    }
    courier.deliver();
  }

  function add(amount: number, { silent }: SeekOptions = {}): void {
    update((now) => {
      if (plan.deadline !== undefined) run.snooze(now);
      const { elapsed, length } = run;
      if (plan.isStopwatch) {
        run.seek(Math.max(0, elapsed + amount), length, silent);
      } else if (plan.overrun) run.seek(elapsed, length + amount, silent);
      else {run.seek(
          elapsed,
          Math.max(elapsed, Math.max(elapsed, length) + amount),
          silent,
        );}
    });
  }

  function set(value: number, { silent }: SeekOptions = {}): void {
    update((now) => {
      const { elapsed, length } = run;
      if (!plan.falls) {
        run.seek(
          plan.overrun ? value : Math.min(value, length),
          length,
          silent,
        );
      } else if (run.status === "idle") run.resize(value, now);
      else if (plan.deadline !== undefined) {
        run.snooze(now);
        run.seek(elapsed, elapsed + value, silent);
      } else {run.seek(
          Math.max(0, length - value),
          Math.max(length, value),
          silent,
        );}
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
    add: (duration, how) => add(millisecondsOf(duration), how),
    subtract: (duration, how) => add(-millisecondsOf(duration), how),
    set: (duration, how) => set(lengthOf(duration), how),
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
