import type { FlagName, Flags } from "../flags.ts";
import { shellCommand } from "../shell.ts";

const KEPT: FlagName[] = [
  "renderer",
  "format",
  "accent",
  "size",
  "inline",
  "overtime",
];

/** A command for a shell, with the flags that say how this one looks. */
export function commandOf(words: readonly string[], flags: Flags): string {
  const kept = KEPT.flatMap((name) =>
    flags[name] === true
      ? [`--${name}`]
      : flags[name]
      ? [`--${name}`, `${flags[name]}`]
      : []
  );
  return shellCommand(["tickedoff", ...words, ...kept]);
}
