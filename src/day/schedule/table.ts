// The rows of a CSV, TSV or Markdown table as entries, and entries as rows.
import { durationToMilliseconds } from "../../time/duration.ts";
import { TimeError } from "../../time/error.ts";
import { isAmong } from "../../time/read/day_words.ts";
import { DAY, HOUR, MINUTE, pad, SECOND } from "../../time/time.ts";
import { weekdayOf } from "../../time/zone/wall_clock.ts";
import { ROLES } from "./columns.ts";
import { toCell, valueOf } from "./csv.ts";
import type { Dates } from "./dates.ts";
import {
  type Days,
  isSameDays,
  type SourceRecord,
  type Timing,
} from "./document.ts";
import { wholeTimes } from "./line_times.ts";
import { isGrid, type Shape } from "./table_shape.ts";
import {
  endDaysOf,
  readTiming,
  textsOf,
  timeTexts,
  type WhenTexts,
} from "./when.ts";

const YES =
  /^(true|yes|y|x|1|ja|wahr|ein|oui|vrai|s[ií]|sim|verdadero|vero|да)$/i;
const ALL_DAY =
  /^(all[ -]?day|ganztägig|toute la journée|todo el día|終日|全天)$/i;

function lengthIn(value: string, heading: string): number {
  const [, hours, minutes, seconds = 0] =
    /^(\d+):(\d\d)(?::(\d\d))?$/.exec(value) ?? [];
  if (hours) return +hours * HOUR + +minutes * MINUTE + +seconds * SECOND;
  if (!/^\d+([.,]\d+)?$/.test(value)) return durationToMilliseconds(value);
  const number = +value.replace(",", ".");
  const unit = /min|分/i.test(heading)
    ? MINUTE
    : /\b(h|hrs?|hours?|std|decimal)\b/i.test(heading.replaceAll("_", " "))
    ? HOUR
    : /sec/i.test(heading)
    ? SECOND
    : undefined;
  if (unit === undefined && number > 0 && number < 10) {
    throw new TimeError(
      value,
      "it could be minutes or hours; put the unit in the cell or the heading",
    );
  }
  return Math.round(number * (unit ?? MINUTE));
}

export class Table {
  readonly shape: Shape;
  readonly dates: Dates;
  readonly #context?: Days;

  /** `context` is the day of a heading above the table. */
  constructor(shape: Shape, dates: Dates, context?: Days) {
    this.shape = shape;
    this.dates = dates;
    this.#context = context;
  }

  valueIn(cells: readonly string[], index = -1): string {
    return valueOf(cells[index], this.shape.delimiter).replace(/\s+/g, " ");
  }

  /** What the row's own cells say of its days. */
  daysIn(cells: readonly string[]): Pick<WhenTexts, "days" | "endDays"> {
    const { date, endDate, weekday } = this.shape;
    const [days, endDays, named] = [date, endDate, weekday].map((index) =>
      this.valueIn(cells, index)
        ? this.dates.readDays(this.valueIn(cells, index))
        : undefined
    );
    if (!days || !named) return { days: days ?? named, endDays };
    // A course: on these weekdays, from one date to another.
    const last = days.last ?? endDays?.first;
    if (last! - days.first! >= 7 * DAY) {
      return { days: { first: days.first, last, weekdays: named.weekdays } };
    }
    if (isAmong(named.weekdays!, days.first!)) return { days, endDays };
    throw new TimeError(
      this.valueIn(cells, date),
      `it does not fall on ${this.valueIn(cells, weekday)}`,
    );
  }

  timingOf(start: string, cells: readonly string[], context?: Days): Timing {
    const { shape, dates } = this;
    const [end, duration, zone, allDay] = [
      shape.end,
      shape.duration,
      shape.zone,
      shape.allDay,
    ].map((index) => this.valueIn(cells, index));
    const { days = context, endDays } = this.daysIn(cells);
    const times = end
      ? undefined
      : wholeTimes(start) ?? wholeTimes(start, dates);
    const texts = times
      ? textsOf(times, dates, days)
      : { start: ALL_DAY.test(start) ? "" : start, end, days };
    if (!start && !texts.days) {
      throw new TimeError(cells.join(shape.delimiter), "it has no start");
    }
    const length = duration && !texts.end
      ? lengthIn(duration, shape.headings[shape.duration!])
      : undefined;
    return readTiming({
      ...texts,
      endDays: texts.endDays ?? endDays,
      length,
      zone,
      allDay: YES.test(allDay),
    }, dates);
  }

