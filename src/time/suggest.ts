/** Counts the edits between two words. Swapping two neighbouring letters is one edit. */
function editDistance(a: string, b: string): number {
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

/**
 * Returns up to three names that `typed` may be a misspelling of, best first.
 */
export function closestMatches(
  typed: string,
  names: Iterable<string>,
  maxEdits: number = Math.ceil(typed.length / 3),
): string[] {
  if (typed.length > 64) return [];
  const scored = [...names].map((name) => ({
    name,
    edits: typed.length > 2 && name.startsWith(typed)
      ? 1
      : editDistance(typed, name),
  })).filter(({ edits }) => edits <= maxEdits);
  const best = Math.min(...scored.map(({ edits }) => edits));
  return scored.filter(({ edits }) => edits === best)
    .slice(0, 3).map(({ name }) => name);
}

/** Whether one letter changed, added, left out or swapped makes them the same. */
export function isOneEditApart(a: string, b: string): boolean {
  const shortest = Math.min(a.length, b.length);
  let start = 0;
  let same = 0;
  while (start < shortest && a[start] === b[start]) start++;
  while (
    start + same < shortest && a[a.length - 1 - same] === b[b.length - 1 - same]
  ) same++;
  const endA = a.length - same;
  const endB = b.length - same;
  if (endA - start <= 1 && endB - start <= 1) return true;
  return endA === endB && endA - start === 2 && a[start] === b[start + 1] &&
    a[start + 1] === b[start];
}

/**
 * Returns "; did you mean ...?" for the end of a message, or an empty string.
 */
export function didYouMean(names: string[]): string {
  return names.length > 0 ? `; did you mean ${names.join(" or ")}?` : "";
}

/**
 * A binary search that returns the first index for which `isBelow` is false.
 */
export function lowerBound(
  count: number,
  isBelow: (at: number) => boolean,
): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = low + high >> 1;
    if (isBelow(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
