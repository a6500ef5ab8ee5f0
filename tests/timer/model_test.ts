import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { createTimer } from "../../src/timer/mod.ts";
import { fakeClock } from "../support/fake_clock.ts";
import { fc, forAll } from "../support/property.ts";

/** A countdown the slow way, one millisecond at a time. */
function model(duration, runs, points) {
  const self = { status: "idle", log: [], runLength: duration };
  const place = (point) => point.elapsed ?? self.length - point.remaining;
  const begin = (run) => {
    Object.assign(self, { run, elapsed: 0, length: self.runLength });
    self.armed = points.map((point) => place(point) >= 0);
  };
  const check = () => {
    points.map((point, i) => [place(point), i]).sort(([a], [b]) => a - b)
      .forEach(([at, i]) => {
        if (!self.armed[i] || at > self.elapsed) return;
        self.armed[i] = false;
        self.log.push(`point ${i} ${self.run}`);
      });
    if (self.elapsed < self.length) return;
    self.log.push(`finish ${self.run}`);
    if (self.run === runs) self.status = "finished";
    else {
      begin(self.run + 1);
      check();
    }
  };
  const seek = (elapsed, length, { silent } = {}) => {
    const isRewound = elapsed === 0 && self.elapsed > 0;
    Object.assign(self, { elapsed, length });
    points.forEach((point, i) => {
      if (silent && place(point) < elapsed) self.armed[i] = false;
      if (place(point) > elapsed || (isRewound && place(point) === 0)) {
        self.armed[i] = true;
      }
    });
    if (self.status === "finished") {
      self.status = elapsed < length ? "paused" : "finished";
    } else if (self.status === "running" || elapsed >= length) check();
  };
  begin(1);
  return Object.assign(self, {
    start() {
      if (self.status === "finished") return;
      self.status = "running";
      check();
    },
    pause: () => self.status === "running" && (self.status = "paused"),
    resume: () => self.status === "paused" && self.start(),
    toggle: () => self.status === "running" ? self.pause() : self.start(),
    reset: () => (self.runLength = duration, begin(1), self.status = "idle"),
    restart: () => (self.reset(), self.start()),
    add: (n, how) => seek(self.elapsed, self.length + n, how),
    subtract: (n, how) =>
      seek(self.elapsed, Math.max(self.elapsed, self.length - n), how),
    set(n, how) {
      if (self.status !== "idle") {
        return seek(
          Math.max(0, self.length - n),
          Math.max(self.length, n),
          how,
        );
      }
      self.runLength = n;
      begin(self.run);
      self.runLength ||= 1;
    },
    pass(n) {
      for (let i = 0; i < n && self.status === "running"; i++) {
        self.elapsed++;
        check();
      }
    },
  });
}

Deno.test("property: any controls, stalls and sleeps agree with a model", () => {
  const amount = fc.nat(300);
  const action = fc.constantFrom(
    ...[
      "start",
      "start",
      "pause",
      "resume",
      "toggle",
      "reset",
      "restart",
      "add",
      "subtract",
      "set",
    ],
    ...["pass", "pass", "stall", "stall", "sleep", "setBack"],
  );
  forAll([
    fc.integer({ min: 1, max: 300 }),
    fc.integer({ min: 1, max: 4 }),
    fc.array(
      fc.oneof(
        fc.record({ elapsed: amount }),
        fc.record({ remaining: amount }),
      ),
      { maxLength: 4 },
    ),
    fc.array(fc.tuple(action, amount, fc.boolean()), {
      maxLength: 40,
      size: "max",
    }),
  ], (duration, loop, points, steps) => {
    const clock = fakeClock();
    const timer = createTimer({ duration, loop, clock });
    const expected = model(duration, loop, points);
    const log = [];
    points.forEach((point, i) =>
      timer.at(point, ({ run }) => log.push(`point ${i} ${run}`))
    );
    timer.on("finish", ({ run }) => log.push(`finish ${run}`));
    for (const [action, n, silent] of steps) {
      if (action === "setBack") clock.leap(-n);
      else if (action === "sleep") clock.leap(n + 21), expected.pass(n + 21);
      else if (action in clock) clock[action](n), expected.pass(n);
      else timer[action](n, { silent }), expected[action](n, { silent });
      // Passing time must deliver by itself, before anything reads the timer.
      if (action !== "sleep") assertEquals(log, expected.log);
      const { status, elapsed, remaining, run } = timer.read();
      assertEquals(
        [status, elapsed, elapsed + remaining, run],
        [expected.status, expected.elapsed, expected.length, expected.run],
      );
      assertEquals(clock.pending.size, status === "running" ? 1 : 0);
    }
  }, 1500);
});

Deno.test("property: a deadline is always current, and a snooze counts from now", () => {
  const step = fc.tuple(
    fc.constantFrom("pass", "pass", "start", "add"),
    fc.integer({ min: 1, max: 3000 }),
  );
  forAll(
    [fc.integer({ min: 1, max: 5000 }), fc.array(step)],
    (ahead, steps) => {
      const clock = fakeClock();
      let deadline = clock.now() + ahead;
      const timer = createTimer({
        until: new Date(deadline).toISOString(),
        clock,
      });
      for (const [action, n] of steps) {
        if (action === "add") deadline = Math.max(deadline, clock.now()) + n;
        (action === "pass" ? clock : timer)[action](n);
        timer.resume();
        assertEquals(
          timer.read().remaining,
          Math.max(0, deadline - clock.now()),
        );
      }
    },
  );
});

Deno.test("property: after any stall, few events account for every run", () => {
  forAll([
    fc.integer({ min: 1, max: 50 }),
    fc.constantFrom(true, 3, 5000),
    fc.oneof(fc.nat(9000), fc.nat(3e7)),
  ], (duration, loop, stall) => {
    const clock = fakeClock();
    const timer = createTimer({ duration, loop, clock });
    const told = [];
    timer.on("finish", ({ missed }) => told.push(1 + missed));
    timer.start();
    clock.stall(stall);
    assertEquals(
      told.reduce((a, b) => a + b, 0),
      Math.min(Math.floor(stall / duration), loop === true ? Infinity : loop),
    );
    assert(told.length <= 101);
  });
});

Deno.test("property: a format gets milliseconds if it reads them, and else whole seconds", () => {
  forAll([fc.nat(199)], (steps) => {
    const clock = fakeClock();
    const formats = [
      ({ parts }) => `${parts.seconds}.${Math.floor(parts.milliseconds / 100)}`,
      ({ parts }) => `${parts.seconds}`,
    ];
    const timers = formats.map((format) =>
      createTimer({ duration: "10s", format, clock })
    );
    for (const timer of timers) timer.start();
    for (let i = 0; i < steps; i++) clock.stall(50);
    const left = 10_000 - 50 * steps;
    assertEquals(timers.map((timer) => timer.getSnapshot().text), [
      (Math.floor(left / 100) / 10).toFixed(1),
      `${Math.ceil(left / 1000)}`,
    ]);
  }, 50);
});
