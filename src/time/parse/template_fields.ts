// Where in a line the digits of its time and date are. A wrong find does no harm:
// a template is dropped as soon as it disagrees with the reader.
import { encode } from "../bytes.ts";
import type { ParseResult } from "./result.ts";

const FIELDS = [
  "year",
  "month",
  "day",
  "hour",
  "minute",
  "second",
  "fraction",
  "unix",
];
export const [
  YEAR,
  MONTH,
  DAY_OF_MONTH,
  HOUR_OF_DAY,
  MINUTE_OF_HOUR,
  SECOND_OF_MINUTE,
  FRACTION,
  UNIX,
] = FIELDS.map((_, i) => i);

const SECONDS = "(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?";
const CLOCKS = [
  `(?<![\\d+])(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::${SECONDS})?(?![:.,]?\\d)`,
  `(?:^|T)(?<hour>\\d\\d)(?<minute>\\d\\d)${SECONDS}(?![:.,]?\\d)`,
  `(?<![\\d+.])(?<hour>\\d\\d?)[.h](?<minute>\\d\\d)(?![:.,]?\\d)`,
].map((source) => new RegExp(source, "d"));
const DATES = [
  /(?<!\d)(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)(?!\d)/d,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?=T)/d,
  /(?<![\d:])(?<day>\d\d?)(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<year>\d{4})(?!\d)/d,
  /(?<![\d:])(?<day>\d\d?)[-/ ][a-z]{3,9}[-/ ](?<year>\d{4})(?!\d)/di,
  /\b[a-z]{3,9} +(?<day>\d\d?)(?:,? (?<year>\d{4}))?(?![\d:])/di,
];
const LATE_YEAR = /(?<=:\d\d (?:[A-Z]+ ){0,2})(?<year>\d{4})(?= |$)/d;
const UNIX_TIME = /^@(?<unix>\d{9,10})(?:\.(?<fraction>\d{1,3}))?$/d;

export interface Fields {
  /** The start and end of each field, in bytes; empty for one that is not in digits. */
  readonly spans: Int32Array;
  /** Whether day and month may be the other way round. */
  readonly mayBeSwapped: boolean;
}

function firstMatch(
  forms: RegExp[],
  text: string,
): RegExpExecArray | undefined {
  return forms.values().map((form) => form.exec(text)).find(Boolean) ??
    undefined;
}

function matchesIn(
  text: string,
  { date, hasWeekday, instant, isPlain }: ParseResult,
): RegExpExecArray[] {
  if (instant !== undefined) {
    return [UNIX_TIME.exec(text)].filter((match) => match !== null);
  }
  const dated = date && firstMatch(DATES, text);
  const rest = dated
    ? text.replace(dated[0], " ".repeat(dated[0].length))
    : text;
  const clock = firstMatch(CLOCKS, rest);
  if (!isPlain || !clock || (date && !dated) || (date?.recurs && hasWeekday)) {
    return [];
  }
  const late = dated && !dated.groups!.year && !date!.recurs &&
    LATE_YEAR.exec(rest);
  return [dated, late, clock].flatMap((match) => match ? [match] : []);
}

/** Unset if the reading depends on more than these digits, in a plain way. */
export function findFields(
  text: string,
  parsed: ParseResult,
): Fields | undefined {
  const matches = matchesIn(text, parsed);
  if (matches.length === 0) return undefined;
  const found = Object.assign(
    {},
    ...matches.map(({ indices }) => indices!.groups),
  );
  const { mark } = matches[0].groups!;
  return {
    spans: Int32Array.from(
      FIELDS.flatMap((field) => found[field] ?? [0, 0]),
      (at: number) => encode(text.slice(0, at)).length,
    ),
    mayBeSwapped: mark !== undefined && mark !== ".",
  };
}
