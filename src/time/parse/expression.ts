// A time with the durations that are added to it: "22:30 + 1h45m".
import {
  type Duration,
  fixedMilliseconds,
  parseNormalizedDuration,
} from "../duration/duration.ts";
import { fail } from "../error.ts";
import { resolveLocale } from "../locale.ts";
import { normalize } from "../normalize.ts";
import { quote } from "../quote.ts";
import { DAY, millisecondsOfDay } from "../time.ts";
import type { TimeWarning } from "../warning.ts";
import { parseText } from "./parse_text.ts";
import type { ParseResult, ParserOptions } from "./result.ts";

const SIGN = /[+-](?: |p|[\d.]+ ?[ywdhms])/i;
// A sign is arithmetic if it stands apart or a unit follows; otherwise it
// starts an offset.
const LAST_TERM =
  /^(.*\S) ?([+-])(?: ((?:[\d.]|pt?\d|an? )[^+-]*)|((?:[\d.]+ ?(?:[ywdhms]|ms|(?:yr|year|mo|month|wk|week|day|hr|hour|min|minute|sec|second)s?)(?![a-z])|pt?\d)[^+-]*))$/i;
// In "7 March 2026 - 15:52" the dash only stands between date and time.
const ENDS_IN_DATE =
  /^[^:]*(?:\d{4}[-/.]\d\d?[-/.]\d\d?|[a-z,/.-] ?\d{4}|(?:mon|tues|wednes|thurs|fri|satur|sun|to|yester)day|tomorrow)$/i;

/** Whether the text is `date +%r` from a locale without words for am and pm. */
function hasLostPeriod(input: string, locale?: string): boolean {
  const gap = /(?:^|\d{4} )(?:0[1-9]|1[0-2]):\d\d:\d\d (?:$| [\w+-]+$)/;
  // In the C and American locales, that space is only a space.
  return input.length < 64 && (input.endsWith(" ") || input.includes("  ")) &&
    gap.test(input) && !/^en(-US|$)/.test(resolveLocale(locale));
}

/** The last thing added to a text, unless its sign is a dash or an offset's. */
function lastTerm(
  text: string,
): { head: string; sign: string; amount: string } | undefined {
  const [, head, sign, apart, attached] =
    SIGN.test(text) && LAST_TERM.exec(text) || [];
  if (!head) return undefined;
  if (sign === "-" && apart?.includes(":") && ENDS_IN_DATE.test(head)) {
    return undefined;
  }
  if (
    /(utc|gmt)$/i.test(head) &&
    /^\d{1,4}([:.]\d\d)?(?: \(| to | in |$)/i.test(apart)
  ) return undefined;
  return { head, sign, amount: (apart ?? attached).trim() };
}

/** "09:00 - 17:00" and "9h-17h" are sums, but that is how ranges are written too. */
function sumWarnings(
  text: string,
  amount: string,
  shift: Duration,
  parsed: ParseResult,
): TimeWarning[] {
  const length = fixedMilliseconds(shift);
  const isClock = /^\d\d?:\d\d(:\d\d)?$/.test(amount);
  if (length > 0 && isClock && parsed.date && !parsed.zone) {
    const message = `${
      quote(text)
    } is read as a sum, but may have an offset; write that without spaces`;
    return [{ kind: "offset", message }];
  }
  const looksLikeEnd = isClock ||
    (/^\d\d? ?h ?(\d\d?m?)?$/i.test(amount) && /\dh(\d\d)? ?-/i.test(text));
  if (
    length >= 0 || length < -DAY || !looksLikeEnd ||
    parsed.instant !== undefined
  ) return [];
  // A short step back, as in "09:00 - 01:30", is seldom a range.
  if (-length < Math.min(millisecondsOfDay(parsed.time), DAY / 6)) return [];
  const message = `${
    quote(text)
  } is read as a subtraction, but looks like a range; write ".." for a range, or a unit for a duration`;
  return [{ kind: "range", message }];
}

export function parseExpression(
  input: string,
  options: ParserOptions,
): ParseResult {
  if (typeof input !== "string") fail("it is not text");
  const { meridiem, locale } = options;
  if (meridiem && meridiem !== "am" && meridiem !== "pm") {
    fail('the meridiem option must be "am" or "pm"');
  }
  const whole = normalize(input);
  let text = whole;
  let amount = "";
  const shifts: Duration[] = [];
  for (let term; (term = lastTerm(text)); text = term.head) {
    shifts.unshift(
      parseNormalizedDuration(term.sign + (amount = term.amount), true),
    );
  }
  const parsed = parseText(
    text,
    whole !== input && hasLostPeriod(input, locale)
      ? { ...options, lostPeriod: true }
      : options,
  );
  if (shifts.length === 0) return parsed;
  parsed.warnings.push(...sumWarnings(whole, amount, shifts[0], parsed));
  return { ...parsed, shifts: [...parsed.shifts, ...shifts] };
}
