// Works out which days and hours of a schedule the flags ask for.
import { tryParse, withInputContext } from "../../../time/error.ts";
import { parseExpression } from "../../../time/parse/expression.ts";
import { parseInstant } from "../../../time/parse/parse_timestamp.ts";
import { isDated } from "../../../time/parse/result.ts";
import type { Settings } from "../../../time/settings.ts";
import {
  DAY,
  type Time,
  timeFromMilliseconds,
  type WallMs,
} from "../../../time/time.ts";
import { epochToWall } from "../../../time/zone/offsets.ts";
import { startOfDay, wallToEpoch } from "../../../time/zone/wall_clock.ts";
import { UsageError } from "../../exit.ts";
import { timeFlag } from "../../flags/time_of_day.ts";
import { parseFlag } from "../../flags/values.ts";
import { fileInfo } from "../../io/file.ts";

/** Each day is the wall time of its midnight. */
export interface DayChoice {
  /** If it is undefined, the schedule chooses the day. */
  readonly day?: number;
  /** It is set only if `--to` has a date. */
  readonly lastDay?: number;
  readonly from?: Time;
  readonly to?: Time;
  readonly at?: Time;
  readonly atDay?: number;
}

/**
 * Parses a flag that names a day. A weekday means the first such day from
 * `after` on.
 */
function parseDayFlag(
  name: string,
  text: string | undefined,
  options: Settings,
  after?: WallMs,
): { day?: WallMs; time?: Time } {
  if (text === undefined) return {};
  const parsed = parseFlag(
    name,
    () =>
      withInputContext(
        text,
        () => parseExpression(text, { ...options, dateAlone: true }),
      ),
  );
  if (!isDated(parsed) && name !== "date") {
    return { time: timeFlag(name, text, options) };
  }
  if (!isDated(parsed) && !parsed.date) {
    throw new UsageError("--date takes a date; --at takes a time");
  }
  const now = after !== undefined && parsed.date?.recurs
    ? wallToEpoch(after, options.localZone())
    : undefined;
  const { epoch } = parseFlag(
    name,
    () => parseInstant(text, { ...options, now }),
  );
  const wall = epochToWall(epoch, options.localZone());
  return {
    day: startOfDay(wall),
    time: parsed.isDateAlone ? undefined : timeFromMilliseconds(wall),
  };
}

export function dayChoice(
  flags: Record<"date" | "at" | "from" | "to", string | undefined>,
  settings: Settings,
): DayChoice {
  const [date, at, from] = (["date", "at", "from"] as const).map((name) =>
    parseDayFlag(name, flags[name], settings)
  );
  if (
    date.day !== undefined && from.day !== undefined && date.day !== from.day
  ) {
    throw new UsageError("--date and --from name different days");
  }
  const day = from.day ?? date.day ?? at.day;
  const to = parseDayFlag("to", flags.to, settings, day);
  // `--to` with only a date includes that day. With 00:00 it ends on the day
  // before.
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

/** Splits the words into paths and a day, as in `day work.ics tomorrow`. A file of that name wins. */
export function pathsAndDate(
  words: string[],
  settings: Settings,
): { paths: string[]; date?: string } {
  const isDate = (text: string) =>
    !/[.\\/]/.test(text) && !fileInfo(text) &&
    tryParse(() =>
      parseExpression(text, {
        ...settings,
        dateAlone: true,
        onWarning: undefined,
      }).isDateAlone
    );
  const at = words.findIndex((_, i) => isDate(words.slice(i).join(" ")));
  const paths = at < 0 ? words : words.slice(0, at);
  return {
    paths: paths.length > 0 ? paths : ["-"],
    date: at < 0 ? undefined : words.slice(at).join(" "),
  };
}
