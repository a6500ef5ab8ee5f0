import { type Ink, paint } from "../../draw/ink.ts";
import { spaces, widthOf } from "../../draw/text.ts";

/** A line of text that is put together from pieces at given columns. */
export class TextRow {
  readonly #pieces: { start: number; end: number; text: string; ink: Ink }[] =
    [];

  /** Puts a piece down, unless an earlier one is in the way. */
  put(start: number, text: string, ink: Ink = ""): void {
    const end = start + widthOf(text);
    const collides = this.#pieces.some((piece) =>
      piece.start < end && start < piece.end
    );
    if (text && !collides) this.#pieces.push({ start, end, text, ink });
  }

  toString(color: boolean): string {
    let column = 0;
    return this.#pieces.toSorted((a, b) => a.start - b.start).map(
      ({ start, end, text, ink }) => {
        const gap = spaces(start - column);
        column = end;
        return gap + paint(text, ink, color);
      },
    ).join("").trimEnd();
  }
}
