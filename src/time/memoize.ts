// A server is asked about whatever its visitors like, so caches must not grow.
const MAX_ENTRIES = 2000;

/** Remembers a costly function's results, such as `Intl` objects and unpacked tables. */
export function memoize<T>(compute: (key: string) => T): (key?: string) => T {
  const cache = new Map<string, T>();
  return (key = "") => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known!;
    const value = compute(key);
    if (cache.size >= MAX_ENTRIES) cache.clear();
    cache.set(key, value);
    return value;
  };
}

/** The same for a function without arguments. */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => value ??= compute();
}

const MAX_SEARCHES = 300;

/** For one text, searching a table is quicker than indexing it. After many, a set of its keys spares the vain searches. */
export function searchTable<T>(
  search: (key: string) => T[],
  keys: () => string[],
): (key: string) => T[] {
  const searched = memoize(search);
  const everyKey = once(() => new Set(keys()));
  let searches = 0;
  return (key) =>
    ++searches > MAX_SEARCHES && !everyKey().has(key) ? [] : searched(key);
}
