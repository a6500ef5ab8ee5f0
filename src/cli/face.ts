import { type BuiltIn, findBuiltIn } from "../../renderers/built_in.ts";
import type { RenderOptions } from "../../renderers/types.ts";
import { intervals } from "../time/intervals.ts";
import type { Moment } from "../time/time.ts";
import type { Flags } from "./flags.ts";
import { renderOptions } from "./settings.ts";

/** A renderer, loaded and bound to the user's flags. */
export interface Face {
  /** Unset for a foreign renderer, whose output must never be reused. */
  readonly builtIn?: BuiltIn;
  readonly options: RenderOptions;
  draw(time: Moment, overrides?: RenderOptions): string;
}

export async function loadFace(flags: Flags, fallback: string): Promise<Face> {
  const spec = flags.renderer ?? (flags.format ? "digital" : fallback);
  const builtIn = findBuiltIn(spec);
  const options = renderOptions(flags, builtIn?.largestSize);
  const render = builtIn
    ? (await builtIn.load()).default
    : await (await import("./io/foreign_renderer.ts")).loadForeignRenderer(
      spec,
    );
  return {
    builtIn,
    options,
    draw: (time, overrides) =>
      render(intervals(time), { ...options, ...overrides, time }),
  };
}
