import { formatTime } from "../../time/format/format.ts";
import { DAY, SECOND } from "../../time/time.ts";
import { wallClock } from "../../time/zone/wall_clock.ts";
import { createTimer } from "../../timer/create_timer.ts";
import { formatDuration } from "../../timer/text.ts";
import type { Timer, TimerOptions } from "../../timer/types.ts";
import { DONE, INCOMPLETE } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { warn } from "../io/output.ts";
import {
  ring,
  timerOptions,
  timerScreen,
  type TimerView,
} from "./timer_screen.ts";

/** Runs countdowns one after another, `repeat` times over. */
export async function countDown(
  steps: readonly TimerOptions[],
  repeat: number,
  flags: Flags,
): Promise<number> {
  const shared = timerOptions(flags);
  const count = steps.length * repeat;
  const isDeadline = steps[0].until !== undefined;
  const create = (index: number) => {
    const step = steps[index % steps.length];
    return createTimer({
      ...step,
      ...shared,
      format: shared.format ?? step.format,
    });
  };
  let index = 0;
  let timer: Timer = create(index);

  const view: TimerView = {
    timer: () => timer,
    status() {
      const { remaining } = timer.read();
      const end = wallClock(
        Math.round((Date.now() + remaining) / SECOND) * SECOND,
        shared.timeZone,
      );
      const pattern = remaining < DAY ? "HH:mm:ss" : "EEE d MMM y, HH:mm";
      return `ends ${formatTime(end, pattern, shared)}` +
        (count > 1 ? `   ${index + 1} of ${count}` : "");
    },
    keys: {
      // A deadline comes whether one pauses or not.
      ...!isDeadline && { " ": ["space pause", () => timer.toggle()] },
      r: ["r restart", () => timer.restart()],
      q: ["q quit", () => screen.close(INCOMPLETE)],
    },
  };
  const screen = timerScreen(view, flags);

  function begin(behind: number): void {
    const current = timer;
    current.subscribe(() => screen.redraw());
    current.on("finish", ({ lateness }) => {
      screen.redraw();
      current.dispose();
      // What the last step overran comes off the next, so that none drifts.
      let carried = lateness;
      while (++index < count) {
        const { remaining } = (timer = create(index)).read();
        if (carried < remaining) break;
        carried -= remaining;
      }
      if (index < count) begin(carried);
      else screen.close(DONE);
      ring(flags);
    });
    if (behind > 0) current.set(current.read().remaining - behind);
    current.start();
  }

  try {
    begin(0);
    const code = await screen.closed;
    if (code !== DONE && !flags.quiet) {
      const left = Math.ceil(timer.read().remaining / SECOND) * SECOND;
      const step = count > 1 ? ` in step ${index + 1} of ${count}` : "";
      warn(`stopped with ${formatDuration(left)} left${step}`);
    }
    return code;
  } finally {
    timer.dispose();
  }
}
