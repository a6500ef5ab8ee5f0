import type { DateOrder } from "../date_order.ts";
import type { Duration } from "../duration/duration.ts";
import type { Settings } from "../settings.ts";
import type { EpochMs, Time } from "../time.ts";
import type { TimeWarning } from "../warning.ts";
import type { Place } from "../zone/zone.ts";
import type { WrittenDate } from "./written_date.ts";

/** The zone that a text names. */
export interface WrittenZone {
  readonly offset?: string;
  /** Lazy, as a time that is drawn as written does not care which IST it is. */
  readonly place?: () => Place;
}

/** What a text says, before any zone is applied to it. */
export interface ParseResult {
  readonly time: Time;
  /** Written as 24:00. A date has already moved on to the next day. */
  readonly endOfDay?: boolean;
  /** Whether the half of the day was named, or is open, as in "9" or "4:30". */
  readonly half?: "named" | "open";
  /** The text is a date alone, taken as its 00:00. */
  readonly isDateAlone?: boolean;
  /** No word moves the time, or gives a day that the digits do not. */
  readonly isPlain?: boolean;
  readonly hasWeekday?: boolean;
  readonly date?: WrittenDate;
  readonly zone?: WrittenZone;
  /** For "now", "in 5 minutes" and "@1772898729": epoch milliseconds. */
  readonly instant?: EpochMs;
  /** What is added to it: "22:30 + 1h". */
  readonly shifts: readonly Duration[];
  /** The zone that the text asks to be shown in. */
  readonly target?: Place;
  /** Those that have not been handed to `onWarning` yet. */
  readonly warnings: TimeWarning[];
}

export interface ParserOptions extends Settings {
  /** The order of day and month that the rest of a file has shown. */
  readonly dateOrder?: DateOrder;
  /** Takes a date alone as its 00:00. */
  readonly dateAlone?: boolean;
  /** The text has the gap that date(1) leaves for a missing am or pm. */
  readonly lostPeriod?: boolean;
  /** Never asks Intl for names, which costs time and memory. */
  readonly tablesOnly?: boolean;
}

/** Whether it is tied to one day. "8 tonight" may still stand for any evening. */
export function isDated(parsed?: ParseResult): boolean {
  return parsed?.instant !== undefined ||
    (parsed?.date !== undefined && !parsed.date.isImplied);
}

/** Hands the warnings over, once it is certain that the reading is used. */
export function reportWarnings(
  { warnings }: ParseResult,
  { onWarning }: Settings,
): void {
  while (onWarning && warnings.length > 0) onWarning(warnings.shift()!);
}
