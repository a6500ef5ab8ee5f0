// Large digits, for the big face and the timers' ring.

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
  "-": "  ,  ,##,  ,  ",
  " ": " , , , , ",
  "d": "  #,  #,###,# #,###",
  "A": "###,# #,###,# #,# #",
  "P": "###,# #,###,#  ,#  ",
  "M": "#   #,## ##,# # #,#   #,#   #",
};

/**
 * Returns five rows of `#` and spaces, or undefined if a character has no
 * glyph.
 */
export function bitmapOf(text: string): string[] | undefined {
  const glyphs = [...text].map((char) => GLYPHS[char]?.split(","));
  return text === "" || glyphs.some((glyph) => !glyph)
    ? undefined
    : [0, 1, 2, 3, 4].map((row) => glyphs.map((glyph) => glyph[row]).join(" "));
}

/**
 * Draws digits in block characters, as large as fits, and stretched upwards by
 * at most half. Returns undefined if a character has no glyph or they do not
 * fit.
 */
export function blockDigits(
  text: string,
  rows: number,
  columns: number = Infinity,
): string[] | undefined {
  const bitmap = bitmapOf(text);
  // Half a character cell is a square, so it serves as one pixel.
  const across = Math.min(
    Math.floor(columns / (bitmap?.[0].length ?? 1)),
    Math.floor(2 * rows / 5),
  );
  if (!bitmap || across < 1) return undefined;
  const height = 2 * Math.min(rows, Math.ceil(across * 3.75));
  const stroke = Math.min(across + 1, Math.floor(height / 5));
  const gap = (height - 3 * stroke) / 2;
  const halves = [stroke, Math.floor(gap), stroke, Math.ceil(gap), stroke]
    .flatMap((count, row) => new Array<string>(count).fill(bitmap[row]));
  return Array.from({ length: height / 2 }, (_, row) => {
    const [top, bottom] = [halves[2 * row], halves[2 * row + 1]];
    return [...top].map((dot, x) =>
      " ▀▄█"[+(dot === "#") + 2 * +(bottom[x] === "#")].repeat(across)
    ).join("");
  });
}
