/** The parameters of an ANSI colour or weight; empty for the default. */
export type Ink = string;

// Only the terminal's own sixteen colours, which its theme keeps legible.
export const PLAIN: Ink = "";
export const BOLD: Ink = "1";
export const FAINT: Ink = "2";
export const RED: Ink = "31";
export const GREEN: Ink = "32";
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

const COLOUR_NAMES = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
];
const MORE_COLOURS: Record<string, string> = {
  orange: "#ff8c00",
  pink: "#ff69b4",
  purple: "#a060e0",
  grey: "#909090",
  gray: "#909090",
};

export const COLOURS: readonly string[] = [
  ...COLOUR_NAMES,
  ...Object.keys(MORE_COLOURS),
];

/** @throws {RangeError} Unless it is a name, `#f80` or `#ff8800`. */
export function inkOfColour(colour: string): Ink {
  const name = colour.toLowerCase();
  if (COLOUR_NAMES.includes(name)) return `${30 + COLOUR_NAMES.indexOf(name)}`;
  const hex = /^#?((?:[\da-f]{3}){1,2})$/.exec(
    Object.hasOwn(MORE_COLOURS, name) ? MORE_COLOURS[name] : name,
  )?.[1];
  if (!hex) {
    throw new RangeError(
      `A colour is ${COLOURS.join(", ")} or hex such as #ff8800`,
    );
  }
  const pairs = hex.length === 3
    ? [...hex].map((digit) => digit + digit)
    : hex.match(/../g)!;
  return `38;2;${pairs.map((pair) => parseInt(pair, 16)).join(";")}`;
}
