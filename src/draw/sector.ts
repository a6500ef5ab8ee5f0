// The timers' dial: a ring that empties, around large digits.
import { Canvas } from "./canvas.ts";
import { type AnsiStyle, BOLD, FAINT } from "./color.ts";
import { bitmapOf } from "./digits.ts";

interface Line {
  readonly bitmap: string[];
  /** The width and height of one pixel of a digit, in dots. */
  readonly across: number;
  readonly down: number;
}

/**
 * Makes a line of digits as wide as fits. Narrow digits are stretched upwards.
 */
function lineOf(
  text: string,
  width: number,
  most = Infinity,
): Line | undefined {
  const bitmap = bitmapOf(text);
  const across = Math.min(
    most,
    Math.floor(width / (bitmap?.[0].length ?? Infinity)),
  );
  return bitmap && across >= 2
    ? { bitmap, across, down: across === 2 && most > 2 ? 3 : across }
    : undefined;
}

/** Draws digits in dots, if there is room for them to be legible. Days and milliseconds get lines of their own. */
function drawLarge(
  canvas: Canvas,
  text: string,
  inner: number,
  style: AnsiStyle,
): boolean {
  const [, days, main, fraction] = /^(-?\d+d(?= ))? ?(.*?)(\.\d+)?$/.exec(
    text,
  )!;
  const middle = lineOf(main, inner * (main.length > 5 ? 1.9 : 1.6));
  const [above, below] = [days, fraction].map((part) =>
    part && middle
      ? lineOf(part, inner * 1.3, Math.max(2, middle.across - 1))
      : undefined
  );
  if (!middle || (days && !above) || (fraction && !below)) return false;
  const half = Math.ceil(2.5 * middle.down);
  const converted: [Line | undefined, number][] = [
    [above, -half - 4 - 5 * (above?.down ?? 0)],
    [middle, -half],
    [below, half + 4],
  ];
  for (const [line, top] of converted) {
    const { bitmap = [""], across = 0, down = 0 } = line ?? {};
    const width = bitmap[0].length * across;
    for (let y = 0; y < 5 * down; y++) {
      for (let x = 0; x < width; x++) {
        if (bitmap[Math.floor(y / down)][Math.floor(x / across)] === "#") {
          canvas.dot(x - width / 2 + 0.5, top + y + 0.5, style);
        }
      }
    }
  }
  return true;
}

/**
 * Draws a ring that is filled clockwise from the top as far as `filled` (0 to
 * 1), with a text inside. Returns undefined if the text does not fit.
 */
export function sectorDial(
  size: number,
  filled: number,
  text: string,
  style: AnsiStyle,
  color: boolean,
  digitStyle: AnsiStyle = "",
): string[] | undefined {
  const canvas = new Canvas(size);
  const { radius } = canvas;
  const inner = radius - Math.max(2, radius * (/:.*:/.test(text) ? 0.12 : 0.2));
  const lines = text.split(/,\s/);
  const fits = (line: string) =>
    /^[ -\u02ff\u0370-\u0482]*$/.test(line) &&
    line.length + lines.length <= inner;
  if (!lines.every(fits)) return undefined;

  canvas.circle(radius, FAINT);
  canvas.ring(
    inner,
    radius + 0.4,
    (turns) => turns < filled ? style : undefined,
  );
  if (!drawLarge(canvas, text, inner, digitStyle)) {
    lines.forEach((line, i) =>
      canvas.write(
        [0, 4 * i - 2 * (lines.length - 1)],
        line,
        digitStyle || BOLD,
      )
    );
  }
  return canvas.lines(color);
}
