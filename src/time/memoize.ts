// A server is asked about whatever its visitors like, so caches must not grow.
const MOST_ENTRIES = 2000;

/** Remembers a costly function's results, such as `Intl` objects and unpacked tables. */
export function memoize<T>(compute: (key: string) => T): (key?: string) => T {
  const cache = new Map<string, T>();
  return (key = "") => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known!;
    const value = compute(key);
    if (cache.size >= MOST_ENTRIES) cache.clear();
    cache.set(key, value);
    return value;
  };
}

/** The same for a function without arguments. */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => value ??= compute();
}
