import { blame, refuse, TimeError } from "../error.ts";
import { ownLocale } from "../locale.ts";
import { shortNames } from "../locale_patterns.ts";
import { memoize } from "../memoize.ts";
import { epochOf, type InstantLike } from "../options.ts";
import { system } from "../system.ts";
import {
  checkMoment,
  clockText,
  DAY,
  modulo,
  type Moment,
  pad,
  type TimeLike,
} from "../time.ts";
import {
  type DatedMoment,
  dateText,
  toWall,
  wallClock,
  weekdayOf,
} from "../zone/wall_clock.ts";
import { optionalZone } from "../zone/zone.ts";
import {
  offsetField,
  offsetOfMoment,
  zoneName,
  zonePlace,
} from "./format_zone.ts";
import { partOf, wallFormat } from "./intl.ts";

/** One of the lengths in which a locale writes dates and times. */
export type FormatStyle = "short" | "medium" | "long" | "full";

/** How to write a time. */
export interface FormatOptions {
  /** For styles and names. Default: the system's. */
  readonly locale?: string;
  /** The present, for the date of a time that has none. */
  readonly now?: InstantLike;
}

type Fields = Intl.DateTimeFormatOptions;

const ANY_DAY = { year: 2000, month: 1, day: 1 };
const STYLE = /^(short|medium|long|full)$/;
const TOKEN = /'(?:[^']|'')*'|([a-z])\1*|[^a-z']+|'/gi;
const MISTAKES: Record<string, string> = {
  Y: "the year is yyyy",
  A: "am or pm is a",
  T: "put a literal T in quotes: 'T'",
};

const cachedFormat = memoize((key) => {
  const [locale, options] = JSON.parse(key);
  return wallFormat(ownLocale(locale ?? undefined), options);
});
const intl = (locale: string | undefined, options: Fields) =>
  cachedFormat(JSON.stringify([locale, options]));

