// The forms of stamps that programs write. A new one is a row in DATES.
import { once } from "../time/memoize.ts";

const LETTER = "[A-Za-z\\u00c0-\\u1fff\\u3040-\\ud7ff]";
const YEAR = "(?<yyyy>(?:19|2[01])\\d\\d)";
const MONTH = `(?<MMM>${LETTER}{3,12}\\.?(?!\\d)|${LETTER}{3,12})`;
const [DAY, ORDINAL] = ["(?<d>\\d\\d?)", "(?<E>st|nd|rd|th)?"];
const [PADDED_MONTH, PADDED_DAY] = [
  "(?<MM>0[1-9]|1[0-2])",
  "(?<dd>[0-2]\\d|3[01])",
];

// PHP escapes the slashes in JSON.
const BY = "(?:[-/.]|\\\\/)";

const SECONDS = "(?:\\k<mark>(?<ss>\\d\\d?)(?:[.,:](?<SSS>\\d+))?)?";
const HALF = "(?:\\s?(?<a>[AaPp]\\.?\\s?[Mm]\\b\\.?))?";
const OFFSET = "(?:UTC|GMT)?[+-]\\d\\d(?::?\\d\\d)?(?!\\d|:\\d)";
const ABBREVIATION = "[A-Z]{2,4}[TCK]\\b";
const IDENTIFIER = "[A-Z]\\w+/[\\w/+-]+";
const ZONE =
  `(?: ?(?<XXX>${OFFSET}|Z\\b|(?<! )z\\b)| (?<VV>${IDENTIFIER})| (?<z>${ABBREVIATION}))?`;
const CLOCK =
  `(?<HH>\\d\\d?)(?<mark>[:._h-])(?<mm>\\d\\d?)${SECONDS}(?!\\d)${HALF}${ZONE}`;
const COMPACT_CLOCK =
  `(?<HH>[0-2]\\d)(?<mm>[0-5]\\d)(?:(?<ss>[0-6]\\d)(?:[.,]?(?<SSS>\\d{3,9}))?)?(?!\\d)${ZONE}`;
const MARKS = `[\\s,_:;|/@·•–—"'()[\\]-]`;
// A word between date and time is a weekday, an "at" or a part of the day.
const GAP =
  `(?:[Tt](?=\\d)|\\.?(?:${MARKS}{0,3}(?<word>${LETTER}{1,10})\\.?)?${MARKS}{0,5})`;

interface DateForm {
  readonly date: string;
  /** The orders that its numbers may have besides the one written here. */
  readonly others?: (text: string) => string[];
  /** Without a time beside it, it could be any number. */
  readonly needsTime?: boolean;
  /** Whether the digits of its time may run on without marks. */
  readonly isCompact?: boolean;
  /** A way to write the time that only goes with this date. */
  readonly clock?: string;
}

