import type { RenderOptions } from "../../renderers/types.ts";
import { worldClocks } from "../draw/world.ts";
import type { ConvertedTime } from "../time/arithmetic/convert.ts";
import { UsageError } from "./exit.ts";
import type { Face } from "./face.ts";
import { outputWidth } from "./io/output.ts";

/** Draws one face, or a face for each of several zones. */
export function drawClocks(
  face: Face,
  converted: ConvertedTime,
  overrides?: RenderOptions,
): string {
  const { written, zoned } = converted;
  const draw = (time: typeof written) => face.draw(time, overrides);
  if (zoned.length < 2) return draw(zoned[0] ?? written);
  const mediaType = face.builtIn?.mediaType;
  if (mediaType === "application/json") return zoned.map(draw).join("\n");
  if (mediaType) {
    throw new UsageError("Several --tz need a renderer that draws text");
  }
  return worldClocks(converted, draw, {
    ...face.options,
    width: outputWidth(),
    wrapsLine: Deno.stdout.isTerminal(),
  });
}
