import { TimeError } from "../../time/error.ts";
import { readSpan } from "../../time/read/span.ts";
import { dateText, dayAt } from "../../time/zone/wall_clock.ts";
import { Dates } from "./dates.ts";
import { dayToShow, type Setting, settingOf } from "./diary.ts";
import type { Document, Edit, Item, Timing } from "./document.ts";
import { editDocument } from "./edit_document.ts";
import { editProgramme } from "./edit_programme.ts";
import type { ScheduleOptions } from "./entry.ts";
import { wholeTimes } from "./line_times.ts";
import { diaryOf } from "./occurrences.ts";
import { itemsOf, readSource } from "./parse.ts";
import { readTiming, textsOf } from "./when.ts";

/** `{ set: "06:20-08:30=1" }`, or `{ clear: "07:00" }` with a time or a range. */
export type ScheduleEdit = { readonly set: string } | {
  readonly clear: string;
};

function readEdit(edit: ScheduleEdit, setting: Setting): Edit {
  const text = "set" in edit ? edit.set : edit.clear;
  const [, times, value] = "set" in edit
    ? /^([^=]*)=\s*(\S.*)$/.exec(text) ?? []
    : [text, text];
  if (times === undefined) {
    throw new TimeError(text, "expected RANGE=VALUE, as in 06:20-08:30=1");
  }
  const clocks = wholeTimes(times.trim());
  const dates = new Dates(setting, setting.today);
  const timing: Timing = clocks
    ? readTiming(textsOf(clocks, dates), dates)
    : readSpan(times, setting);
  if (timing.zone) {
    throw new TimeError(
      text,
      "an edit is on the clock of the schedule, and takes no zone",
    );
  }
  return { text, value: value?.trim(), when: timing };
}

function fingerprint(items: readonly Item[]): string {
  return items.map(({ days, start, end, zone, label, row }) =>
    JSON.stringify([
      days?.first,
      days?.last,
      days?.weekdays,
      start,
      end,
      zone,
      label.replace(/\s+/g, " "),
      row,
    ])
  ).sort().join();
}

function editText(source: Document, edits: Edit[], setting: Setting): string {
  const diary = diaryOf(itemsOf(source), [], setting);
  const day = dayToShow(diary, setting);
  if (day !== (setting.asked ?? setting.today)) {
    setting.onWarning?.({
      kind: "day",
      message: `today has no entries, so the day edited is ${
        dateText(dayAt(day))
      }; --date names another`,
    });
  }
  const records = editDocument(
    source,
    edits,
    diary.daily ? undefined : day,
    setting,
  );
  const text = records.map(({ text }) => text).join("\n");
  const again = readSource(text, { ...setting, onWarning: undefined });
  if (
    again.problems.length === 0 &&
    fingerprint(itemsOf(again)) ===
      fingerprint(records.flatMap(({ items }) => items))
  ) return text;
  throw new TimeError(
    edits.at(-1)!.text,
    `the result would not read back the same${
      again.problems.length > 0 ? ` (${again.problems[0].message})` : ""
    }`,
  );
}

/**
 * Inserts and removes intervals, splitting and merging their neighbours, and
 * returns the schedule in the form that it came in. If it has dates or weekdays,
 * only the day that `parseSchedule` would take is changed.
 *
 * @example
 * ```ts
 * import { editSchedule } from "@tickedoff/clock/day";
 * import { assertEquals } from "@std/assert/equals";
 *
 * const edited = editSchedule("[[0,0,0]]", [{ set: "06:20-08:30=1" }]);
 * assertEquals(edited, "[[0,0,0],[6,20,1],[8,30,0]]");
 * ```
 *
 * @throws {TimeError} If an edit or any line cannot be read.
 */
export function editSchedule(
  text: string,
  edits: readonly ScheduleEdit[],
  options: ScheduleOptions = {},
): string {
  const setting = settingOf(options);
  const source = readSource(text, setting);
  const [problem] = source.problems;
  if (problem) throw new TimeError(`line ${problem.line}`, problem.message);
  const checked = edits.map((edit) => readEdit(edit, setting));
  const edited = "steps" in source
    ? editProgramme(source, checked)
    : editText(source, checked, setting);
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + edited.replaceAll("\n", /\r\n?|\n/.exec(text)?.[0] ?? "\n");
}
