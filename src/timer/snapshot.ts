import type { Plan } from "./plan.ts";
import type { Run } from "./run.ts";
import { formatDuration, partsOf, totalsOf } from "./text.ts";
import type { TimerOptions, TimerReading, TimerSnapshot } from "./types.ts";

export function snapshotOf(
  run: Run,
  plan: Plan,
  options: TimerOptions,
  now: number,
  report: (error: unknown) => void,
): TimerSnapshot {
  const { status, length } = run;
  const reached = plan.overrun ? run.elapsed : Math.min(run.elapsed, length);
  const elapsed = Math.max(0, reached);
  const remaining = length - reached;
  // The time left is rounded up, so that zero shows only when it is over.
  const steps = plan.falls
    ? Math.ceil(remaining / plan.resolution)
    : Math.floor(elapsed / plan.resolution);
  const shown = steps * plan.resolution;
  const reading: TimerReading = Object.freeze({
    status,
    elapsed,
    remaining,
    progress: remaining <= 0 ? 1 : length > 0 ? elapsed / length : 0,
    run: run.number,
    parts: Object.freeze(partsOf(shown)),
    totals: Object.freeze(totalsOf(shown)),
  });

  const { format, locale, timeZone } = options;
  // A calendar counts from the present to the end, or back to the start.
  const anchor = plan.falls ? Math.round(now + remaining) - shown : now - shown;
  let text: string;
  try {
    text = typeof format === "function"
      ? format(reading)
      : formatDuration(shown, format, { locale, timeZone, now: anchor });
  } catch (error) {
    report(error);
    text = formatDuration(shown);
  }
  return Object.freeze({ ...reading, text });
}
