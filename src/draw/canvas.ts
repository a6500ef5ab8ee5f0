import { type AnsiStyle, PLAIN, styleText } from "./color.ts";
import { checkSize, type Point, polar } from "./polar.ts";

export const MAX_CANVAS_SIZE = 200;
/** The bit of each dot in a braille cell, by row and column. */
export const DOT_BITS: readonly number[][] = [[0x01, 0x08], [0x02, 0x10], [
  0x04,
  0x20,
], [0x40, 0x80]];

/**
 * A square of braille dots with the origin at its centre. A cell is twice as
 * high as it is wide and holds two dots by four, so the dots are evenly spaced.
 */
export class Canvas {
  /** The distance from the centre to the outermost dots. */
  readonly radius: number;
  readonly #rows: number;
  readonly #dots: Uint8Array;
  readonly #styles: AnsiStyle[];
  readonly #letters = new Map<number, string>();

  constructor(rows: number) {
    this.#rows = checkSize(rows, MAX_CANVAS_SIZE);
    this.radius = 2 * rows - 0.5;
    this.#dots = new Uint8Array(2 * rows * rows);
    this.#styles = new Array<AnsiStyle>(this.#dots.length).fill(PLAIN);
  }

  dot(x: number, y: number, style: AnsiStyle): void {
    const half = 2 * this.#rows;
    // The small addition keeps floating-point error from splitting a line
    // between two columns.
    const across = Math.floor(x + half + 1e-6);
    const down = Math.floor(y + half + 1e-6);
    if (Math.min(across, down) < 0 || Math.max(across, down) >= 2 * half) {
      return;
    }
    const cell = (down >> 2) * half + (across >> 1);
    this.#dots[cell] |= DOT_BITS[down & 3][across & 1];
    if (!this.#letters.has(cell)) this.#styles[cell] = style;
  }

  /** Draws a line, one dot wide, along a radius. */
  ray(turns: number, from: number, to: number, style: AnsiStyle): void {
    const [dx, dy] = polar(turns, 1);
    const step = 1 / Math.max(Math.abs(dx), Math.abs(dy));
    for (let at = to; at >= from - 1e-6; at -= step) {
      this.dot(dx * at, dy * at, style);
    }
  }

  /** Draws a hand from the centre, narrowing from one width to another. */
  hand(
    turns: number,
    length: number,
    base: number,
    tip: number,
    style: AnsiStyle,
  ): void {
    const [dx, dy] = polar(turns, 1);
    this.ray(turns, 0.5, length, style);
    this.#within(length + base, (x, y) => {
      const along = Math.min(length, Math.max(0, x * dx + y * dy));
      const half = (base + (tip - base) * along / length) / 2;
      const off = (x - along * dx) ** 2 + (y - along * dy) ** 2;
      if (off <= half * half) this.dot(x, y, style);
    });
  }

  /** Draws a circle that is one dot wide, or every `gap`th dot of it. */
  circle(radius: number, style: AnsiStyle, gap = 1): void {
    for (let a = 0.5; a <= radius * Math.SQRT1_2 + 0.5; a += gap) {
      const b = Math.floor(Math.sqrt(Math.max(0, radius ** 2 - a * a))) + 0.5;
      for (const x of [-a, a]) {
        for (const y of [-b, b]) {
          this.dot(x, y, style);
          this.dot(y, x, style);
        }
      }
    }
  }

  /** Sets those dots of a ring for which `styleAt` returns a style. */
  ring(
    inner: number,
    outer: number,
    styleAt: (
      turns: number,
      radius: number,
      x: number,
      y: number,
    ) => AnsiStyle | undefined,
  ): void {
    this.#within(outer, (x, y) => {
      const radius = Math.sqrt(x * x + y * y);
      if (radius < inner || radius > outer) return;
      const turns = (Math.atan2(x, -y) / (2 * Math.PI) + 1) % 1;
      const style = styleAt(turns, radius, x, y);
      if (style !== undefined) this.dot(x, y, style);
    });
  }

  /** Writes narrow characters centred on a point, over any dots. */
  write([x, y]: Point, text: string, style: AnsiStyle): void {
    const rows = this.#rows;
    const row = Math.floor(y / 4 + rows / 2 + 1e-6);
    const first = Math.round(x / 2 + rows - text.length / 2 + 1e-6);
    if (row < 0 || row >= rows) return;
    const start = Math.max(0, Math.min(first, 2 * rows - text.length));
    [...text].slice(0, 2 * rows).forEach((letter, i) => {
      this.#letters.set(row * 2 * rows + start + i, letter);
      this.#styles[row * 2 * rows + start + i] = style;
    });
  }

  /** Returns the rows as text, without trailing spaces. */
  lines(color: boolean | undefined): string[] {
    const columns = 2 * this.#rows;
    return Array.from({ length: this.#rows }, (_, row) => {
      let line = "";
      let run = "";
      let style = PLAIN;
      let blanks = 0;
      for (let cell = row * columns; cell < (row + 1) * columns; cell++) {
        const letter = this.#letters.get(cell) ??
          (this.#dots[cell]
            ? String.fromCharCode(0x2800 + this.#dots[cell])
            : " ");
        if (letter === " ") {
          blanks++;
          continue;
        }
        if (this.#styles[cell] === style) run += " ".repeat(blanks) + letter;
        else {
          line += styleText(run, style, color) + " ".repeat(blanks);
          [run, style] = [letter, this.#styles[cell]];
        }
        blanks = 0;
      }
      return line + styleText(run, style, color);
    });
  }

  #within(reach: number, visit: (x: number, y: number) => void): void {
    const edge = Math.min(Math.ceil(reach) - 0.5, this.radius);
    for (let y = -edge; y <= edge; y++) {
      for (let x = -edge; x <= edge; x++) visit(x, y);
    }
  }
}
