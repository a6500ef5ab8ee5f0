/**
 * Templates for the faces that are a ring of symbols. Hex digits stand for the
 * twelve marks, and `*` for the centre.
 */
export const WIDE_RING = [
  "        0",
  "    b       1",
  "",
  " a             2",
  "",
  "9       *       3",
  "",
  " 8             4",
  "",
  "    7       5",
  "        6",
].join("\n");

/** Replaces each hex digit in a template with the symbol for that mark. */
export function fillTemplate(
  template: string,
  symbols: readonly string[],
  centre = " ",
): string {
  return template.replace(
    /[\dab*]/g,
    (slot) => slot === "*" ? centre : symbols[parseInt(slot, 16)],
  );
}
