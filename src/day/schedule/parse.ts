import {
  type TimeInput,
  toMilliseconds,
} from "../../time/reckon/arithmetic.ts";
import { DAY, modulo } from "../../time/time.ts";
import {
  type Document,
  isOn,
  LARGEST_SCHEDULE,
  type Schedule,
  type ScheduleEntry,
  type ScheduleOptions,
} from "./entry.ts";
import { readJotted } from "./jotted.ts";
import {
  entriesOf,
  isProgramme,
  type Programme,
  readProgramme,
} from "./programme.ts";
import { findShape, readTable } from "./table.ts";

export function readSource(
  source: string,
  options: ScheduleOptions,
): Document | Programme {
  if (source.length > LARGEST_SCHEDULE) {
    throw new RangeError("A schedule can be at most 1 MiB");
  }
  const text = source.replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");
  if (isProgramme(text)) return readProgramme(text);
  const shape = findShape(text);
  return shape ? readTable(text, shape, options) : readJotted(text, options);
}

/**
 * Reads a schedule: plain text, CSV or TSV, or a device's day programme in
 * JSON. A bad line becomes a problem, and costs no other line.
 *
 * @example
 * ```ts
 * import { parseSchedule } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const { entries, problems } = parseSchedule("12:30 Lunch\n25:00 Nap");
 * assertEquals([entries[0].label, problems[0].line], ["Lunch", 2]);
 * ```
 *
 * @throws {RangeError} If it is over 1 MiB or has more than 2,000 entries.
 */
export function parseSchedule(
  text: string,
  options: ScheduleOptions = {},
): Schedule {
  const source = readSource(text, options);
  const entries = "steps" in source
    ? entriesOf(source.steps)
    : source.records.flatMap(({ entry }) => entry ?? []);
  return {
    entries: entries.sort((a, b) => a.start - b.start),
    problems: source.problems,
  };
}

/** What a schedule has at one time of day. */
export interface Agenda {
  /** What is on. A moment is on for one minute. */
  readonly current: readonly ScheduleEntry[];
  /** What starts soonest of the rest, which may be tomorrow. */
  readonly next: readonly ScheduleEntry[];
}

/**
 * What is on at a time of day, and what is next.
 *
 * @example
 * ```ts
 * import { agendaAt, parseSchedule } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const { current, next } = agendaAt(parseSchedule("10pm-6am Sleep\n7:00 Run"), "3am");
 * assertEquals([current[0].label, next[0].label], ["Sleep", "Run"]);
 * ```
 */
export function agendaAt({ entries }: Schedule, time: TimeInput): Agenda {
  const at = toMilliseconds(time);
  const waiting = entries.filter((entry) => !isOn(entry, at));
  const wait = ({ start }: ScheduleEntry) => modulo(start - at, DAY);
  const soonest = Math.min(...waiting.map(wait));
  return {
    current: entries.filter((entry) => isOn(entry, at)),
    next: waiting.filter((entry) => wait(entry) === soonest),
  };
}
