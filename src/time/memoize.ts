// A server is asked about whatever its visitors like, so caches must not grow.
const MOST_ENTRIES = 2000;

/** Remembers a costly function's results, mostly `Intl` objects and lessons. */
export function memoize<T>(compute: (key: string) => T): (key?: string) => T {
  const cache = new Map<string, T>();
  return (key = "") => {
    if (!cache.has(key)) {
      if (cache.size >= MOST_ENTRIES) cache.clear();
      cache.set(key, compute(key));
    }
    return cache.get(key)!;
  };
}
