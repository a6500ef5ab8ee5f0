import { formatCompactDuration } from "../../../time/duration/duration.ts";
import { formatMoment } from "../../../time/format/format.ts";
import { escapeControls } from "../../../time/quote.ts";
import { DAY, SECOND } from "../../../time/time.ts";
import { momentAt } from "../../../time/zone/wall_clock.ts";
import { createTimer } from "../../../timer/create_timer.ts";
import { formatDuration } from "../../../timer/format.ts";
import type { Timer } from "../../../timer/types.ts";
import type { FlagValues } from "../../command.ts";
import { DONE, INCOMPLETE } from "../../exit.ts";
import { warn } from "../../io/output.ts";
import { BELL } from "../../terminal/ansi.ts";
import { resumeCommand } from "./resume.ts";
import {
  hasLargeDigits,
  printToTerminal,
  TIMER_FLAGS,
  timerOptions,
  timerScreen,
  type TimerView,
} from "./screen.ts";
import { formatSteps, type TimerStep } from "./steps.ts";

export const COUNTDOWN_FLAGS = {
  overtime: { help: "at zero, flash, ring and count on until a key" },
  ...TIMER_FLAGS,
};

type CountdownFlags = FlagValues<typeof COUNTDOWN_FLAGS>;

const BELL_INTERVAL = 10 * SECOND;

/**
 * Whether a deadline is so far away that it is better shown in months and days.
 */
function isFar({ until }: TimerStep): boolean {
  return typeof until === "number" && until - Date.now() > 2 * DAY;
}

function stepText({ name, duration }: TimerStep): string {
  return [name, duration !== undefined && formatCompactDuration(duration)]
    .filter(Boolean)
    .join(": ");
}

/**
 * Returns the arguments that resume a timer: the rest of this round, and then
 * the remaining rounds.
 */
function resumeSteps(
  steps: readonly TimerStep[],
  repeat: number,
  index: number,
  left: number,
  flags: CountdownFlags,
): string {
  const [step, ...rest] = steps.slice(index % steps.length);
  if (step.until !== undefined) {
    return resumeCommand([
      "until",
      new Date(step.until as number).toISOString(),
      ...step.name ? [`--label=${step.name}`] : [],
    ], flags);
  }
  const rounds = repeat - 1 - Math.floor(index / steps.length);
  const now = resumeCommand([
    "timer",
    ...formatSteps([{ ...step, duration: left }, ...rest]),
  ], { ...flags, overtime: flags.overtime && rounds === 0 });
  return rounds === 0 ? now : `${now} && ${
    resumeCommand([
      "timer",
      ...formatSteps(steps),
      ...rounds > 1 ? ["--repeat", `${rounds}`] : [],
    ], flags)
  }`;
}

/** Runs the steps one after another, `repeat` times. */
export async function countDown(
  steps: readonly TimerStep[],
  repeat: number,
  flags: CountdownFlags,
): Promise<number> {
  const shared = timerOptions(flags, true);
  const count = steps.length * repeat;
  const stepAt = (index: number) => steps[index % steps.length];
  const clockAt = (epoch: number, pattern: string) =>
    formatMoment(momentAt(epoch, shared.timeZone!), pattern, shared);
  const create = (index: number) => {
    const { duration, until } = stepAt(index);
    const isInWords = isFar(stepAt(index)) && !hasLargeDigits(flags);
    return createTimer({
      duration,
      until,
      ...shared,
      format: shared.format ?? (isInWords ? "calendar" : "auto"),
      overrun: flags.overtime && index === count - 1,
    });
  };
  let index = 0;
  let timer: Timer = create(index);
  let doneAt = NaN;

  const view: TimerView = {
    timer: () => timer,
    label: () => stepAt(Math.min(index, count - 1)).name,
    status() {
      const { remaining } = timer.read();
      const end = clockAt(
        Math.round((Date.now() + remaining) / SECOND) * SECOND,
        remaining < DAY ? "HH:mm:ss" : "EEE d MMM y, HH:mm",
      );
      return [
        `${remaining > 0 ? "ends" : "ended"} ${end}`,
        count > 1 && `${Math.min(index + 1, count)} of ${count}`,
        index + 1 < count &&
        `next ${stepText(stepAt(index + 1)).replace(/: (?=\S+$)/, " ")}`,
      ].filter(Boolean).join("   ");
    },
    notes: () =>
      isFar(steps[0]) && hasLargeDigits(flags) && !shared.format
        ? [formatDuration(timer.read().remaining, "calendar", shared)]
        : [],
    keys: {
      // A deadline cannot be paused.
      ...steps[0].until === undefined &&
        { " ": ["pause", "pause, or go on", () => timer.toggle()] },
      ...count > 1 && { n: ["next", "skip to the next step", () => moveOn(0)] },
      r: ["restart", "start this step again", () => timer.restart()],
    },
    quit: () => screen.close(timer.read().remaining <= 0 ? DONE : INCOMPLETE),
  };
  const screen = timerScreen(view, flags);

  /**
   * Starts the next step. The time by which the last one overran is subtracted,
   * so that the steps do not drift.
   */
  function moveOn(behind: number): void {
    timer.dispose();
    while (++index < count) {
      const { remaining } = (timer = create(index)).read();
      if (behind < remaining || (flags.overtime && index === count - 1)) {
        return begin(behind);
      }
      behind -= remaining;
    }
    doneAt = Date.now() - behind;
    screen.close(DONE);
  }

  function begin(behind: number): void {
    const goesOn = flags.overtime && index === count - 1;
    let rung = 0;
    timer.subscribe(() => screen.redraw());
    timer.on("finish", ({ lateness }) => {
      screen.redraw();
      [doneAt, rung] = [Date.now() - lateness, 0];
      if (!goesOn) moveOn(lateness);
      printToTerminal(BELL, flags);
    });
    timer.on("tick", ({ remaining }) => {
      if (-remaining < rung + BELL_INTERVAL) return;
      rung = -remaining - -remaining % BELL_INTERVAL;
      printToTerminal(BELL, flags);
    });
    timer.start();
    if (behind > 0) timer.subtract(behind);
  }

  try {
    begin(0);
    const code = await screen.closed;
    const { remaining } = timer.read();
    if (code === DONE || remaining <= 0) {
      const what = steps.map(stepText).join(", ") +
        (repeat > 1 ? `, ${repeat} times` : "");
      const over = remaining <= -SECOND
        ? `, ${formatDuration(-remaining)} ago`
        : "";
      printToTerminal(
        `${escapeControls(what && `${what}, `)}done at ${
          clockAt(doneAt, "HH:mm")
        }${over}\n`,
        flags,
      );
    } else if (!flags.quiet) {
      const left = Math.ceil(remaining / SECOND) * SECOND;
      warn(`Resume with: ${resumeSteps(steps, repeat, index, left, flags)}`);
      warn(
        `stopped with ${formatDuration(left)} left${
          count > 1 ? ` in step ${index + 1} of ${count}` : ""
        }`,
      );
    }
    return code;
  } finally {
    timer.dispose();
  }
}
