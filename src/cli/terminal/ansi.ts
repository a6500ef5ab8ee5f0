// The alternate screen, no cursor, and no wrapping at the right edge.
export const ENTER_SCREEN = "\x1b[?1049h\x1b[?25l\x1b[?7l";
export const LEAVE_SCREEN = "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l";
export const CLEAR_SCREEN = "\x1b[0m\x1b[2J";
export const CLEAR_LINE = "\r\x1b[K";
export const BELL = "\x07";

/** One key press or control sequence, or else one character. */
export const SEQUENCE: RegExp =
  // deno-lint-ignore no-control-regex
  /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1bO[A-Z]|[^]/gu;

export function moveTo(row: number, column: number): string {
  return `\x1b[${row + 1};${column + 1}H`;
}

export function moveRight(columns: number): string {
  return `\x1b[${columns}C`;
}

/** Replaces the style with one given by its SGR parameters. */
export function setStyle(style: string): string {
  return style ? `\x1b[0;${style}m` : "\x1b[m";
}

/** The style after a sequence; only SGR sequences change it. */
export function styleAfter(style: string, sequence: string): string {
  if (sequence[1] !== "[" || !sequence.endsWith("m")) return style;
  const parameters = sequence.slice(2, -1);
  if (/^0*(;|$)/.test(parameters)) return parameters.replace(/^0*;?/, "");
  return style ? `${style};${parameters}` : parameters;
}

export function keyName(sequence: string): string {
  const arrow = sequence[0] === "\x1b" ? "ABCD".indexOf(sequence.at(-1)!) : -1;
  return ["up", "down", "right", "left"][arrow] ?? sequence;
}
