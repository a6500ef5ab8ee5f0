import { fail, TimeError, withInputContext } from "../../time/error.ts";
import { quote } from "../../time/quote.ts";
import { DAY } from "../../time/time.ts";
import type { ScheduleEntry, ScheduleProblem } from "../entry.ts";
import {
  type EventSource,
  markDays,
  overlaps,
  type ScheduleContext,
} from "../event_source.ts";
import { type Component, componentsOf } from "./components.ts";
import { type CalendarEvent, labelOf, parseEvent } from "./event.ts";
import { entryOf, Series } from "./series.ts";
import { CalendarZones, converterFor } from "./zones.ts";

const YEAR = 366 * DAY;
/** Counting the other days is not worth more steps of rules than this. */
const STEPS_FOR_COUNTING = 20_000;

/**
 * Keeps the latest version of each event: the last one with the highest
 * sequence number.
 */
function latestVersions(events: CalendarEvent[]): CalendarEvent[] {
  const keyOf = ({ uid, replaces, line }: CalendarEvent) =>
    uid ? `${uid} ${replaces?.wall}` : `${line}`;
  return Map.groupBy(events, keyOf).values().flatMap((versions) => {
    const highest = versions.reduce(
      (most, { sequence }) => Math.max(most, sequence),
      -Infinity,
    );
    const latest = versions.filter(({ sequence }) => sequence === highest);
    // Some programs give different events one UID.
    return new Map(
      latest.map((
        event,
      ) => [event.replaces ? "" : `${event.start.wall} ${event.label}`, event]),
    ).values();
  }).toArray();
}

export class CalendarSource implements EventSource {
  readonly problems: ScheduleProblem[] = [];
  first = Infinity;
  last = -Infinity;
  readonly #once: ScheduleEntry[] = [];
  readonly #series = new Set<Series>();

  constructor(
    text: string,
    { localZone, onWarning }: ScheduleContext,
  ) {
    const zone = localZone();
    const components = Map.groupBy(componentsOf(text), ({ name }) => name);
    const [zones, local] = [new CalendarZones(), converterFor(zone)];
    components.get("VTIMEZONE")?.forEach(({ lines }) => zones.define(lines));
    const tasks = components.get("VTODO")?.length;
    if (tasks) {
      onWarning?.({
        kind: "tasks",
        message:
          `the calendar's tasks (${tasks}) are not shown, only its events`,
      });
    }
    const read = ({ lines, line, isCutShort }: Component) =>
      this.#orProblem(
        { line, label: labelOf(lines) },
        () =>
          isCutShort
            ? fail("the file is cut short in it")
            : parseEvent(lines, line, zones, local),
      ) ?? [];
    const events = latestVersions(
      components.get("VEVENT")?.flatMap(read) ?? [],
    );
    const replacements = Map.groupBy(
      events.filter(({ replaces }) => replaces),
      ({ uid }) => uid,
    );

    for (const event of events.filter(({ isCancelled }) => !isCancelled)) {
      const own = event.uid && replacements.get(event.uid) || [];
      const repeats = !event.replaces &&
        event.rules.length + event.added.length + event.excluded.length +
              own.length > 0;
      this.#orProblem(event, () => {
        if (repeats) return this.#series.add(new Series(event, own, zone));
        this.#once.push(entryOf(event, event.start, event.length, zone));
      });
    }
    for (const { start, end = start } of this.#once) this.#cover(start, end);
    for (const { first, last } of this.#series) this.#cover(first, last);
  }

  #cover(first: number, last: number): void {
    this.first = Math.min(this.first, first);
    this.last = Math.max(this.last, last);
  }

  /**
   * ical.js throws plain errors for invalid input. They become problems of the
   * schedule.
   */
  #orProblem<T>(
    { line, label }: Pick<CalendarEvent, "line" | "label">,
    action: () => T,
  ): T | undefined {
    try {
      return withInputContext(label, action);
    } catch (error) {
      const cause = error instanceof TimeError
        ? error.reason
        : (error as Error).message;
      this.problems.push({
        line,
        message: `The event ${quote(label)} is left out: ${cause}`,
      });
    }
  }

  #entriesOf(
    series: Series,
    start: number,
    end: number,
    enough: number,
  ): ScheduleEntry[] {
    if (series.first >= end || series.last < start) return [];
    const entries = this.#orProblem(
      series.event,
      () => series.between(start, end, enough),
    );
    if (!entries) this.#series.delete(series);
    return entries ?? [];
  }

  between(start: number, end: number, enough: number): ScheduleEntry[] {
    const found = this.#once.filter((entry) => overlaps(entry, start, end));
    for (const series of this.#series) {
      if (found.length >= enough) break;
      for (const entry of this.#entriesOf(series, start, end, enough)) {
        found.push(entry);
      }
    }
    return found;
  }

  busyDays(around: number): { days: Set<number>; isAll: boolean } {
    const days = new Set<number>();
    for (const entry of this.#once) markDays(days, entry);
    let [left, isAll] = [STEPS_FOR_COUNTING, true];
    for (const series of this.#series) {
      const { first, last, rules } = series;
      const [start, end] = last - first < 5 * YEAR
        ? [first, last]
        : [around - YEAR, around + YEAR];
      const isCounted = left > 0 &&
        !series.event.rules.some((rule) =>
          /SECONDLY|MINUTELY|HOURLY|BY(HOUR|MINUTE)=\d+,/i.test(rule)
        );
      isAll &&= isCounted && start === first;
      if (!isCounted) continue;
      const steps = () => rules.reduce((sum, { steps }) => sum + steps, 0);
      left += steps();
      for (const entry of this.#entriesOf(series, start, end, Infinity)) {
        markDays(days, entry);
      }
      left -= steps();
    }
    return { days, isAll };
  }
}
