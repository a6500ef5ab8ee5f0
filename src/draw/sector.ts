// The timers' dial: a ring that empties, around large digits.
import { Canvas } from "./canvas.ts";
import { BOLD, FAINT, type Ink, PLAIN } from "./ink.ts";

/** Each glyph's rows, top down. */
const GLYPHS: Record<string, string> = {
  "0": "###,# #,# #,# #,###",
  "1": " # ,## , # , # ,###",
  "2": "###,  #,###,#  ,###",
  "3": "###,  #,###,  #,###",
  "4": "# #,# #,###,  #,  #",
  "5": "###,#  ,###,  #,###",
  "6": "###,#  ,###,# #,###",
  "7": "###,  #,  #,  #,  #",
  "8": "###,# #,###,# #,###",
  "9": "###,# #,###,  #,###",
  ":": " ,#, ,#, ",
  ".": " , , , ,#",
};

/** Draws digits in dots, if there is room for them to be legible. */
function drawLarge(canvas: Canvas, text: string, width: number): boolean {
  if (!/^[\d:.]+$/.test(text)) return false;
  const rows = [0, 1, 2, 3, 4].map((row) =>
    [...text].map((char) => GLYPHS[char].split(",")[row]).join(" ")
  );
  const scale = Math.floor(width / rows[0].length);
  if (scale < 2) return false;
  for (let y = 0; y < 5 * scale; y++) {
    for (let x = 0; x < rows[0].length * scale; x++) {
      if (rows[Math.floor(y / scale)][Math.floor(x / scale)] !== "#") continue;
      canvas.dot(
        x - rows[0].length * scale / 2 + 0.5,
        y - 2.5 * scale + 0.5,
        PLAIN,
      );
    }
  }
  return true;
}

/**
 * A ring filled clockwise from the top as far as `filled` (0 to 1), with a text
 * in it. Unset where the text does not fit inside.
 */
export function sectorDial(
  size: number,
  filled: number,
  text: string,
  ink: Ink,
  color: boolean,
): string[] | undefined {
  const canvas = new Canvas(size);
  const { radius } = canvas;
  const inner = radius - Math.max(2, radius * 0.2);
  const lines = text.split(/,\s/);
  const fits = (line: string) =>
    /^[ -\u02ff\u0370-\u0482]*$/.test(line) &&
    line.length + lines.length <= inner;
  if (!lines.every(fits)) return undefined;

  canvas.circle(radius, FAINT);
  canvas.ring(inner, radius + 0.4, (turns) => turns < filled ? ink : undefined);
  if (!drawLarge(canvas, text, inner * 1.6)) {
    lines.forEach((line, i) =>
      canvas.write([0, 4 * i - 2 * (lines.length - 1)], line, BOLD)
    );
  }
  return canvas.lines(color);
}
