/** The numbers 0 to 59 in words. */
export const NUMBER_WORDS: readonly string[] = (() => {
  const small = ("zero one two three four five six seven eight nine ten " +
    "eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen " +
    "nineteen").split(" ");
  const units = small.slice(1, 10);
  const larger = ["twenty", "thirty", "forty", "fifty"]
    .flatMap((tens) => [tens, ...units.map((unit) => `${tens}-${unit}`)]);
  return [...small, ...larger];
})();

// Mail, logs and date(1) use these whatever the locale.
export const MONTHS: readonly string[] = ("january february march april may " +
  "june july august september october november december").split(" ");
export const WEEKDAYS: readonly string[] =
  "sunday monday tuesday wednesday thursday friday saturday".split(" ");

/** `Mar` from `march`. */
export function shortName(name: string): string {
  return name[0].toUpperCase() + name.slice(1, 3);
}
