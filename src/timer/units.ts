// Splits milliseconds into days, hours, minutes and seconds.
import { DAY, HOUR, MINUTE, SECOND } from "../time/time.ts";
import type { TimerUnits } from "./types.ts";

export function totalsOf(value: number): TimerUnits {
  const whole = (unit: number) => Math.trunc(value / unit) + 0;
  return {
    days: whole(DAY),
    hours: whole(HOUR),
    minutes: whole(MINUTE),
    seconds: whole(SECOND),
    milliseconds: whole(1),
  };
}

export function partsOf(value: number): TimerUnits {
  const { days, hours, minutes, seconds, milliseconds } = totalsOf(
    Math.abs(value),
  );
  return {
    days,
    hours: hours % 24,
    minutes: minutes % 60,
    seconds: seconds % 60,
    milliseconds: milliseconds % 1000,
  };
}
