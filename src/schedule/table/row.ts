// The rows of a CSV, TSV or Markdown table as entries, and entries as rows.
import { cellValue, toCell } from "../../time/csv.ts";
import { durationToMilliseconds } from "../../time/duration/duration.ts";
import { TimeError } from "../../time/error.ts";
import { includesWeekday } from "../../time/parse/day_words.ts";
import { DAY, HOUR, MINUTE, pad, SECOND } from "../../time/time.ts";
import { weekdayOf } from "../../time/zone/wall_clock.ts";
import type { DateParser } from "../dates.ts";
import {
  type Days,
  isSameDays,
  type SourceRecord,
  type Timing,
} from "../document.ts";
import { wholeTimes } from "../line_times.ts";
import {
  endDaysOf,
  formatTimes,
  parseTiming,
  type TimingTexts,
  timingTexts,
} from "../timing.ts";
import { ROLES } from "./columns.ts";
import { isGrid, type TableLayout } from "./layout.ts";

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
  readonly layout: TableLayout;
  readonly dates: DateParser;
  readonly #context?: Days;

  /** `context` is the day of a heading above the table. */
  constructor(layout: TableLayout, dates: DateParser, context?: Days) {
    this.layout = layout;
    this.dates = dates;
    this.#context = context;
  }

  valueIn(cells: readonly string[], index = -1): string {
    return cellValue(cells[index], this.layout.delimiter).replace(/\s+/g, " ");
  }

  /** What the row's own cells say of its days. */
  daysIn(cells: readonly string[]): Pick<TimingTexts, "days" | "endDays"> {
    const { date, endDate, weekday } = this.layout;
    const [days, endDays, named] = [date, endDate, weekday].map((index) =>
      this.valueIn(cells, index)
        ? this.dates.parseDays(this.valueIn(cells, index))
        : undefined
    );
    if (!days || !named) return { days: days ?? named, endDays };
    // A course: on these weekdays, from one date to another.
    const last = days.last ?? endDays?.first;
    if (last! - days.first! >= 7 * DAY) {
      return { days: { first: days.first, last, weekdays: named.weekdays } };
    }
    if (includesWeekday(named.weekdays!, days.first!)) return { days, endDays };
    throw new TimeError(
      this.valueIn(cells, date),
      `it does not fall on ${this.valueIn(cells, weekday)}`,
    );
  }

  timingOf(start: string, cells: readonly string[], context?: Days): Timing {
    const { layout, dates } = this;
    const [end, duration, zone, allDay] = [
      layout.end,
      layout.duration,
      layout.zone,
      layout.allDay,
    ].map((index) => this.valueIn(cells, index));
    const { days = context, endDays } = this.daysIn(cells);
    const times = end
      ? undefined
      : wholeTimes(start) ?? wholeTimes(start, dates);
    const texts = times
      ? timingTexts(times, dates, days)
      : { start: ALL_DAY.test(start) ? "" : start, end, days };
    if (!start && !texts.days) {
      throw new TimeError(cells.join(layout.delimiter), "it has no start");
    }
    const length = duration && !texts.end
      ? lengthIn(duration, layout.headings[layout.duration!])
      : undefined;
    return parseTiming({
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
      changed[index] = toCell(value, this.layout.delimiter);
    }
    return changed;
  }

  withTimes(
    cells: readonly string[],
    timing: Timing,
    context?: Days,
  ): string[] {
    const { layout, dates } = this;
    const { days, allDay, start, end = start } = timing;
    const is12Hour = layout.is12Hour || dates.options.meridiem !== undefined;
    const [first, last = ""] = allDay && days
      ? ["", ""]
      : formatTimes(timing, is12Hour);
    const [day, endDay] = days
      ? [days, endDaysOf(timing, is12Hour)].map((each) => dates.write(each))
      : ["", ""];
    const hasDayCell =
      (days?.first === undefined ? layout.weekday : layout.date) !== undefined;
    const needsDay = !hasDayCell && !isSameDays(days, context);
    const isLong = allDay ? endDay !== day : end - start >= DAY;
    const zone = timing.zone && layout.zone === undefined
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
        layout.endDate === undefined && (needsDay || isLong) && endDay,
        last,
        !allDay && zone,
      )
      : "";
    const hasEndCell = (layout.end ?? layout.duration) !== undefined;
    const minutes = (end - start) / MINUTE;
    const isInMinutes = /^\d+$/.test(this.valueIn(cells, layout.duration)) &&
      /min/i.test(layout.headings[layout.duration!]);
    const values: [number | undefined, string][] = [
      [layout.date, day],
      [layout.endDate, endDay],
      [
        layout.weekday,
        days
          ? dates.write({
            weekdays: days.weekdays ?? 1 << weekdayOf(days.first!),
          })
          : "",
      ],
      [
        layout.start,
        hasEndCell || !to
          ? from
          : from + (from.includes(" ") ? ".." : "-") + to,
      ],
      [layout.end, to],
      [
        layout.duration,
        !minutes || allDay
          ? ""
          : isInMinutes
          ? `${minutes}`
          : `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`,
      ],
      [layout.allDay, allDay ? "True" : "False"],
      [layout.zone, timing.zone ?? ""],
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
    const { layout } = this;
    const labelAt = layout.labels.find((index) => this.valueIn(cells, index));
    const taken = [labelAt, ...ROLES.map((role) => layout[role])];
    const notes = layout.headings.map((_, i) =>
      taken.includes(i) ? "" : cellValue(cells[i], layout.delimiter)
    );
    const row = this.valueIn(cells, layout.row);
    return {
      text: cells.join(layout.delimiter),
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
    const { row, labels: [label], headings } = this.layout;
    return (timing, value) => {
      if (isGrid(this.layout)) {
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
