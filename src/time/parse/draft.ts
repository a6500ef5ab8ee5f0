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
  /** Unset where none was written. */
  second?: number;
  millisecond: number;
  /** The minutes of "ten past" or, if negative, "ten to"; added once the hour is settled. */
  shift: number;
  /** The hour is on the 24-hour clock by definition, as in ISO 8601. */
  absolute: boolean;
  /** The hour was given as noon or midnight. */
  named: boolean;
  /** The hour has a leading zero. */
  padded: boolean;
}

export class Draft {
  clock?: ClockFields = undefined;
  /** "pm", "in the evening". */
  readonly periods: Term[] = [];
  date?: WrittenDate = undefined;
  /** A day and month, whose year may be further on. */
  named?: { day: number; month: number; year?: string } = undefined;
  weekday?: number = undefined;
  /** Of the weekday: this (0), next (1) or last (-1). */
  which?: number = undefined;
  /** "Next week", in weeks from this one. */
  weeks?: number = undefined;
  /** "Tomorrow", in days from today. */
  days?: number = undefined;
  /** "The 25th". */
  dayOfMonth?: number = undefined;
  /** "In 20 minutes". */
  distance?: Duration = undefined;
  instant?: number = undefined;
  offset?: string = undefined;
  place?: () => Place = undefined;
  /** Where "3pm CET to PST" is to be shown. */
  target?: Place = undefined;
  /** The form is that of mail, where RFC 2822 fixes what EST means. */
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
    };
  }
}

export function isDigits(text: string): boolean {
  return text[0] >= "0" && text[0] <= "9";
}
