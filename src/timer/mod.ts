/**
 * Countdowns and stopwatches that do not drift, for any JavaScript runtime.
 *
 * @example
 * ```ts
 * import { createTimer } from "@tickedoff/clock/timer";
 *
 * using timer = createTimer({ duration: "25m" });
 * timer.subscribe(() => console.log(timer.getSnapshot().text));
 * timer.start();
 * ```
 *
 * @module
 */
export {
  type CalendarSpan,
  calendarSpan,
  type CalendarUnits,
} from "./calendar.ts";
export type { Clock } from "./clock.ts";
export { createTimer } from "./create_timer.ts";
export { type DurationTextOptions, formatDuration } from "./format.ts";
export type {
  DurationFormat,
  SeekOptions,
  Timer,
  TimerEvent,
  TimerListener,
  TimerOptions,
  TimerReading,
  TimerSnapshot,
  TimerStatus,
  TimerUnits,
} from "./types.ts";
