import { TimeError } from "../../time/error.ts";
import { readSpan } from "../../time/read/span.ts";
import { editDocument } from "./edit_document.ts";
import { editProgramme } from "./edit_programme.ts";
import type { Edit, ScheduleOptions } from "./entry.ts";
import { wholeTimes } from "./jotted.ts";
import { readSource } from "./parse.ts";
import { readWhen } from "./when.ts";

/** `{ set: "06:20-08:30=1" }`, or `{ clear: "07:00" }` with a time or a range. */
export type ScheduleEdit = { readonly set: string } | {
  readonly clear: string;
};

function readEdit(edit: ScheduleEdit, options: ScheduleOptions): Edit {
  const text = "set" in edit ? edit.set : edit.clear;
  const [, times, value] = "set" in edit
    ? /^([^=]*)=\s*(\S.*)$/.exec(text) ?? []
    : [text, text];
  if (times === undefined) {
    throw new TimeError(text, "expected RANGE=VALUE, as in 06:20-08:30=1");
  }
  const [start, end] = wholeTimes(times.trim()) ?? [];
  return {
    text,
    value,
    when: start ? readWhen(start, end, options) : readSpan(times, options),
  };
}

/**
 * Inserts and removes intervals, splitting and merging their neighbours, and
 * returns the schedule in the form that it came in.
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
  const source = readSource(text, options);
  const [problem] = source.problems;
  if (problem) throw new TimeError(`line ${problem.line}`, problem.message);
  const checked = edits.map((edit) => readEdit(edit, options));
  const edited = "steps" in source
    ? editProgramme(source, checked)
    : editDocument(source, checked);
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return mark + edited.replaceAll("\n", /\r\n?|\n/.exec(text)?.[0] ?? "\n");
}
