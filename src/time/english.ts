// Mail, logs and date(1) use these names whatever the locale.
// deno-fmt-ignore
export const MONTHS: readonly string[] = [
  "january", "february", "march", "april", "may", "june",
  "july", "august", "september", "october", "november", "december",
];
// deno-fmt-ignore
export const WEEKDAYS: readonly string[] = [
  "sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday",
];

/** Returns `Mar` for `march`. */
export function shortName(name: string): string {
  return name[0].toUpperCase() + name.slice(1, 3);
}
