import { checkLocale } from "../locale.ts";
import { partOf, wallFormat } from "../locales.ts";
import type { FormatStyle } from "./format.ts";

/** Which of a locale's patterns is wanted. */
export type PatternKind = "time" | "date" | "dateTime";

// Every field has one digit here, so two in the output mean padding. September
// has a long name, so its short form tends to differ.
const SAMPLE = Date.UTC(2006, 8, 5, 3, 4, 7);
const HOUR_LETTERS: Record<string, string> = {
  h11: "K",
  h12: "h",
  h23: "H",
  h24: "k",
};

function literal(text: string): string {
  return text.replaceAll("\u202f", " ").replaceAll("'", "''")
    .replace(/[a-z](?:.*[a-z])?/i, "'$&'");
}

/**
 * The LDML pattern in which a locale writes times, dates or both, derived from
 * `Intl`. It suits the placeholder of an input field, and `formatTime`.
 *
 * @example
 * ```ts
 * import { localePattern } from "@tickedoff/clock/time";
 * import { assertEquals } from "@std/assert/equals";
 *
 * assertEquals(localePattern("time", "short", "en"), "h:mm a");
 * assertEquals(localePattern("date", "medium", "de"), "dd.MM.y");
 * ```
 */
export function localePattern(
  kind: PatternKind = "time",
  style: FormatStyle = "short",
  locale?: string,
): string {
  const tag = locale && checkLocale(locale);
  const formatWith = (options: Intl.DateTimeFormatOptions) =>
    wallFormat(tag, {
      ...options,
      calendar: "gregory",
      numberingSystem: "latn",
    });
  const format = formatWith({
    dateStyle: kind === "time" ? undefined : style,
    timeStyle: kind === "date" ? undefined : style,
  });
  const prints = (
    type: "month" | "dayPeriod",
    value: string,
    options: object,
  ) => partOf(formatWith(options), SAMPLE, type) === value;

  return format.formatToParts(SAMPLE).map(({ type, value }) => {
    const digits = (letter: string) => letter.repeat(value.length);
    switch (type) {
      case "hour":
        return digits(HOUR_LETTERS[format.resolvedOptions().hourCycle!]);
      case "minute":
        return digits("m");
      case "second":
        return digits("s");
      case "day":
        return digits("d");
      case "year":
        return value.length === 2 ? "yy" : "y";
      case "era":
        return "G";
      case "weekday":
        return "EEEE";
      case "timeZoneName":
        return style === "full" ? "zzzz" : "z";
      case "dayPeriod":
        return prints(type, value, { hour: "numeric", hour12: true })
          ? "a"
          : "B";
      case "month":
        if (/^\d+$/.test(value)) return digits("M");
        return style === "medium" &&
            prints(type, value, { month: "short", day: "numeric" })
          ? "MMM"
          : "MMMM";
      default:
        return literal(value);
    }
  }).join("");
}
