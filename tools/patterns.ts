import { packed } from "./pack.ts";
import { datesOf, type Json, LOCALES } from "./sources.ts";

const STYLES = ["short", "medium", "long", "full"];

function patternsOf(locale: string): string[] {
  const calendar = datesOf(locale, "ca-gregorian").calendars.gregorian;
  const groups: Json[] = [
    calendar.timeFormats,
    calendar.dateFormats,
    calendar["dateTimeFormats-atTime"].standard,
  ];
  return groups.flatMap((group) =>
    STYLES.map((style) =>
      (group[style]._value ?? group[style]).replace(/[\u2009\u202f]/g, " ")
    )
  );
}

/** The names that Intl has no way to ask for. */
function shortNamesOf(locale: string): string {
  const { days, dayPeriods } =
    datesOf(locale, "ca-gregorian").calendars.gregorian;
  const { am, pm } = dayPeriods.format.narrow;
  return [am, pm, ...Object.values(days.format.short)].join("|").replaceAll(
    "\u202f",
    " ",
  );
}

export function patterns(): string {
  const names = new Map(
    LOCALES.map((locale) => [locale, shortNamesOf(locale)]),
  );
  const ownNames = [...names].filter(([locale, own]) =>
    !locale.includes("-") || own !== names.get(locale.replace(/-[^-]+$/, ""))
  );
  const all = new Map(LOCALES.map((locale) => [locale, patternsOf(locale)]));
  const pool = [...new Set([...all.values()].flat())];
  const rows = [...all].filter(([locale, own]) =>
    `${own}` !==
      `${locale.includes("-") && all.get(locale.replace(/-[^-]+$/, ""))}`
  ).map(([locale, own]) =>
    [locale, ...own.map((pattern) => pool.indexOf(pattern).toString(36))].join(
      " ",
    )
  );
  return [
    packed("PATTERNS", "LDML patterns, one a line.", pool),
    packed(
      "LOCALE_PATTERNS",
      "A locale, then in base 36 the lines of PATTERNS for its times, its dates and\n" +
        "their joining, each from short to full. Left out: those like their parent.",
      rows,
    ),
    packed(
      "SHORT_NAMES",
      "A locale, then its narrow am and pm and its short weekdays from Sunday.",
      ownNames.map((row) => row.join(" ")),
    ),
  ].join("\n");
}
