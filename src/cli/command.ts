import type { FlagName, Flags } from "./flags.ts";

/** Runs a command and gives its exit code. */
type Run = (words: string[], flags: Flags) => number | Promise<number>;

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** Whether it must, or must not, be followed by words. */
  readonly takes?: "words" | "nothing";
  /** The flags it takes besides the shared ones. */
  readonly flags: readonly FlagName[];
  /** Help for the flags whose values differ here. */
  readonly hints?: Partial<Record<FlagName, string>>;
  /** What completion offers for flags whose values differ here, and for its words. */
  readonly choices?: Partial<Record<FlagName | "words", readonly string[]>>;
  readonly examples: readonly string[];
  /** Lazy, so that no command pays for another's code. */
  load(): Promise<{ run: Run }>;
}

export const SHARED_FLAGS: readonly FlagName[] = [
  "renderer",
  "tz",
  "locale",
  "size",
  "color",
  "help",
  "version",
];
