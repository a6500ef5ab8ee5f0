// What a live command shows, and how that is fitted to a window.
import { blockWidth, center, truncate } from "../../draw/text.ts";
import type * as ansi from "./ansi.ts";

export type Mouse = ansi.Mouse;

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What a live command shows, and how it reacts. */
export interface Scene {
  /** Pictures from best to plainest; the first that fits the window is shown. */
  pictures(size: Size): Iterable<string[]>;
  /** What to print in a pipe, each time that it changes. */
  plain(): string | undefined;
  /** The keys that `?` lists besides those of every screen, each with what it does. */
  readonly help: readonly (readonly [keys: string, does: string])[];
  /** A character, or a name such as left. Esc comes as q. */
  onKey(key: string): void;
  onMouse?(mouse: Mouse): void;
  /** For the window's title. */
  title?(): string;
  /** One line that fits, for the inline mode. */
  line?(columns: number): string;
  /** Whether even the inline mode, which otherwise leaves stdin to a script, takes keys. */
  readonly needsKeys?: boolean;
  /** Whether stdin may be data, so that keys come from the terminal itself. */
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
