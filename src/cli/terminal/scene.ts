// The interface between a live command and the screen.
import { blockWidth, center, truncate } from "../../draw/text.ts";

import type { Mouse } from "./ansi.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What a live command shows, and how it reacts. */
export interface Scene {
  /**
   * Returns pictures from the richest to the plainest. The first that fits the
   * window is shown.
   */
  pictures(size: Size): Iterable<string[]>;
  /** Returns the text for a pipe. It is printed each time it changes. */
  plain(): string | undefined;
  /**
   * The keys that `?` lists besides the common ones, each with a description.
   */
  readonly help: readonly (readonly [keys: string, does: string])[];
  /** Receives a character, or a name such as "left". Esc arrives as "q". */
  onKey(key: string): void;
  onMouse?(mouse: Mouse): void;
  /** Returns a short text for the bottom left corner of the window. */
  hint?(): string;
  /** Returns the window's title. */
  title?(): string;
  /** Returns one line that fits the width, for the inline mode. */
  line?(columns: number): string;
  /**
   * Whether keys are read in the inline mode too. Normally that mode leaves
   * stdin to a script.
   */
  readonly needsKeys?: boolean;
  /**
   * Whether stdin may carry data. Keys are then read from the terminal device.
   */
  readonly readsStdin?: boolean;
}

export function helpOf({ help }: Scene, { columns, rows }: Size): string[] {
  const keys = [...help, ["q, Esc", "quit"], ["?", "show or hide this"]];
  const width = Math.max(...keys.map(([name]) => name.length)) + 3;
  return keys.map(([name, does]) =>
    truncate(name.padEnd(width) + does, columns)
  ).slice(0, rows);
}

export function layOut(pictures: Iterable<string[]>, size: Size): string[] {
  let lines: string[] = [];
  for (lines of pictures) {
    if (lines.length <= size.rows && blockWidth(lines) <= size.columns) break;
  }
  const top = Math.max(0, (size.rows - lines.length) >> 1);
  return [...new Array<string>(top).fill(""), ...center(lines, size.columns)];
}

/** Writes a hint at the start of the window's last row, if the picture leaves room there. */
export function withHint(
  lines: string[],
  hint: string,
  { rows }: Size,
): string[] {
  const last = (lines[rows - 1] ?? "").padEnd(hint.length + 1);
  if (!hint || last.slice(0, hint.length + 1).trim()) return lines;
  return Array.from(
    { length: rows },
    (_, y) => y < rows - 1 ? lines[y] ?? "" : hint + last.slice(hint.length),
  );
}
