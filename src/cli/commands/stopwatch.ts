import { HOUR } from "../../time/time.ts";
import { createTimer } from "../../timer/create_timer.ts";
import { formatDuration } from "../../timer/text.ts";
import { DONE } from "../exit.ts";
import type { Flags } from "../flags.ts";
import { print } from "../io/output.ts";
import type { Screen } from "../terminal/screen.ts";
import { timerOptions, timerScreen } from "../terminal/timer_screen.ts";

function exact(milliseconds: number): string {
  return formatDuration(
    milliseconds,
    milliseconds < HOUR ? "MM:SS.mmm" : "HH:MM:SS.mmm",
  );
}

export async function run(_words: string[], flags: Flags): Promise<number> {
  using timer = createTimer(timerOptions(flags));
  const elapsed = () => Math.floor(timer.read().elapsed);
  let splits: number[] = [];
  const laps = () =>
    splits.map((split, i) =>
      `lap ${String(i + 1).padEnd(2)} ${exact(split - (splits[i - 1] ?? 0))}  ${
        exact(split)
      }`
    );
  const restart = () => {
    splits = [];
    timer.restart();
  };

  const screen: Screen = timerScreen({
    timer: () => timer,
    status: () => splits.length > 0 ? `lap ${splits.length + 1}` : "",
    notes: laps,
    keys: {
      " ": ["space pause", timer.toggle],
      l: ["l lap", () => splits.push(elapsed())],
      r: ["r restart", restart],
      q: ["q quit", () => screen.close(DONE)],
    },
  }, flags);
  timer.subscribe(() => screen.redraw());
  timer.start();

  const code = await screen.closed;
  if (!flags.quiet && flags.renderer !== "json") {
    print(`${[...laps(), `total  ${exact(elapsed())}`].join("\n")}\n`);
  }
  return code;
}
