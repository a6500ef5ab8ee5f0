import { shellCommand } from "../../shell.ts";

const STEP_FLAGS = ["label", "repeat", "from"];

/**
 * Returns the command that resumes a timer, with every flag that was given.
 * The caller puts `words` in place of the flags that describe the steps.
 */
export function resumeCommand(words: readonly string[], flags: object): string {
  const kept = Object.entries(flags).filter(([name]) =>
    !STEP_FLAGS.includes(name)
  ).flatMap(([name, value]) => {
    if (typeof value === "boolean") return value ? [`--${name}`] : [];
    return [value ?? []].flat().flatMap((each) => [`--${name}`, each]);
  });
  return shellCommand(["tickedoff", ...words, ...kept]);
}