const DATES: DateForm[] = [
  // 2025-03-14, 2025/3/14, 2025. 3. 14, 2025年3月14日
  {
    date:
      `${YEAR}(?:${BY}|[:_]|\\. |[年년] ?)(?<M>\\d\\d?)(?:${BY}|[:_]|\\. |[月월] ?)${DAY}[日일]?`,
    isCompact: true,
  },
  // A cell or a word for each: 2025,3,14
  {
    date: `${YEAR}(?<by>[ ,;\\t])(?<M>\\d\\d?)\\k<by>${DAY}`,
    needsTime: true,
    clock: "\\k<by>(?<HH>\\d\\d?)\\k<by>(?<mm>\\d\\d?)(?![\\d.])",
  },
  // 14.03.2025, 3/14/2025, 14-03-25
  {
    date:
      `${DAY}(?<by>${BY}) ?(?<M>\\d\\d?)\\k<by> ?(?:${YEAR}|(?<yy>\\d\\d))(?![.]\\d|-\\d[a-z])`,
    others: (
      text,
    ) => [
      ...text.includes(".") ? [] : ["mdy"],
      .../\d{4}|\.\d/.test(text) ? [] : ["ymd"],
    ],
  },
  // 14/Mar/2025, 14. März 2025, 14MAR2025, 14 Mar
  {
    date:
      `${DAY}${ORDINAL}(?:\\.? (?:de |of )?|${BY})?${MONTH}(?:(?:,? (?:de )?|${BY})?${YEAR}|[-/ ](?<yy>\\d\\d)(?![\\d:.]))?`,
  },
  // 2025-Mar-14
  { date: `${YEAR}[-/ ]${MONTH}[-/ ] ?${DAY}` },
  // Mar 14, March 14th, 2025, Mar-14-2025
  {
    date:
      `(?<!${LETTER})${MONTH}(?: +|[-/,;\\t])${DAY}${ORDINAL}(?:(?:,? |[-/,;\\t])${YEAR})?`,
  },
  // 20250314, 250314
  { date: `${YEAR}${PADDED_MONTH}${PADDED_DAY}`, isCompact: true },
  {
    date: `(?<!\\d/)(?<yy>\\d\\d)${PADDED_MONTH}${PADDED_DAY}`,
    isCompact: true,
    needsTime: true,
  },
  // 14032025
  {
    date: `(?<dd>[0-3]\\d)(?<MM>[0-3]\\d)${YEAR}`,
    others: () => ["mdy"],
    isCompact: true,
    needsTime: true,
  },
  // klog's I0314, Chrome's 0314/
  {
    date: `(?<=^[IWEF]|[[:])${PADDED_MONTH}${PADDED_DAY}`,
    isCompact: true,
    needsTime: true,
  },
  // logcat's 03-14, and 3/14 or 14.03.
  { date: `(?<![-/])${PADDED_MONTH}-${PADDED_DAY}`, needsTime: true },
  {
    date: `(?<![-/])${DAY}[/.](?<M>\\d\\d?)(?![/.]\\d)`,
    others: (text) => /\d\.\d+\./.test(text) ? [] : ["md"],
    needsTime: true,
  },
];

// Not in the middle of a number or a time.
const START = "(?<!\\d|\\d\\.|(?<!\\d)\\d\\d?:)";
const LATE_YEAR =
  `(?: (?<late>(?:19|20)\\d\\d)\\b(?: (?<xx>(?:UTC|GMT)?[+-]\\d{4})| (?<zz>${ABBREVIATION}))?)?`;

/** The ways in which a date stands before a time, or alone. */
function sourcesOf({ date, needsTime, isCompact, clock }: DateForm): string[] {
  return [
    `${date}(?!\\d)${GAP}${CLOCK}${date.includes("MMM") ? LATE_YEAR : ""}`,
    clock && date + clock,
    isCompact && `${date}[T _/.,;\\t-]?${COMPACT_CLOCK}`,
    !needsTime && `${date}(?!\\d)`,
  ].filter((source) => typeof source === "string");
}

const patternFrom = (source: string) => new RegExp(START + source, "dg");

// Compiling them all takes longer than reading a big file, so the date alone is tried first.
export const FORMS = DATES.map((form) => ({
  ...form,
  alone: new RegExp(START + form.date, "g"),
  patterns: once(() => sourcesOf(form).map(patternFrom)),
  afterTime: once(() =>
    patternFrom(`(?!\\d+(?:\\.\\d+){3})${CLOCK}${GAP}${form.date}(?!\\d)`)
  ),
}));

// Not inside an IPv6 or MAC address, a port or a file position.
export const BARE = new RegExp(
  `(?<![\\w:.+-])(?<HH>\\d\\d?)(?=:\\d\\d(?::\\d\\d)?(?!\\d|:\\w\\w?\\b|:\\d{4})|(?:\\.\\d\\d)?\\s?[AaPp]\\.?[Mm]\\b)` +
    `(?<mark>[:.])?(?<mm>\\d\\d)?${SECONDS}(?!\\.\\d)${HALF}${ZONE}`,
  "dg",
);
export const EPOCH = /(?<![\w.-])[1-4]\d{9}(?:\d{3}){0,3}(?![\w-])/g;
