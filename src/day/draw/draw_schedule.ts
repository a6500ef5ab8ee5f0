import { type DurationLike, positiveLength } from "../../time/duration.ts";
import {
  type TimeInput,
  toMilliseconds,
} from "../../time/reckon/arithmetic.ts";
import type { Span } from "../../time/span.ts";
import { DAY, HOUR, MINUTE, modulo, timeAt } from "../../time/time.ts";
import {
  endText,
  type Schedule,
  type ScheduleEntry,
  timeText,
} from "../schedule/entry.ts";
import { agendaAt } from "../schedule/parse.ts";
import { lengthText } from "../steps.ts";
import { drawDial } from "./dial.ts";
import { layOutScheduleDial } from "./dial_layout.ts";
import { type PictureOptions, widthFor, withSummary } from "./picture.ts";
import { shown } from "./style.ts";
import { timelineSvg, timelineText } from "./timeline.ts";
import { layOutTimeline } from "./timeline_layout.ts";

/** How to draw a schedule. */
export interface SchedulePictureOptions extends PictureOptions {
  /** The time to mark as now. Unset: none is marked. */
  readonly at?: TimeInput;
  /** Where the timeline starts. Default: the hour that takes everything in. */
  readonly from?: TimeInput;
  /** Where it ends: tomorrow, if that is not after `from`. */
  readonly to?: TimeInput;
  /** The step of the timeline's ticks. */
  readonly every?: DurationLike;
}

/** A switch that is off is drawn as nothing. */
function visible({ entries }: Schedule): ScheduleEntry[] {
  return entries.filter(({ label, value }) =>
    !(value === 0 && label === "off")
  );
}

export function windowOf(
  schedule: Schedule,
  { at, from, to }: SchedulePictureOptions,
): Span {
  const times = schedule.entries.flatMap((
    { start, end },
  ) => [start, end ?? start + 1]);
  if (at && times.length > 0) times.push(toMilliseconds(at));
  const isAllDay = times.length === 0 || Math.max(...times) > DAY;
  const first = isAllDay ? 0 : Math.floor(Math.min(...times) / HOUR) * HOUR;
  const last = isAllDay ? DAY : Math.ceil(Math.max(...times) / HOUR) * HOUR;
  const stop = to ? toMilliseconds(to) || DAY : undefined;
  const start = from ? toMilliseconds(from) : first < (stop ?? DAY) ? first : 0;
  const end = stop ?? (last > start ? last : DAY);
  return { start, end: end > start ? end : end + DAY };
}

function summaryOf(schedule: Schedule, at: number | undefined): string[] {
  if (schedule.entries.length === 0) return ["Nothing is scheduled."];
  if (at === undefined) return [];
  const { current, next } = agendaAt(schedule, timeAt(at));
  const name = ({ label, row }: ScheduleEntry) =>
    (label || "untitled") + (row ? ` (${row})` : "");
  const some = (texts: string[]) =>
    texts.slice(0, 3).join("; ") +
    (texts.length > 3 ? `; and ${texts.length - 3} more` : "");
  const until = ({ start, end }: ScheduleEntry) =>
    end === undefined
      ? ""
      : end - start === DAY
      ? " all day"
      : ` until ${endText(end)}`;
  const lines = [
    `Now  ${timeText(at - at % MINUTE)}  ${
      some(current.map((entry) => name(entry) + until(entry))) || "nothing on"
    }`,
  ];
  if (next.length > 0) {
    const wait = Math.ceil(modulo(next[0].start - at, DAY) / MINUTE) * MINUTE;
    lines.push(
      `Next ${timeText(next[0].start)}  ${some(next.map(name))}, in ${
        lengthText(wait)
      }`,
    );
  }
  return lines;
}

/**
 * Draws a schedule as a timeline or a 24-hour dial, in text or SVG, and says
 * what is on and what is next.
 *
 * @example
 * ```ts
 * import { drawSchedule, parseSchedule } from "@tickedoff/clock/day";
 * import { assertStringIncludes } from "@std/assert/string-includes";
 *
 * const day = parseSchedule("09:00-10:30 Planning\n12:30 Lunch");
 * assertStringIncludes(drawSchedule(day, { at: "10:00" }), "Lunch, in 2h30m");
 * ```
 */
export function drawSchedule(
  schedule: Schedule,
  options: SchedulePictureOptions = {},
): string {
  const at = options.at ? toMilliseconds(options.at) : undefined;
  const summary = summaryOf(schedule, at);
  if (options.view === "dial") {
    return drawDial(
      { ...layOutScheduleDial(visible(schedule)), now: at },
      "Dial of the day",
      summary,
      options,
    );
  }
  const width = widthFor(options);
  const every = options.every === undefined
    ? undefined
    : positiveLength(options.every);
  const layout = layOutTimeline(
    visible(schedule),
    windowOf(schedule, options),
    width,
    at,
    every,
  );
  return options.output === "svg"
    ? timelineSvg(
      layout,
      summary.map((line) => shown(line, width)),
      options.size,
    )
    : withSummary(timelineText(layout, options.color ?? false), summary, width);
}
