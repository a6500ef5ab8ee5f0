import type { Renderer } from "./types.ts";

export interface BuiltIn {
  readonly summary: string;
  /** Imports the renderer. Drawing one face then loads only one module. */
  load(): Promise<{ default: Renderer }>;
  /**
   * The largest `size`. It is set for text faces that can grow to fill a
   * window.
   */
  readonly maxSize?: number;
  /**
   * Whether the face also grows with the width, and fills the window by
   * default.
   */
  readonly fillsWidth?: boolean;
  /** Whether the seconds of a time change the picture. */
  readonly showsSeconds?: boolean;
  /**
   * It is set if the output is a document, such as SVG, which must not be
   * rearranged.
   */
  readonly mediaType?: string;
}

export const BUILT_IN: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ["ascii", {
    summary: "a ring of letters: h hour, m minute, x both",
    load: () => import("./ascii.ts"),
  }],
  ["pocketascii", {
    summary: "a ring of letters in five rows",
    load: () => import("./pocketascii.ts"),
  }],
  ["emojilunar", {
    summary: "moons around the Earth",
    load: () => import("./emojilunar.ts"),
  }],
  ["braille", {
    summary: "a round dial with hands, in any --size",
    load: () => import("./braille.ts"),
    maxSize: 200,
    showsSeconds: true,
  }],
  ["big", {
    summary: "solid digits that fill the window, or --size",
    load: () => import("./big.ts"),
    maxSize: 200,
    fillsWidth: true,
  }],
  ["svg", {
    summary: "a dial for web pages and documents",
    load: () => import("./svg.ts"),
    mediaType: "image/svg+xml",
    showsSeconds: true,
  }],
  ["emoji", {
    summary: "the nearest clock character, for prompts",
    load: () => import("./emoji.ts"),
  }],
  ["words", {
    summary: "twenty-five to ten",
    load: () => import("./words.ts"),
  }],
  ["digital", {
    summary: "21:35, or as --format says",
    load: () => import("./digital.ts"),
  }],
  ["json", {
    summary: '{"hour":21,"minute":35,"second":0,"marks":[...]}',
    load: () => import("./json.ts"),
    mediaType: "application/json",
    showsSeconds: true,
  }],
]);

/** Finds a built-in renderer by its name, or by the name of its npm package. */
export function findBuiltIn(name: string): BuiltIn | undefined {
  return BUILT_IN.get(
    name.replace(/^clockface-(?=(ascii|pocketascii|emojilunar)$)/, ""),
  );
}
