/** The parameters of an ANSI colour or weight; empty for the default. */
export type Ink = string;

// Only the terminal's own sixteen colours, which its theme keeps legible.
export const PLAIN: Ink = "";
export const BOLD: Ink = "1";
export const FAINT: Ink = "2";
export const RED: Ink = "31";
export const YELLOW: Ink = "33";
export const BLUE: Ink = "34";
export const CYAN: Ink = "36";

export function paint(
  text: string,
  ink: Ink,
  color: boolean | undefined,
): string {
  return color && ink && text ? `\x1b[${ink}m${text}\x1b[0m` : text;
}

export function withoutColor(text: string): string {
  // deno-lint-ignore no-control-regex
  return text.includes("\x1b") ? text.replace(/\x1b\[[\d;:]*m/g, "") : text;
}
