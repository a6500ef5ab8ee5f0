// Which days of a schedule the flags ask for, and which hours of them.
import { blame } from "../time/error.ts";
import { readExpression } from "../time/read/expression.ts";
import { readInstant } from "../time/read/parse_timestamp.ts";
import { isDated } from "../time/read/reading.ts";
import { DAY, type Time, timeAt } from "../time/time.ts";
import { wallAt } from "../time/zone/offset.ts";
import { instantOfWall, midnightOf } from "../time/zone/wall_clock.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { readFlag } from "./settings.ts";
import { timeFlag } from "./time_of_day_flag.ts";
import { optionsInZone } from "./zone_flags.ts";

/** Days are the wall times of their midnights. */
export interface DayChoice {
  /** Unset: the schedule's own choice. */
  readonly day?: number;
  /** Unset unless `--to` has a date. */
  readonly lastDay?: number;
  readonly from?: Time;
  readonly to?: Time;
  readonly at?: Time;
  readonly atDay?: number;
}

/** A weekday is the first from `after` on. */
function readPoint(
  flags: Flags,
  name: "date" | "at" | "from" | "to",
  after?: number,
): { day?: number; time?: Time } {
  const text = flags[name];
  if (text === undefined) return {};
  const options = optionsInZone(flags);
  const reading = readFlag(
    name,
    () =>
      blame(text, () => readExpression(text, { ...options, dateAlone: true })),
  );
  if (!isDated(reading) && name !== "date") {
    return { time: timeFlag(flags, name) };
  }
  if (!isDated(reading) && !reading.date) {
    throw new UsageError("--date takes a date; --at takes a time");
  }
  const now = after !== undefined && reading.date?.recurs
    ? instantOfWall(after, options.localTimeZone)
    : undefined;
  const { epoch } = readFlag(
    name,
    () => readInstant(text, { ...options, now }),
  );
  const wall = wallAt(epoch, options.localTimeZone);
  return {
    day: midnightOf(wall),
    time: reading.isDateAlone ? undefined : timeAt(wall),
  };
}

export function dayChoice(flags: Flags): DayChoice {
  const [date, at, from] = (["date", "at", "from"] as const).map((name) =>
    readPoint(flags, name)
  );
  if (
    date.day !== undefined && from.day !== undefined && date.day !== from.day
  ) {
    throw new UsageError("--date and --from name different days");
  }
  const day = from.day ?? date.day ?? at.day;
  const to = readPoint(flags, "to", day);
  // A date alone is taken in; its midnight ends the day before.
  const isMidnight = to.time &&
    to.time.hour + to.time.minute + to.time.second === 0;
  return {
    day,
    lastDay: to.day === undefined ? undefined : to.day - (isMidnight ? DAY : 0),
    from: from.time,
    to: to.time,
    at: at.time ?? date.time,
    atDay: at.day,
  };
}