function checkPattern(pattern: string): string[] {
  if (pattern.length > 256) refuse("the pattern is longer than 256 characters");
  if (/%[a-z]/i.test(pattern.replace(/'[^']*'/g, ""))) {
    refuse("use LDML letters such as HH:mm, not % codes");
  }
  const tokens = pattern.match(TOKEN) ?? refuse("the pattern is empty");
  for (const token of tokens) {
    if (token === "'") refuse("a quote is not closed");
    if (token === "DD") refuse("the day of the month is dd");
    if (/^[a-z]/i.test(token) && !/^[GyMLdDEcaBhHKkmsSzVxXZ]/.test(token)) {
      refuse(
        `"${token[0]}" is not a pattern letter; ` +
          (MISTAKES[token[0]] ?? "put text in single quotes"),
      );
    }
  }
  return tokens;
}

/** The pieces of an LDML pattern, checked. */
const tokensOf = memoize((pattern) =>
  blame(pattern, () => checkPattern(pattern))
);

/** What a format shows besides the time of day. */
export interface FormatNeeds {
  readonly date: boolean;
  readonly zone: boolean;
  readonly seconds: boolean;
  readonly fraction: boolean;
}

const needsOf = memoize((format): FormatNeeds => {
  if (format === "iso") {
    return { date: true, zone: true, seconds: true, fraction: true };
  }
  if (STYLE.test(format)) {
    return {
      date: false,
      zone: /long|full/.test(format),
      seconds: format !== "short",
      fraction: false,
    };
  }
  const has = (letters: RegExp) =>
    tokensOf(format).some((t) => letters.test(t));
  // "Noon" is only ever 12:00:00.
  return {
    date: has(/^[GyMLdDEc]/),
    zone: has(/^[zVxXZ]/),
    seconds: has(/^[sB]/),
    fraction: has(/^S/),
  };
});

/** Throws if the text is no format. */
export function formatNeeds(format: string = "HH:mm"): FormatNeeds {
  return needsOf(format);
}

function firstWeekday(locale: string): number {
  const tag = new Intl.Locale(locale) as {
    getWeekInfo?(): { firstDay: number };
    weekInfo?: { firstDay: number };
  };
  return (tag.getWeekInfo?.() ?? tag.weekInfo)?.firstDay ?? 1;
}

function field(
  token: string,
  time: Moment,
  dated: () => DatedMoment,
  locale?: string,
): string {
  const { length } = token;
  const width = length <= 3 ? "short" : length === 4 ? "long" : "narrow";
  const name = (
    type: "era" | "month" | "weekday" | "dayPeriod",
    options: Fields,
  ) =>
    partOf(
      intl(locale, { ...options, calendar: "gregory" }),
      toWall(type === "dayPeriod" ? { ...time, ...ANY_DAY } : dated()),
      type,
    );
  switch (token[0]) {
    case "H":
      return pad(time.hour, length);
    case "h":
      return pad(time.hour % 12 || 12, length);
    case "K":
      return pad(time.hour % 12, length);
    case "k":
      return pad(time.hour || 24, length);
    case "m":
      return pad(time.minute, length);
    case "s":
      return pad(time.second, length);
    case "S":
      return pad(time.millisecond, 3).padEnd(length, "0").slice(0, length);
    case "a":
      if (length === 5) {
        return shortNames(ownLocale(locale)).halves[+(time.hour >= 12)];
      }
      // Intl takes 25 ms to load.
      if (/^en(-US)?$/.test(ownLocale(locale))) {
        return time.hour < 12 ? "AM" : "PM";
      }
      return name("dayPeriod", { hour: "numeric", hour12: true });
    case "B":
      return name("dayPeriod", {
        hour: "numeric",
        hour12: true,
        dayPeriod: width,
      });
    case "G":
      return name("era", { era: width });
    case "y":
      return pad(length === 2 ? dated().year % 100 : dated().year, length);
    case "M":
    case "L": {
      if (length <= 2) return pad(dated().month, length);
      // Beside a day, many languages inflect the month; 3月 has no such form.
      const inflected = token[0] === "M" &&
        name("month", { month: width, day: "numeric" });
      return inflected && !/^\p{Nd}+$/u.test(inflected)
        ? inflected
        : intl(locale, { month: width, calendar: "gregory" }).format(
          toWall(dated()),
        );
    }
    case "d":
      return pad(dated().day, length);
    case "D": {
      const eve = toWall({ year: dated().year, month: 1, day: 0 });
      return pad(Math.floor((toWall(dated()) - eve) / DAY), length);
    }
    case "E":
    case "c":
      if (token[0] === "c" && length <= 2) {
        return `${
          modulo(
            weekdayOf(toWall(dated())) - firstWeekday(ownLocale(locale)),
            7,
          ) + 1
        }`;
      }
      if (length === 6) {
        return shortNames(ownLocale(locale)).days[weekdayOf(toWall(dated()))];
      }
      return name("weekday", { weekday: width });
    case "z":
      return zoneName(dated(), length >= 4 ? "long" : "short", locale);
    case "V":
      return length > 2
        ? zonePlace(dated(), length > 3, locale)
        : time.timeZoneId ?? time.offset ?? system.zone();
    case "x":
    case "X":
    case "Z":
      return offsetField(token, dated());
    case "'":
      return token === "''" ? "'" : token.slice(1, -1).replaceAll("''", "'");
    default:
      return token;
  }
}

function isoText(time: Moment): string {
  const { hour, minute, second, millisecond } = time;
  return (time.year === undefined ? "" : `${dateText(time as DatedMoment)}T`) +
    `${pad(hour)}:${pad(minute)}:${pad(second)}` +
    (millisecond ? `.${pad(millisecond, 3)}` : "") + (time.offset ?? "");
}

/** `formatTime` without the reader, which a face must not wait for. */
export function formatMoment(
  time: TimeLike,
  format: string | Fields = "HH:mm",
  { locale, now }: FormatOptions = {},
): string {
  const moment = checkMoment(time);
  if (format === "iso") return isoText(moment);
  const dated = (): DatedMoment => {
    if (moment.doubt) throw new TimeError(clockText(moment), moment.doubt);
    if (moment.year !== undefined) return moment as DatedMoment;
    const zone = moment.timeZoneId ?? moment.offset;
    const { year, month, day } = wallClock(epochOf(now), zone);
    return { ...moment, year, month, day };
  };
  if (typeof format === "string" && !STYLE.test(format)) {
    return tokensOf(format).map((token) => field(token, moment, dated, locale))
      .join("");
  }
  const { timeZone, ...fields }: Fields = typeof format === "string"
    ? { timeStyle: format as FormatStyle }
    : format;
  const isClockAlone = typeof format === "string" && !formatNeeds(format).zone;
  const own = isClockAlone ? { ...moment, ...ANY_DAY } : dated();
  const shown = timeZone
    ? wallClock(toWall(own) - offsetOfMoment(own), optionalZone(timeZone))
    : own;
  const isLong = fields.timeStyle === "full" ||
    /^long/.test(fields.timeZoneName ?? "");
  // The digits are formatted apart from the zone, whose DST must not move them.
  return intl(locale, fields).formatToParts(toWall(shown))
    .map(({ type, value }) =>
      type === "timeZoneName"
        ? zoneName(
          shown,
          fields.timeZoneName ?? (isLong ? "long" : "short"),
          locale,
        )
        : value
    )
    .join("").replaceAll("\u202f", " ");
}
