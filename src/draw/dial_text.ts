import { spanContains } from "../time/span.ts";
import { DAY, modulo } from "../time/time.ts";
import { Canvas, DOT_BITS } from "./canvas.ts";
import { fitText, seriesColor } from "./chart_style.ts";
import { BLUE, BOLD, FAINT, PLAIN, RED, styleText } from "./color.ts";
import { type Arc, type FullDial, placeKeys } from "./dial_layout.ts";
import { polar } from "./polar.ts";
import { beside, widthOf } from "./text.ts";

/** The braille cell that tiles the arcs of each series. */
const TEXTURES = [..."⣿⠭⡇⢕⠶⣉⠡"];
const MIN_LEGEND_WIDTH = 24;
/** With this much room beside the dial, long labels are cut instead of moving below it. */
const ENOUGH_LEGEND_WIDTH = 40;

function hasDot(cell: string, x: number, y: number): boolean {
  return (cell.charCodeAt(0) &
    DOT_BITS[Math.floor(y) & 3][Math.floor(x) & 1]) !== 0;
}

function drawArc(canvas: Canvas, arc: Arc, radius: number): void {
  const style = seriesColor(arc.hue);
  const length = arc.to - arc.from;
  const [inner, outer] = [arc.inner * radius, arc.outer * radius];
  // An arc thinner than a dot would be invisible, so it is drawn as a line.
  if (length * 2 * Math.PI * outer < 3) {
    return canvas.ray(arc.from + length / 2, inner, outer, style);
  }
  const texture = TEXTURES[arc.texture ?? 0];
  canvas.ring(Math.min(inner, outer - 1), outer, (turns, distance, x, y) => {
    // A small gap at each end separates neighbouring arcs when there is no
    // colour.
    const sliver = length < 1 && arc.texture === undefined
      ? 0.6 / (2 * Math.PI * distance)
      : 0;
    const into = modulo(turns - arc.from, 1);
    return into >= sliver && into <= length - sliver && hasDot(texture, x, y)
      ? style
      : undefined;
  });
}

function drawCanvas(
  { arcs, guides, night, now, timeLabels }: FullDial,
  size: number,
): Canvas {
  const canvas = new Canvas(size);
  const rim = canvas.radius - 5;
  const radius = rim - 2.5;
  if (night) {
    canvas.ring(
      0,
      rim,
      (turns, _, x, y) =>
        spanContains(night, turns * DAY) &&
          modulo(Math.floor(x) + 2 * Math.floor(y / 4), 4) === 0 &&
          modulo(Math.floor(y), 4) === 1
          ? BLUE
          : undefined,
    );
  }
  canvas.circle(rim, FAINT);
  for (const guide of guides) canvas.circle(guide.radius * radius, FAINT, 3);
  for (let hour = 0; hour < 24; hour++) {
    const isLabelled = hour % (size >= 15 ? 3 : 6) === 0;
    const inset = hour % 6 ? 0 : 1.5;
    if (isLabelled) {
      canvas.write(
        polar(hour / 24, canvas.radius - inset),
        timeLabels.hour(hour),
        PLAIN,
      );
    } else canvas.dot(...polar(hour / 24, rim + 2.5), FAINT);
  }
  for (const arc of arcs) drawArc(canvas, arc, radius);
  if (now !== undefined) canvas.ray(now / DAY, 0.5, rim + 2, RED);
  for (const guide of guides) {
    canvas.write(polar(0, guide.radius * radius), guide.label, FAINT);
  }
  placeKeys(arcs, radius, [2, 4]).forEach((place, i) =>
    place && canvas.write(place, arcs[i].key!, BOLD)
  );
  return canvas;
}

export function dialText(
  dial: FullDial,
  size: number,
  width: number,
  color: boolean,
): string[] {
  const picture = drawCanvas(dial, size).lines(color);
  const widest = Math.max(
    MIN_LEGEND_WIDTH,
    ...dial.legend.map(({ text }) => widthOf(text) + 3),
  );
  const fitsBeside =
    width - 2 * size - 3 >= Math.min(widest, ENOUGH_LEGEND_WIDTH);
  const room = fitsBeside ? width - 2 * size - 3 : width;
  const legend = dial.legend.map(({ key = "·", texture, hue, text }) =>
    `${
      styleText(
        texture === undefined ? key : TEXTURES[texture].repeat(2),
        seriesColor(hue),
        color,
      )
    } ${fitText(text, room - 3)}`
  );
  if (dial.night) {
    legend.push(
      `${styleText("⠂", BLUE, color)} ${
        fitText(`${dial.timeLabels.when(dial.night)} night`, room - 2)
      }`,
    );
  }
  if (legend.length === 0) return picture;
  if (!fitsBeside) return [...picture, "", ...legend];
  return beside([picture, [
    ...new Array<string>(Math.max(0, size - legend.length) >> 1).fill(""),
    ...legend,
  ]], 3);
}
