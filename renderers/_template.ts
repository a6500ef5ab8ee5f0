/** The large ring. Hex digits stand for the marks, `*` for the centre. */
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

/** Puts each of twelve symbols where the stencil has its hex digit. */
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
