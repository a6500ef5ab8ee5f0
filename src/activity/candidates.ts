// Finds the timestamps in one record, and judges each by its surroundings. This
// is slow, so it runs only on the sample and on records that fit no known layout.
import type { Settings } from "../time/settings.ts";
import { formatOfPattern } from "../time/timestamp/compile.ts";
import {
  TimestampDetector,
  type TimestampMatch,
} from "../time/timestamp/detect.ts";
import type { TimestampFormat } from "../time/timestamp/types.ts";
import { TimestampWords } from "../time/timestamp/words.ts";
import { type Field, fieldsOf } from "./fields.ts";
import type { LogTable } from "./records.ts";

/** A timestamp that may be the one of its record. */
export interface Candidate extends TimestampMatch {
  readonly record: string;
  /** The field that contains it, and all fields of the record. */
  readonly field?: Field;
  readonly fields: readonly Field[];
  /** Whether it is the first timestamp in its record. */
  readonly isFirst: boolean;
  /** Whether it stands where programs put the timestamp of a new entry. */
  readonly isLeading: boolean;
  /** The same for the corresponding timestamp in other records. */
  readonly role: string;
}

const MAX_SEARCHED = 8192;
const TIME_KEY =
  /(^|[._@\s-])(t|ts|at|date|time|timestamp|datetime|created|when)$|time|stamp/i;
/** A ten-digit number under such a name is not a Unix time. */
const COUNTER_NAME =
  /(monotonic|uptime|elapsed|duration|bytes|size)\w*\W{0,4}$/i;

/** What may come before the timestamp of a new entry. */
const LEADING_PARTS = [
  /[<(*]?[\da-f.:]*\d[>:]?(?![a-f.:]|(?<=\d)\d)|[*([]/, // a priority, a process number or an address
  /\[[^\]]*\]|\S+ \S+ \S+ \[/, // a tag, or the start of an access log
  /(trace|debug|info|notice|warn(ing)?|err(or)?|fatal|crit(ical)?|severe|[diwef])(?![a-z])[:,]?/,
  /\S+ [\w.-]+\[\d+\]:/, // the host and program that syslog adds
  /(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?|at /,
  /[\w.-]+ +\||[a-z]+[\d._/-][\w./-]*( |:(?! ))/, // a container, a host or a file
];
const LEAD = new RegExp(
  `^[\\u200e\\u200f]?(?:(?:${
    LEADING_PARTS.map(({ source }) => source).join("|")
  }) *){0,4}$`,
  "i",
);

export function hasDate({ format }: Pick<Candidate, "format">): boolean {
  return format.dateKind !== "none";
}

/** Whether the timestamp is the whole value of a key such as "time". */
function hasTimeKey(
  { field, start }: Pick<Candidate, "field" | "start">,
): boolean {
  return field?.start === start && TIME_KEY.test(field.name);
}

/** Returns how likely a candidate is to be its record's timestamp, judged by itself. */
export function strengthOf(candidate: Candidate): number {
  const { format, start, field, isFirst } = candidate;
  const isNamed = hasTimeKey(candidate);
  const isUnix = format.dateKind === "epoch";
  let strength = isUnix ? 2 : 8;
  if (!format.hasTime) strength = 4;
  else if (start <= 2 || isNamed || (hasDate(candidate) && !isUnix)) {
    strength = 20;
  }
  if (isNamed) strength += 8;
  if (isFirst) strength += 3;
  if (field && field.start !== start) strength -= 6;
  if (field?.isNested) strength -= 12;
  return strength;
}

export class CandidateFinder {
  table?: LogTable;
  /** If it is set, only timestamps in this field count. */
  fieldName?: string;
  readonly detector: TimestampDetector;
  /** If it is set, only timestamps in this format count. */
  readonly format?: TimestampFormat;

  constructor(settings: Settings, pattern?: string) {
    this.detector = new TimestampDetector(
      new TimestampWords(settings.userLocale),
    );
    this.format = pattern === undefined ? undefined : formatOfPattern(pattern);
  }

  readonly hasTimestamp = (record: string): boolean =>
    /\d/.test(record) && this.find(record).length > 0;

  /** The far end of a long record is searched only in fields whose names suggest a time. */
  #search(record: string, fields: readonly Field[]): TimestampMatch[] {
    let text = record.slice(0, MAX_SEARCHED);
    for (const { name, start, end } of fields) {
      if (
        start > MAX_SEARCHED && (TIME_KEY.test(name) || name === this.fieldName)
      ) {
        text = text.padEnd(start) +
          record.slice(start, Math.min(end, start + 64));
      }
    }
    return this.detector.find(text, this.format);
  }

  find(record: string): Candidate[] {
    const fields = fieldsOf(record, this.table);
    const seen = new Map<string, number>();
    const candidates: Candidate[] = [];
    for (const match of this.#search(record, fields)) {
      const { start, format } = match;
      const field = fields.find((field) =>
        field.start <= start && start < field.end
      );
      if (this.fieldName !== undefined && field?.name !== this.fieldName) {
        continue;
      }
      const before = record.slice(Math.max(0, start - 200), start);
      const isLeading = this.fieldName !== undefined ||
        (before.length === start && LEAD.test(before)) ||
        (hasTimeKey({ field, start }) && !field!.isNested &&
          fields.length > 1 &&
          /^(\{|[\w.@-]+=)/.test(record));
      if (
        this.fieldName === undefined &&
        isOtherNumber(match, record, before, field)
      ) continue;

      const kind = `${format.dateKind} ${
        format.orders[0]
      } ${format.hasTime} ${field?.name}`;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      candidates.push({
        ...match,
        format: withoutNextCell(match, field, this.table),
        record,
        field,
        fields,
        isFirst: candidates.length === 0,
        isLeading,
        role: `${kind} ${seen.get(kind)}`,
      });
    }
    return candidates;
  }
}

/** Whether the context shows that a match is a counter or a version. */
function isOtherNumber(
  { format, start, end }: TimestampMatch,
  record: string,
  before: string,
  field?: Field,
): boolean {
  if (format.dateKind === "epoch") {
    return COUNTER_NAME.test(field?.name ?? before);
  }
  // Inside a sentence, 6.1.76 is a version. A date would be padded, or have a time.
  return /^\d\d?\.\d\d?\.\d\d$/.test(record.slice(start, end)) &&
    end - start < 8 &&
    /\p{L}/u.test(before) && field?.start !== start;
}

/** In the CSV row `10:00:00,12`, the 12 is the next cell and not a fraction of a second. */
function withoutNextCell(
  { format, end }: TimestampMatch,
  field?: Field,
  table?: LogTable,
): TimestampFormat {
  const crossesCell = table?.headings.length && field && end > field.end;
  return crossesCell
    ? formatOfPattern(format.pattern.replace(/,S+$/, ""), format.orders)
    : format;
}
