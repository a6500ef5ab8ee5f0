/** The alternate screen, no cursor, and no wrapping at the right edge. */
export const SCREEN = {
  on: "\x1b[?1049h\x1b[?25l\x1b[?7l",
  off: "\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l",
};
/** Reports of buttons, the wheel and drags. */
export const MOUSE = {
  on: "\x1b[?1002h\x1b[?1006h",
  off: "\x1b[?1006l\x1b[?1002l",
};
/** Keeps the window's title, and puts it back; a terminal that cannot is left with none. */
export const TITLE = { on: "\x1b[22;0t", off: "\x1b]2;\x07\x1b[23;0t" };
export const ASK_STATUS = "\x1b[5n";
export const CLEAR_REST = "\x1b[K";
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

export function setTitle(title: string): string {
  return `\x1b]2;${title}\x07`;
}

export interface Mouse {
  /** `up` and `down` are the wheel's. */
  readonly action: "press" | "drag" | "release" | "up" | "down";
  readonly column: number;
}

const KEY_NAMES: Record<string, string> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  "5~": "pageup",
  "6~": "pagedown",
};

function parseKey(sequence: string): string | Mouse {
  if (sequence[0] !== "\x1b") return sequence;
  const [, button, column, end] = /^.\[<(\d+);(\d+);\d+(.)/.exec(sequence) ??
    [];
  if (!button) return KEY_NAMES[/\d*~$|.$/.exec(sequence)![0]] ?? sequence;
  const action = +button & 64
    ? (+button & 1 ? "down" : "up")
    : end === "m"
    ? "release"
    : +button & 32
    ? "drag"
    : "press";
  return { action, column: +column - 1 };
}

/** Characters, the names of other keys, and what the mouse did. */
export function parseKeys(input: string): (string | Mouse)[] {
  // With anything after it, an escape is Alt or the start of a sequence.
  return input === "\x1b" ? ["escape"] : input.match(SEQUENCE)!.map(parseKey);
}
