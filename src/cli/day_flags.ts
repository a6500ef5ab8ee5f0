// Which days of a schedule the flags ask for, and which hours of them.
import { withInputContext } from "../time/error.ts";
import { parseExpression } from "../time/parse/expression.ts";
import { parseInstant } from "../time/parse/parse_timestamp.ts";
import { isDated } from "../time/parse/result.ts";
import { DAY, type Time, timeFromMilliseconds } from "../time/time.ts";
import { epochToWall } from "../time/zone/offsets.ts";
import { startOfDay, wallToEpoch } from "../time/zone/wall_clock.ts";
import { UsageError } from "./exit.ts";
import type { Flags } from "./flags.ts";
import { parseFlag } from "./settings.ts";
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
function parseDayFlag(
  flags: Flags,
  name: "date" | "at" | "from" | "to",
  after?: number,
): { day?: number; time?: Time } {
  const text = flags[name];
  if (text === undefined) return {};
  const options = optionsInZone(flags);
  const parsed = parseFlag(
    name,
    () =>
      withInputContext(
        text,
        () => parseExpression(text, { ...options, dateAlone: true }),
      ),
  );
  if (!isDated(parsed) && name !== "date") {
    return { time: timeFlag(flags, name) };
  }
  if (!isDated(parsed) && !parsed.date) {
    throw new UsageError("--date takes a date; --at takes a time");
  }
  const now = after !== undefined && parsed.date?.recurs
    ? wallToEpoch(after, options.localTimeZone)
    : undefined;
  const { epoch } = parseFlag(
    name,
    () => parseInstant(text, { ...options, now }),
  );
  const wall = epochToWall(epoch, options.localTimeZone);
  return {
    day: startOfDay(wall),
    time: parsed.isDateAlone ? undefined : timeFromMilliseconds(wall),
  };
}

export function dayChoice(flags: Flags): DayChoice {
  const [date, at, from] = (["date", "at", "from"] as const).map((name) =>
    parseDayFlag(flags, name)
  );
  if (
    date.day !== undefined && from.day !== undefined && date.day !== from.day
  ) {
    throw new UsageError("--date and --from name different days");
  }
  const day = from.day ?? date.day ?? at.day;
  const to = parseDayFlag(flags, "to", day);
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
