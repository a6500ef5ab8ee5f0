import type { Mark } from "../src/time/intervals.ts";
import type { Moment } from "../src/time/time.ts";

/** How a face is to be drawn. A renderer may ignore any of it. */
export interface RenderOptions {
  /** The height: rows for text, pixels for SVG. Unset: the renderer's own. */
  readonly size?: number;
  /** Whether ANSI colour is welcome. */
  readonly color?: boolean;
  /** The columns that there is room for. Unset: any number. */
  readonly width?: number;
  /** With `color`, the colour of the main part: a name such as `green`, or hex. */
  readonly accent?: string;
  /** A BCP 47 tag. Unset: the system's. */
  readonly locale?: string;
  /** A style or LDML pattern, for faces that print digits. */
  readonly format?: string;
  /** Whether the face is redrawn every second. */
  readonly live?: boolean;
}

/** What a renderer is told besides the marks. */
export interface RenderContext extends RenderOptions {
  /** The exact time, with its date and zone where those are known. */
  readonly time: Moment;
}

/** Turns twelve marks into a picture, without a final newline. */
export type Renderer = (marks: Mark[], context: RenderContext) => string;
