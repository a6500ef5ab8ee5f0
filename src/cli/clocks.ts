import type { RenderOptions } from "../../renderers/types.ts";
import { WORLD_GAP, worldClocks } from "../draw/world.ts";
import type { ConvertedTime } from "../time/arithmetic/convert.ts";
import { UsageError } from "./exit.ts";
import type { Face } from "./face.ts";
import { outputWidth } from "./io/output.ts";

/** Divides the room of a face that fills the terminal among several clocks, in one or two rows. */
function shareRoom(count: number, width: number, size: number): RenderOptions {
  const height = Deno.consoleSize().rows - 2;
  const rows = height >= 16 ? 2 : 1;
  const abreast = Math.ceil(count / rows);
  return {
    width: Math.floor((width + WORLD_GAP) / abreast) - WORLD_GAP,
    // Each row has two lines of labels and a gap.
    size: Math.max(3, Math.min(size, Math.floor(height / rows) - 3)),
  };
}

/** Draws one face, or a labelled face for each of several zones. With `isLabelled`, one zone gets a label too. */
export function drawClocks(
  face: Face,
  converted: ConvertedTime,
  overrides?: RenderOptions,
  isLabelled = false,
): string {
  const { written, zoned } = converted;
  const { width, size } = { ...face.options, ...overrides };
  const room = width && size && zoned.length > 1
    ? shareRoom(zoned.length, width, size)
    : {};
  const draw = (time: typeof written) =>
    face.draw(time, { ...overrides, ...room });
  if (zoned.length < 2 && !isLabelled) return draw(zoned[0] ?? written);
  const mediaType = face.builtIn?.mediaType;
  if (mediaType === "application/json") return zoned.map(draw).join("\n");
  if (mediaType) {
    throw new UsageError("Several --tz need a renderer that draws text");
  }
  return worldClocks(converted, draw, {
    ...face.options,
    width: outputWidth(),
    panelWidth: room.width,
    isTerminal: Deno.stdout.isTerminal(),
  });
}
