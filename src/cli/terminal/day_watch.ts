import {
  drawSchedule,
  type SchedulePictureOptions,
  windowOf,
} from "../../day/draw/draw_schedule.ts";
import type { Schedule } from "../../day/schedule/entry.ts";
import { FAINT, paint } from "../../draw/ink.ts";
import { padEnd, truncate } from "../../draw/text.ts";
import { toMilliseconds } from "../../time/reckon/arithmetic.ts";
import {
  clockText,
  DAY,
  HOUR,
  MINUTE,
  modulo,
  sinceMidnight,
  type Time,
  timeAt,
} from "../../time/time.ts";
import { DONE } from "../exit.ts";
import { fitWidth } from "../picture_flags.ts";
import { canDraw, Screen, type Size } from "./screen.ts";

const ZOOMS = [0.5, 1, 2, 4, 8, 12, 24].map((hours) => hours * HOUR);

/** Keeps a schedule on screen, with keys to move about in it. */
export function watchDay(
  schedule: Schedule,
  options: SchedulePictureOptions,
  clock: () => Time,
  plain: (at: Time) => string,
  isText: boolean,
): Promise<number> {
  const isDial = options.view === "dial";
  // With --at, the clock runs on from there.
  const lead = options.at
    ? toMilliseconds(options.at) - sinceMidnight(clock())
    : 0;
  /** How far the view has been moved from now, and how much of the day it shows. */
  let pan = 0;
  let span: number | undefined;
  let scroll = 0;
  const now = () =>
    Math.floor(modulo(sinceMidnight(clock()) + lead, DAY) / MINUTE) * MINUTE;

  function leaveOverview(): number {
    if (span !== undefined) return span;
    const { start, end } = windowOf(schedule, {
      ...options,
      at: timeAt(now()),
    });
    pan = (start + end) / 2 - now();
    return span = end - start;
  }

  function onKey(key: string): void {
    const direction = /^(left|h)$/.test(key)
      ? -1
      : /^(right|l)$/.test(key)
      ? 1
      : 0;
    if (key === "q") screen.close(DONE);
    else if (key === "n" || key === "0") [pan, scroll] = [0, 0];
    else if (key === "up" || key === "k") scroll = Math.max(0, scroll - 1);
    else if (key === "down" || key === "j") scroll++;
    else if (isDial) pan += direction * 15 * MINUTE;
    else if (direction) {
      const step = leaveOverview() / 4;
      pan += direction * step;
    } else if (key === "+" || key === "=") {
      // From the overview, zooming in heads for the present.
      const wasOverview = span === undefined;
      const current = leaveOverview();
      span = ZOOMS.findLast((zoom) => zoom < current) ?? current;
      if (wasOverview) pan = 0;
    } else if (key === "-") {
      const current = leaveOverview();
      span = ZOOMS.find((zoom) => zoom > current) ?? DAY;
    }
  }

  function* pictures({ columns, rows }: Size): Generator<string[]> {
    const width = fitWidth(columns);
    const window = span &&
      {
        from: timeAt(now() + pan - span / 2),
        to: timeAt(now() + pan + span / 2),
      };
    const lines = drawSchedule(schedule, {
      ...options,
      ...window,
      width,
      at: timeAt(now() + (isDial ? pan : 0)),
      size: options.size ??
        Math.max(7, Math.min(199, rows - 6 | 1, Math.floor(width / 3) | 1)),
    }).split("\n");
    const keys = `←/→ ${isDial ? "move" : "pan   +/- zoom"}   n now   q quit`;
    // The axis and the agenda stay; the lanes above them scroll.
    const foot = lines.splice(isDial ? -3 : -5);
    const room = Math.max(0, rows - foot.length - 2);
    scroll = Math.min(scroll, Math.max(0, lines.length - room));
    const hint = Deno.stdin.isTerminal()
      ? (lines.length > room ? "↑/↓ scroll   " : "") + keys
      : "Ctrl-C quits";
    const all = [
      ...lines.slice(scroll, scroll + room),
      ...foot,
      "",
      paint(truncate(hint, width), FAINT, options.color),
    ];
    yield isDial ? all : all.map((line) => padEnd(line, width));
    yield foot.slice(-2).map((line) => truncate(line, columns));
    yield [clockText(timeAt(now()))];
  }

  const screen: Screen = new Screen(
    { pictures, onKey, plain: () => plain(timeAt(now())) },
    isText && canDraw() ? "full" : "plain",
  );
  screen.redrawEverySecond();
  return screen.closed;
}
