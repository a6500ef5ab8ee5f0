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

/** Five rows of `#` and spaces. Unset if a character has no glyph. */
export function bitmapOf(text: string): string[] | undefined {
  const glyphs = [...text].map((char) => GLYPHS[char]?.split(","));
  return text === "" || glyphs.some((glyph) => !glyph)
    ? undefined
    : [0, 1, 2, 3, 4].map((row) => glyphs.map((glyph) => glyph[row]).join(" "));
}

/** In blocks, as large as fits and at most half as tall again as they should be. Unset if they cannot be drawn, or do not fit. */
export function blockDigits(
  text: string,
  rows: number,
  columns: number = Infinity,
): string[] | undefined {
  const bitmap = bitmapOf(text);
  // Half a cell is square.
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
