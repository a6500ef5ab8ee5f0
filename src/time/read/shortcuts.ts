// The commonest forms, read without the general machinery. Each gives what
// that would give, only sooner.
import { ownLocale } from "../locale.ts";
import type { Clock } from "./clock.ts";
import { findEnglishPeriod } from "./day_period.ts";
import { possibleDate } from "./numeric_date.ts";
import { findPhrase } from "./phrase.ts";
import { type Reading, type ReadOptions, settle } from "./reading.ts";

const TYPED =
  /^(?:at )?(\d\d?)(?:(?: ?: ?|[.h])?(\d\d)(?::(\d\d))?)?(?: o'clock| uhr)?(?: ?([ap](?:m|\.m\.)?)| ((?:in the|at) [a-z]+))?$/i;
const STAMP =
  /^(\d{4})-(\d\d)-(\d\d)([T ])(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{3}))?)?(Z)?$/;
const PHRASE = /^[a-z][a-z -]+\d{0,2}(?: [ap]m)?$/i;

function clockOf(
  hour: string,
  minute = "0",
  second?: string,
  millisecond = "0",
  absolute = false,
): Clock {
  return {
    hour: +hour,
    minute: +minute,
    second: second === undefined ? second : +second,
    millisecond: +millisecond,
    absolute,
    padded: hour[0] === "0",
    before: "",
    after: "",
  };
}

function withPeriod(
  clock: Clock,
  word: string | undefined,
  options: ReadOptions,
): Reading | undefined {
  if (!word) return settle(clock, {}, options);
  const isLetter = word.length === 1;
  if (isLetter && !ownLocale(options.locale).startsWith("en")) return undefined;
  const meanings = findEnglishPeriod(isLetter ? `${word}m` : word);
  if (meanings.length === 0) return undefined;
  return settle(clock, { period: { word, meanings } }, options);
}

export function readCommon(
  text: string,
  options: ReadOptions,
): Reading | undefined {
  const typed = TYPED.exec(text);
  if (typed) {
    const [, hour, minute, second, letters, words] = typed;
    return withPeriod(clockOf(hour, minute, second), letters ?? words, options);
  }
  const stamp = STAMP.exec(text);
  if (stamp) {
    const [, year, month, day, separator, hour, minute, second, fraction, utc] =
      stamp;
    return settle(clockOf(hour, minute, second, fraction, separator === "T"), {
      date: possibleDate([{ year: +year, month: +month, day: +day }]),
      zone: utc ? { offset: "+00:00" } : undefined,
    }, options);
  }
  const phrase = PHRASE.test(text) ? findPhrase(text) : undefined;
  if (phrase?.before !== "" || !/^( [ap]m)?$/i.test(phrase.after)) {
    return undefined;
  }
  return withPeriod(phrase, phrase.after.trim(), options);
}
