// Round steps of wall time (see `toWall`), for buckets and for ticks.
import {
  describeDuration,
  type DurationLike,
  fixedLength,
  parseShift,
} from "../time/duration.ts";
import { TimeError } from "../time/error.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../time/time.ts";
import { fromWall, toWall } from "../time/zone/wall_clock.ts";

/** Whole months if `months` is set; `length` is then only their average. */
export interface Step {
  readonly length: number;
  readonly months?: number;
}

const MONTH = 30.436875 * DAY;
const WEEK = 7 * DAY;
const FIRST_MONDAY = 4 * DAY;

export const ROUND_STEPS: readonly Step[] = [
  ...[1, 2, 5, 10, 15, 30].map((n) => n * SECOND),
  ...[1, 2, 5, 10, 15, 30].map((n) => n * MINUTE),
  ...[1, 2, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14].map((n) => n * DAY),
].map((length): Step => ({ length })).concat(
  [1, 2, 3, 6, 12, 24, 60, 120, 600, 1200].map((months) => ({
    length: months * MONTH,
    months,
  })),
);

export function readStep(every: DurationLike): Step {
  const duration = parseShift(every);
  const months = duration.years * 12 + duration.months;
  const length = fixedLength(duration);
  if (months > 0 && length === 0) return { length: months * MONTH, months };
  if (months === 0 && length > 0 && length % SECOND === 0) return { length };
  throw new TimeError(
    describeDuration(every),
    "a step is whole seconds or whole months, above zero",
  );
}

function originOf({ length }: Step): number {
  return length >= WEEK && length % WEEK === 0 ? FIRST_MONDAY : 0;
}

export function indexAt(step: Step, wall: number): number {
  if (!step.months) return Math.floor((wall - originOf(step)) / step.length);
  const { year, month } = fromWall(wall);
  return Math.floor((year * 12 + month - 1) / step.months);
}

export function startOf(step: Step, index: number): number {
  return step.months
    ? toWall({ year: 0, month: index * step.months + 1, day: 1 })
    : index * step.length + originOf(step);
}

/** `2h45m`, as `parseDuration` reads it. */
export function lengthText(length: number): string {
  const amounts = [
    length / DAY,
    length % DAY / HOUR,
    length % HOUR / MINUTE,
    length % MINUTE / SECOND,
  ];
  return amounts.map((amount, i) =>
    amount >= 1 ? Math.floor(amount) + "dhms"[i] : ""
  ).join("") || "0s";
}

export function stepText({ length, months }: Step): string {
  if (!months) return lengthText(length);
  return months % 12 ? `${months}mo` : `${months / 12}y`;
}
