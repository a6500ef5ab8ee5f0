import type { DateOrder } from "../date_order.ts";
import type { EpochMs } from "../time.ts";
import type { ZoneMatch } from "../zone/match_zone.ts";

/** The date of a timestamp, as it was written. A year may have two digits. */
export type ParsedDate =
  | {
    readonly kind: "calendar";
    readonly year: number;
    readonly month: number;
    readonly day: number;
  }
  | { readonly kind: "yearless"; readonly month: number; readonly day: number }
  | {
    readonly kind: "dayOfYear";
    readonly year: number;
    readonly dayOfYear: number;
  }
  | { readonly kind: "epoch"; readonly startOfDay: EpochMs }
  | { readonly kind: "none" };

/** A timestamp without its seconds. Consecutive lines usually share one such object. */
export interface TimestampMinute {
  readonly date: ParsedDate;
  /** Milliseconds since midnight. For Unix time, that is midnight in UTC. */
  readonly time: number;
  /** The weekday that was written, with 0 for Sunday. */
  readonly weekday?: number;
  readonly zone?: ZoneMatch;
}

/** How the timestamps of a file are written. */
export interface TimestampFormat {
  /** An LDML pattern, in which the word `unix` stands for Unix time. */
  readonly pattern: string;
  readonly dateKind: ParsedDate["kind"];
  /** The orders that the date's fields may have. The first is the pattern's own. */
  readonly orders: readonly DateOrder[];
  readonly hasTime: boolean;
}
