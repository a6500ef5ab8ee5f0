import { LARGEST_CANVAS } from "../../draw/canvas.ts";
import { BOLD, CYAN, FAINT, paint, YELLOW } from "../../draw/ink.ts";
import { sectorDial } from "../../draw/sector.ts";
import { stack, truncate, wrap } from "../../draw/text.ts";
import { escapeControls } from "../../time/quote.ts";
import { MINUTE } from "../../time/time.ts";
import { checkFormat } from "../../timer/text.ts";
import type { Timer, TimerOptions, TimerSnapshot } from "../../timer/types.ts";
import type { Flags } from "../flags.ts";
import { print, printToStderr } from "../io/output.ts";
import { oneOf, readFlag, renderOptions } from "../settings.ts";
import { optionsInZone } from "../zone_flags.ts";
import { BELL } from "./ansi.ts";
import { canDraw, Screen, type Size } from "./screen.ts";

/** What differs between the timer commands. */
export interface TimerView {
  /** The timer on show, which may be another from one call to the next. */
  timer(): Timer;
  /** The line under the dial. */
  status(): string;
  /** Lines under that, such as laps. */
  notes?(): string[];
  /** The keys besides + and -, each with its hint and its action. */
  readonly keys: Record<string, [hint: string, action: () => void]>;
}

/** The engine's options that come from flags. */
export function timerOptions(flags: Flags): TimerOptions {
  const { format } = flags;
  const { locale, localTimeZone } = optionsInZone(flags);
  return {
    locale,
    timeZone: localTimeZone,
    format: format === undefined
      ? format
      : readFlag("format", () => checkFormat(format)),
  };
}

export function ring(flags: Flags): void {
  if (flags.quiet) return;
  if (Deno.stdout.isTerminal()) print(BELL);
  else if (Deno.stderr.isTerminal()) printToStderr(BELL);
}

function toJson(snapshot: TimerSnapshot, label?: string): string {
  const { text, status, elapsed, remaining, progress } = snapshot;
  return JSON.stringify({
    text,
    label,
    status,
    elapsed: Math.floor(elapsed),
    remaining: Math.ceil(remaining),
    progress: Number(progress.toFixed(4)),
  });
}

/** Opens the screen of a timer command. The caller redraws it on changes. */
export function timerScreen(view: TimerView, flags: Flags): Screen {
  const face = oneOf("renderer", flags.renderer, [
    "braille",
    "digital",
    "json",
  ]);
  const { size: wanted = LARGEST_CANVAS, color = false } = renderOptions(
    flags,
    LARGEST_CANVAS,
  );
  const label = escapeControls(flags.label ?? "");
  const hints = Object.values(view.keys).map(([hint]) => hint)
    .toSpliced(-1, 0, "+/- a minute");

  function* pictures({ columns, rows }: Size): Generator<string[]> {
    const snapshot = view.timer().getSnapshot();
    const { text, elapsed, remaining, progress } = snapshot;
    const paused = snapshot.status === "paused";
    const line = (
      text: string,
      ink = "",
    ) => [paint(truncate(text, columns), ink, color)];
    const head = label ? [line(label, BOLD)] : [];
    const status = line(
      paused ? "paused" : view.status(),
      paused ? YELLOW : "",
    );
    const foot = [
      status,
      (view.notes?.() ?? []).slice(-Math.max(1, Math.floor(rows / 7))),
      ...Deno.stdin.isTerminal()
        ? wrap(hints, columns, "   ").map((hint) => line(hint, FAINT))
        : [],
    ];
    const room = rows - head.length - foot.flat().length - 1;
    const size = Math.min(wanted, room - 1 | 1, (columns >> 1) - 1 | 1);
    if (size >= 5 && face !== "digital") {
      const filled = remaining === Infinity
        ? elapsed % MINUTE / MINUTE
        : 1 - progress;
      const dial = (text: string) =>
        sectorDial(size, filled, text, paused ? YELLOW : CYAN, color);
      const inside = dial(text);
      yield stack([
        ...head,
        inside ?? dial("")!,
        [inside ? "" : text],
        ...foot,
      ]);
    }
    yield stack([...head, line(text, BOLD), ...foot]);
    yield stack([line(text, BOLD), status]);
    yield [paused ? `${text} paused` : text];
    yield [text];
  }

  return new Screen({
    pictures,
    plain() {
      if (flags.quiet) return undefined;
      const snapshot = view.timer().getSnapshot();
      if (face === "json") return toJson(snapshot, flags.label);
      return label ? `${label} ${snapshot.text}` : snapshot.text;
    },
    onKey(key) {
      if (key === "+" || key === "=") view.timer().add(MINUTE);
      else if (key === "-") view.timer().subtract(MINUTE);
      else view.keys[key]?.[1]();
    },
  }, canDraw() && !flags.quiet && face !== "json" ? "full" : "plain");
}
