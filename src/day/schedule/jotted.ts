// Plain text: a time or a range, then a label.
import { TimeError } from "../../time/error.ts";
import { ownLocale } from "../../time/locale.ts";
import { keyOf } from "../../time/normalize.ts";
import { ownLexicon } from "../../time/read/languages/mod.ts";
import {
  type Document,
  readRecords,
  type ScheduleOptions,
  type SourceRecord,
  type When,
  whenText,
} from "./entry.ts";
import { readWhen } from "./when.ts";

// Narrower than parseTime on purpose: in "7:00 Morning run" and "9:00 Tokyo
// call", the words are the label.
const TIME =
  String.raw`(?:noon|midnight|half past \S+|quarter (?:past|to) \S+|` +
  String
    .raw`(?:[\p{sc=Han}\p{sc=Hangul}]{2}\s?)?\p{Nd}{1,4}(?:(?:[:.：h]|\sh\s)\p{Nd}{2}(?::\p{Nd}{2})?)?h?)` +
  String.raw`(?:\s?[ap]\.?\s?m\b\.?|[ap]\b|\s(?:uhr|o['’]clock))?` +
  String
    .raw`(?:\s(?:in the (?:morning|afternoon|evening)|at night))?(?![\p{L}\p{Nd}]|[:./]\p{Nd})`;
const BETWEEN = String
  .raw`\s{0,9}(?:[-–—~]|\.\.|to\s|until\s)\s{0,9}|\s{1,9}(?=\d\d?:\d\d)`;
const TIMES = new RegExp(`^(${TIME})(?:(?:${BETWEEN})(${TIME}))?`, "iu");

/** The start and perhaps the end, if a text is nothing but those. */
export function wholeTimes(text: string): [string, string?] | undefined {
  const match = TIMES.exec(text);
  return match?.[0] === text ? [match[1], match[2]] : undefined;
}

/** The length of a day period in the user's language at the start of a text. */
function periodLength(text: string, locale?: string): number {
  const own = ownLexicon(ownLocale(locale));
  if (!own) return 0;
  const phrases = [3, 2, 1].map((count) =>
    text.slice(0, 60).split(" ").slice(0, count + 1).join(" ")
  );
  const isPeriod = (phrase: string) =>
    own.words.get(keyOf(phrase))?.some(({ kind, side, days }) =>
      kind === "period" && side !== "before" && days === undefined
    );
  // A capital and small letters start a label, as in "7:00 Morgen".
  return phrases.find((phrase) =>
    /^ (?!\p{Lu}\p{Ll})\p{L}/u.test(phrase) &&
    isPeriod(phrase)
  )?.length ?? 0;
}

function readLine(text: string, options: ScheduleOptions): SourceRecord {
  const [lead] = /^\s*(?:[-*•]\s+)?/.exec(text)!;
  const body = text.slice(lead.length);
  const match = TIMES.exec(body);
  if (!match) {
    throw new TimeError(
      body,
      "expected a time first, as in 09:00-10:30 Planning",
    );
  }
  const times = match.slice(1).filter(Boolean);
  const length = match[0].length +
    periodLength(body.slice(match[0].length), options.locale);
  times.push(times.pop() + body.slice(match[0].length, length));
  const rest = body.slice(length);
  if (/^[-–]\p{Nd}/u.test(rest)) {
    throw new TimeError(body, "the end is not a time");
  }
  if (/^\d\d?$/.test(body.slice(0, length))) {
    throw new TimeError(
      body,
      `a number alone may not be a time; write ${times[0]}:00`,
    );
  }
  const label = rest.replace(/\s#(\s.*)?$/s, "").replace(/^[\s:,;|–—-]+/, "")
    .trim();
  return {
    text,
    entry: { ...readWhen(times[0], times[1], options), label },
    retime: (when) => lead + whenText(when) + rest,
  };
}

export function readJotted(text: string, options: ScheduleOptions): Document {
  const { records, problems } = readRecords(
    text.split("\n").map((text, index) => ({ line: index + 1, text })),
    ({ text }) => /^\s*(#|$)/.test(text),
    ({ text }) => readLine(text, options),
  );
  const create = (when: When, label: string): SourceRecord => {
    const retime = (when: When) => `${whenText(when)} ${label}`;
    return { text: retime(when), entry: { ...when, label }, retime };
  };
  return { records, problems, create };
}
