// Writes entries as the rows of a table.
import { cellValue, toCell } from "../../time/csv.ts";
import { TimeError } from "../../time/error.ts";
import { DAY, MINUTE, pad } from "../../time/time.ts";
import { weekdayOf } from "../../time/zone/wall_clock.ts";
import {
  type Days,
  isSameDays,
  type SourceRecord,
  type Timing,
} from "../document.ts";
import { endDaysOf, formatDays, formatTimes } from "../format_timing.ts";
import { ROLES } from "./columns.ts";
import { isGrid } from "./layout.ts";
import type { RowParser } from "./row.ts";

export class TableWriter {
  readonly #table: RowParser;
  readonly #heading?: Days;

  /** `heading` is the day of a heading above the table. */
  constructor(table: RowParser, heading?: Days) {
    this.#table = table;
    this.#heading = heading;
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
      changed[index] = toCell(value, this.#table.layout.delimiter);
    }
    return changed;
  }

  withTimes(
    cells: readonly string[],
    timing: Timing,
    context?: Days,
  ): string[] {
    const { layout, dates } = this.#table;
    const { days, allDay, start, end = start } = timing;
    const is12Hour = layout.is12Hour || dates.options.meridiem !== undefined;
    const [first, last = ""] = allDay && days
      ? ["", ""]
      : formatTimes(timing, is12Hour);
    const [day, endDay] = days
      ? [days, endDaysOf(timing, is12Hour)].map((each) =>
        formatDays(each, dates)
      )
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
    const isInMinutes =
      /^\d+$/.test(this.#table.valueIn(cells, layout.duration)) &&
      /min/i.test(layout.headings[layout.duration!]);
    const values: [number | undefined, string][] = [
      [layout.date, day],
      [layout.endDate, endDay],
      [
        layout.weekday,
        days
          ? formatDays({
            weekdays: days.weekdays ?? 1 << weekdayOf(days.first!),
          }, dates)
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

  /** Builds a record from cells. The cells without a role become its notes. */
  record(
    cells: readonly string[],
    timing: Timing,
    context?: Days,
  ): SourceRecord {
    const { layout } = this.#table;
    const labelAt = layout.labels.find((index) =>
      this.#table.valueIn(cells, index)
    );
    const taken = [labelAt, ...ROLES.map((role) => layout[role])];
    const notes = layout.headings.map((_, i) =>
      taken.includes(i) ? "" : cellValue(cells[i], layout.delimiter)
    );
    const row = this.#table.valueIn(cells, layout.row);
    const location = this.#table.valueIn(cells, layout.location);
    return {
      text: cells.join(layout.delimiter),
      items: [{
        ...timing,
        label: this.#table.valueIn(cells, labelAt),
        ...row && { row },
        ...location && { location },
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

  creator(context: Days | undefined = this.#heading): SourceRecord["create"] {
    const { row, labels: [label], headings } = this.#table.layout;
    return (timing, value) => {
      if (isGrid(this.#table.layout)) {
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
