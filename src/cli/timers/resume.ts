import { escapeControls } from "../../time/quote.ts";
import type { FlagName, Flags } from "../flags.ts";

const KEPT: FlagName[] = [
  "renderer",
  "format",
  "accent",
  "size",
  "inline",
  "overtime",
];

function quoted(word: string): string {
  return /^[\p{L}\d.,:=+/_-]+$/u.test(word)
    ? word
    : `'${escapeControls(word).replaceAll("'", "'\\''")}'`;
}

/** A command for a shell, with the flags that say how this one looks. */
export function commandOf(words: readonly string[], flags: Flags): string {
  const kept = KEPT.flatMap((name) =>
    flags[name] === true
      ? [`--${name}`]
      : flags[name]
      ? [`--${name}`, `${flags[name]}`]
      : []
  );
  return ["tickedoff", ...words, ...kept].map(quoted).join(" ");
}
