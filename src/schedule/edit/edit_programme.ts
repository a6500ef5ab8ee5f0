import { TimeError } from "../../time/error.ts";
import { DAY, MINUTE, modulo } from "../../time/time.ts";
import { type Edit, nothingToClear } from "../document.ts";
import { isActiveAt } from "../entry.ts";
import {
  changesOf,
  entriesOf,
  isOnOff,
  type Programme,
  type Setpoint,
} from "../programme.ts";

const MINUTES = DAY / MINUTE;

function valuesFor(
  { text, value, when }: Edit,
  steps: readonly Setpoint[],
): number[] {
  const fields = value!.trim().replace(/^on$/i, "1").replace(/^off$/i, "0")
    .split(/[,/]/);
  const count = steps[0]?.values.length ?? Math.min(2, fields.length);
  if (
    fields.length !== count ||
    !fields.every((field) => /^ ?-?\d{1,9}(\.\d+)?$/.test(field))
  ) {
    throw new TimeError(
      text,
      `this programme takes ${count > 1 ? "HIGH,LOW" : "one number"}`,
    );
  }
  if (when.end === undefined) {
    throw new TimeError(text, "a programme needs a range");
  }
  return fields.map(Number);
}

function editSteps(
  steps: readonly Setpoint[],
  edit: Edit,
  switches: boolean,
): Setpoint[] {
  const holding = (minute: number) =>
    (steps.findLast((step) => step.minute <= modulo(minute, MINUTES)) ??
      steps.at(-1))?.values;
  let { when } = edit;
  let values: readonly number[];
  if (edit.value !== undefined) values = valuesFor(edit, steps);
  else {
    const entries = entriesOf(steps);
    const entry = entries.find((entry) => isActiveAt(entry, when.start));
    const isMoment = when.end === undefined;
    if (
      !entry || (isMoment && (switches ? !entry.value : entries.length < 2))
    ) throw nothingToClear(edit);
    if (isMoment) when = entry;
    // Clearing turns a switch off. For other values, the previous one
    // continues.
    values = switches ? [0] : holding(when.start / MINUTE - 1)!;
  }
  if (when.start % MINUTE || when.end! % MINUTE) {
    throw new TimeError(edit.text, "a programme's times must be whole minutes");
  }

  const day = Array.from({ length: MINUTES }, (_, minute) => ({
    minute,
    values: isActiveAt(when, minute * MINUTE)
      ? values
      : holding(minute) ?? values.map(() => 0),
  }));
  const changes = changesOf(day);
  const keepsMidnight = (steps[0]?.minute ?? 0) === 0 && changes[0].minute > 0;
  return keepsMidnight ? [day[0], ...changes] : changes;
}

export function editProgramme(
  { steps, write }: Programme,
  edits: Edit[],
): string {
  const switches = isOnOff(steps);
  return write(
    edits.reduce((steps, edit) => editSteps(steps, edit, switches), steps),
  );
}