  withCell(
    cells: readonly string[],
    index: number | undefined,
    value: string,
  ): string[] {
    const changed = Array.from({
      length: Math.max(cells.length, (index ?? 0) + 1),
    }, (_, i) => cells[i] ?? "");
    if (index !== undefined) {
      changed[index] = toCell(value, this.shape.delimiter);
    }
    return changed;
  }

  withTimes(
    cells: readonly string[],
    timing: Timing,
    context?: Days,
  ): string[] {
    const { shape, dates } = this;
    const { days, allDay, start, end = start } = timing;
    const hasHalves = shape.hasHalves || dates.options.meridiem !== undefined;
    const [first, last = ""] = allDay && days
      ? ["", ""]
      : timeTexts(timing, hasHalves);
    const [day, endDay] = days
      ? [days, endDaysOf(timing, hasHalves)].map((each) => dates.write(each))
      : ["", ""];
    const hasDayCell =
      (days?.first === undefined ? shape.weekday : shape.date) !== undefined;
    const needsDay = !hasDayCell && !isSameDays(days, context);
    const isLong = allDay ? endDay !== day : end - start >= DAY;
    const zone = timing.zone && shape.zone === undefined
      ? timing.zone.replace(/^(?=[+-])/, "UTC")
      : "";
    const spaced = (...words: (string | boolean | undefined)[]) =>
      words.filter(Boolean).join(" ");
    const from = spaced(
      (needsDay || (allDay && !hasDayCell)) && day,
      first,
      !allDay && zone,
    );
    const to = (last || isLong)
      ? spaced(
        shape.endDate === undefined && (needsDay || isLong) && endDay,
        last,
        !allDay && zone,
      )
      : "";
    const hasEndCell = (shape.end ?? shape.duration) !== undefined;
    const minutes = (end - start) / MINUTE;
    const isInMinutes = /^\d+$/.test(this.valueIn(cells, shape.duration)) &&
      /min/i.test(shape.headings[shape.duration!]);
    const values: [number | undefined, string][] = [
      [shape.date, day],
      [shape.endDate, endDay],
      [
        shape.weekday,
        days
          ? dates.write({
            weekdays: days.weekdays ?? 1 << weekdayOf(days.first!),
          })
          : "",
      ],
      [
        shape.start,
        hasEndCell || !to
          ? from
          : from + (from.includes(" ") ? ".." : "-") + to,
      ],
      [shape.end, to],
      [
        shape.duration,
        !minutes || allDay
          ? ""
          : isInMinutes
          ? `${minutes}`
          : `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`,
      ],
      [shape.allDay, allDay ? "True" : "False"],
      [shape.zone, timing.zone ?? ""],
    ];
    return values.reduce(
      (cells, [index, value]) => this.withCell(cells, index, value),
      [...cells],
    );
  }

  /** Its notes are the cells that have no role. */
  record(
    cells: readonly string[],
    timing: Timing,
    context?: Days,
  ): SourceRecord {
    const { shape } = this;
    const labelAt = shape.labels.find((index) => this.valueIn(cells, index));
    const taken = [labelAt, ...ROLES.map((role) => shape[role])];
    const notes = shape.headings.map((_, i) =>
      taken.includes(i) ? "" : valueOf(cells[i], shape.delimiter)
    );
    const row = this.valueIn(cells, shape.row);
    return {
      text: cells.join(shape.delimiter),
      items: [{
        ...timing,
        label: this.valueIn(cells, labelAt),
        ...row && { row },
      }],
      context,
      notes,
      rewrite: (timing, others = notes) => {
        const noted = others.reduce(
          (cells, note, i) =>
            note === notes[i] ? cells : this.withCell(cells, i, note),
          cells,
        );
        return this.record(
          this.withTimes(noted, timing, context),
          timing,
          context,
        );
      },
      create: this.creator(context),
    };
  }

  creator(context: Days | undefined = this.#context): SourceRecord["create"] {
    const { row, labels: [label], headings } = this.shape;
    return (timing, value) => {
      if (isGrid(this.shape)) {
        throw new TimeError(value, "this kind of grid cannot be edited");
      }
      const comma = row === undefined ? value.length : value.lastIndexOf(",");
      if (comma < 0) {
        throw new TimeError(value, "this table has rows; write LABEL,ROW");
      }
      if (label === undefined) {
        throw new TimeError(value, "this table has no column for labels");
      }
      const cells = this.withCell(
        this.withCell(headings.map(() => ""), label, value.slice(0, comma)),
        row,
        value.slice(comma + 1),
      );
      return this.record(
        this.withTimes(cells, timing, context),
        timing,
        context,
      );
    };
  }
}
