import type { TimeWarning } from "../../time/warning.ts";
import { Dates } from "./dates.ts";
import { type Diary, pickSchedule, type Setting } from "./diary.ts";
import type { Document, Item } from "./document.ts";
import {
  LARGEST_SCHEDULE,
  type Schedule,
  type ScheduleOptions,
} from "./entry.ts";
import { isMarkdown, readNotes, warnOfAfternoons } from "./notes.ts";
import { diaryOf } from "./occurrences.ts";
import {
  entriesOf,
  isProgramme,
  type Programme,
  readProgramme,
} from "./programme.ts";
import { readTable } from "./table_document.ts";
import { findShape } from "./table_shape.ts";

export function isCalendar(text: string): boolean {
  return /^[\s\ufeff]*BEGIN:V(CALENDAR|EVENT)/i.test(text);
}

/** Holds its warnings back, as they count only if this reading is the one that is kept. */
function readDocument(text: string, setting: Setting): Document {
  const warnings = new Map<string, TimeWarning>();
  const onWarning = (warning: TimeWarning) =>
    void (warnings.has(warning.kind) || warnings.set(warning.kind, warning));
  function readWith(dates: Dates): Document {
    warnings.clear();
    const shape = !isMarkdown(text.split("\n", 50)) && findShape(text, dates);
    const document = shape
      ? readTable(text, shape, dates)
      : readNotes(text, dates);
    warnOfAfternoons(document.records, dates);
    return document;
  }
  const dates = new Dates(
    { ...setting, onWarning },
    setting.asked ?? setting.today,
  );
  let document = readWith(dates);
  if (dates.settled) document = readWith(dates.settled);
  warnings.forEach((warning) => setting.onWarning?.(warning));
  return document;
}

export function readSource(
  source: string,
  setting: Setting,
): Document | Programme {
  if (isCalendar(source)) {
    return {
      records: [],
      problems: [{
        line: 1,
        message:
          "It is a calendar: parseCalendar reads those, and nothing edits them",
      }],
    };
  }
  if (source.length > LARGEST_SCHEDULE) {
    throw new RangeError("A schedule can be at most 1 MiB");
  }
  const text = source.replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");
  return isProgramme(text) ? readProgramme(text) : readDocument(text, setting);
}

export function itemsOf(source: Document | Programme): Item[] {
  return "steps" in source
    ? entriesOf(source.steps)
    : source.records.flatMap(({ items }) => items);
}

export function readDiary(text: string, setting: Setting): Diary {
  const source = readSource(text, setting);
  return diaryOf(itemsOf(source), source.problems, setting);
}

/**
 * Reads a schedule: plain text, Markdown, CSV or TSV, or a device's day programme
 * in JSON. If it has dates or weekdays, one day is taken from it.
 * A bad line becomes a problem, and costs no other line.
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
 * @throws {RangeError} If it is over 1 MiB or a day has over 2,000 entries.
 */
export function parseSchedule(
  text: string,
  options: ScheduleOptions = {},
): Schedule {
  return pickSchedule((setting) => readDiary(text, setting), options);
}
