/** Edits between two words; swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** Up to three names that `typed` may be a slip for, best first. */
export function nearest(
  typed: string,
  names: Iterable<string>,
  mostEdits: number = Math.ceil(typed.length / 3),
): string[] {
  if (typed.length > 64) return [];
  const scored = [...names].map((name) => ({
    name,
    edits: typed.length > 2 && name.startsWith(typed)
      ? 1
      : distance(typed, name),
  })).filter(({ edits }) => edits <= mostEdits);
  const best = Math.min(...scored.map(({ edits }) => edits));
  return scored.filter(({ edits }) => edits === best)
    .slice(0, 3).map(({ name }) => name);
}

/** The tail of a message that offers corrections, or nothing. */
export function didYouMean(names: string[]): string {
  return names.length > 0 ? `; did you mean ${names.join(" or ")}?` : "";
}
