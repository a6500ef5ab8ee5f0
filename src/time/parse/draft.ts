// What the rules have found in a text, before any of it is checked.
import type { Duration } from "../duration/duration.ts";
import type { TimeWarning } from "../warning.ts";
import type { Place } from "../zone/zone.ts";
import type { Term } from "./kinds.ts";
import type { ParserOptions } from "./result.ts";
import type { WrittenDate } from "./written_date.ts";

export interface ClockFields {
  hour: number;
  minute: number;
  /** It is undefined if no seconds were written. */
  second?: number;
  millisecond: number;
  /**
   * The minutes of "ten past", or negative for "ten to". They are added once am
   * or pm is resolved.
   */
  shift: number;
  /** Whether the form always uses the 24-hour clock, as ISO 8601 does. */
  absolute: boolean;
  /** Whether the hour was given as noon or midnight. */
  named: boolean;
  /** Whether the hour has a leading zero. */
  padded: boolean;
  /** Whether the hour and minute have no separator, as in 0930. */
  isCompact: boolean;
}

export class Draft {
  clock?: ClockFields = undefined;
  /** The day periods, such as "pm" and "in the evening". */
  readonly periods: Term[] = [];
  date?: WrittenDate = undefined;
  /** A date with a month's name. Its year may come later in the text. */
  named?: { day: number; month: number; year?: string; isHoliday?: boolean } =
    undefined;
  weekday?: number = undefined;
  /** The word before a weekday: this (0), next (1) or last (-1). */
  which?: number = undefined;
  /** The weeks from this one, as in "next week". */
  weeks?: number = undefined;
  /** The days from today, as in "tomorrow". */
  days?: number = undefined;
  /** A day without a month, as in "the 25th". */
  dayOfMonth?: number = undefined;
  /** The distance from now, as in "in 20 minutes". */
  distance?: Duration = undefined;
  instant?: number = undefined;
  offset?: string = undefined;
  place?: () => Place = undefined;
  /** The zone to convert to, as in "3pm CET to PST". */
  target?: Place = undefined;
  /**
   * Whether the text is a mail date, in which RFC 2822 defines what EST means.
   */
  isMail = false;
  readonly warnings: TimeWarning[] = [];

  constructor(readonly options: ParserOptions) {}

  warn(kind: string, message: string): void {
    this.warnings.push({ kind, message });
  }

  setClock(hour: number, minute = 0): ClockFields {
    return this.clock = {
      hour,
      minute,
      second: undefined,
      millisecond: 0,
      shift: 0,
      absolute: false,
      named: false,
      padded: false,
      isCompact: false,
    };
  }
}

export function isDigits(text: string): boolean {
  return text[0] >= "0" && text[0] <= "9";
}
