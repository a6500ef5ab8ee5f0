import { refuse } from "../error.ts";
import { HOUR, MINUTE, SECOND, timeAt } from "../time.ts";

/** The digits of a time, unchecked, and the text on either side of them. */
export interface Clock {
  readonly hour: number;
  readonly minute: number;
  /** Unset where none was written. */
  readonly second?: number;
  readonly millisecond?: number;
  /** The minutes of "ten to", taken off once the hour is settled. */
  readonly minutesTo?: number;
  /** The hour is on the 24-hour clock by definition, as in ISO 8601. */
  readonly absolute?: boolean;
  /** The hour was given as noon or midnight. */
  readonly named?: boolean;
  /** The hour has a leading zero. */
  readonly padded?: boolean;
  /** A lone number, which might as well be something else. */
  readonly bare?: boolean;
  readonly before: string;
  readonly after: string;
}

// Not inside another number, and not the digits of an offset.
const START = String.raw`(?<![\d+]|\d[:.,]|(?<![\d§])-)`;
const SECONDS = String.raw`(\d\d?)(?:[.,](\d+))?`;
const pattern = (source: string) => new RegExp(`${START}${source}`, "iu");

const ISO =
  /(?<=^|§)T(\d\d)(?::?(\d\d)(?::?(\d\d))?)?(?:[.,](\d+))?(?![\d:.])/i;
const COLONS = pattern(
  String.raw`(\d\d?) ?: ?(\d\d?)(?: ?: ?${SECONDS})?(?!\d)`,
);
const UNITS = pattern(
  String.raw`(\d\d?) ?(?:(?:h|u|uhr|giờ)(?!\p{L})|[時时시点點]|นาฬิกา)` +
    String.raw`(?: ?(\d\d?)(?!\d)( ?(?:(?:min|m|phút)(?!\p{L})|[分분]|นาที))?` +
    String
      .raw`(?: ?${SECONDS}(?!\d)( ?(?:(?:sec|s)(?!\p{L})|[秒초]|วินาที))?)?)?`,
);
const DOTS = pattern(
  String.raw`(\d\d?) ?[.,;_] ?(\d\d?)(?:[.:_]${SECONDS})?(?!\d|\.\d)`,
);
const SPACES = /(?<=^[^\d+-]*(?:§-)?)(\d\d?)([ -])(\d\d)(?:\2(\d\d))?(?=\D*$)/;
const BEFORE_PERIOD = pattern(
  String.raw`(\d{1,4})(?= ?(?:[ap]\.? ?m|o'? ?clock)(?!\p{L}))`,
);
const LONE = /(?<=^\D*)(\d+)(?:(?<=\d{6})[.,](\d+))?(?=\D*(?:[+-][\d:]+)?$)/;

export function around(
  match: RegExpExecArray,
): Pick<Clock, "before" | "after"> {
  return {
    before: match.input.slice(0, match.index),
    after: match.input.slice(match.index + match[0].length),
  };
}

function fromFields(
  match: RegExpExecArray,
  [hour, minute, second, fraction = ""]: (string | undefined)[],
): Clock {
  const lone = [minute, second].find((field) => field?.length === 1);
  if (lone) refuse(`"${lone}" could be 0${lone} or ${lone}0; write two digits`);
  return {
    hour: Number(hour),
    minute: Number(minute ?? 0),
    second: second === undefined ? undefined : Number(second),
    millisecond: Number(fraction.slice(0, 3).padEnd(3, "0")),
    padded: hour![0] === "0",
    ...around(match),
  };
}

function fromIso(match: RegExpExecArray): Clock {
  const [, hour, minute, second, fraction] = match;
  const clock = {
    ...fromFields(match, [hour, minute, second]),
    absolute: true,
  };
  if (!fraction) return clock;
  if (!minute && fraction.length === 2) {
    refuse(`".${fraction}" could be minutes or a fraction of the hour`);
  }
  // ISO 8601 puts the fraction on whichever field comes last.
  const unit = second ? SECOND : minute ? MINUTE : HOUR;
  const extra = timeAt(+fraction.slice(0, 9).padEnd(9, "0") * unit / 1e9);
  return {
    ...clock,
    minute: clock.minute + extra.minute,
    second: (clock.second ?? 0) + extra.second,
    millisecond: extra.millisecond,
  };
}

function fromUnits(match: RegExpExecArray): Clock {
  const [, hour, minute, minuteUnit, second, fraction, secondUnit] = match;
  return fromFields(match, [
    hour,
    minuteUnit ? minute.padStart(2, "0") : minute,
    secondUnit ? second.padStart(2, "0") : second,
    fraction,
  ]);
}

function fromSpaces(match: RegExpExecArray): Clock {
  const [, hour, separator, minute, second] = match;
  if (separator === "-" && !match.input.includes("§")) {
    const couldBeDate = +minute >= 1 && +minute <= (+hour <= 12 ? 31 : 12);
    if (second && couldBeDate) refuse("it could be a date; use colons");
    if (!second && +minute >= 10 && +minute <= 24) {
      refuse(`it could be a range of hours; write ${hour}:${minute}`);
    }
  }
  return fromFields(match, [hour, minute, second]);
}

function fromDigits(match: RegExpExecArray): Clock {
  const [, digits, fraction] = match;
  if (digits.length === 5 || digits.length > 6) {
    refuse(
      digits.length >= 9
        ? "that is too many digits; put @ before Unix seconds"
        : `${digits.length} digits are no time; use 1 to 4, or 6`,
    );
  }
  const [, ...fields] = /^(\d\d??)(\d\d)?(\d\d)?$/.exec(digits)!;
  return {
    ...fromFields(match, [...fields, fraction]),
    bare: match.input.indexOf(":") < 0 && digits.length < 6,
  };
}

const FORMS: [RegExp, (match: RegExpExecArray) => Clock][] = [
  [ISO, fromIso],
  [COLONS, (match) => fromFields(match, match.slice(1))],
  [UNITS, fromUnits],
  [DOTS, (match) => fromFields(match, match.slice(1))],
  [SPACES, fromSpaces],
  [BEFORE_PERIOD, fromDigits],
  [LONE, fromDigits],
];

/** Finds the time in a text whose numeric date, if any, has become a `§`. */
export function findClock(text: string): Clock | undefined {
  for (const [form, read] of FORMS) {
    const match = form.exec(text);
    if (match) return read(match);
  }
}
