// An event with its repetitions, and the events that move or cancel some of them.
import { fail } from "../../time/error.ts";
import { DAY } from "../../time/time.ts";
import { epochToWall } from "../../time/zone/offsets.ts";
import { startOfDay } from "../../time/zone/wall_clock.ts";
import { MAX_ENTRIES, type ScheduleEntry } from "../entry.ts";
import { overlaps } from "../event_source.ts";
import {
  type CalendarEvent,
  type CalendarTime,
  calendarTimeToEpoch,
  type EventLength,
  parseCalendarTime,
} from "./event.ts";
import { RecurrenceRule } from "./rule.ts";
import { converterFor, type WallToEpoch } from "./zones.ts";

/** No two zones are further apart than this. */
const ZONES_APART = 27 * 3_600_000;

/** Enough occurrences to tell whether a stretch has any. */
const FEW = 50;

/** Converts one occurrence to an entry in a zone's wall time. */
export function entryOf(
  { label }: CalendarEvent,
  start: CalendarTime,
  { days, rest }: EventLength,
  zone: string,
): ScheduleEntry {
  const { wall, converter, isDate } = start;
  if (isDate && rest % DAY === 0) {
    return {
      start: wall,
      end: wall + Math.max(DAY, days * DAY + rest),
      label,
      allDay: true,
    };
  }
  const shown = (time: number) => converter ? epochToWall(time, zone) : time;
  const first = shown(converter?.(wall) ?? wall);
  if (days + rest === 0) return { start: first, label };
  const last = shown(
    (converter?.(wall + days * DAY) ?? wall + days * DAY) + rest,
  );
  // When the clocks go back, the end's wall time may be no later than the
  // start's.
  return { start: first, end: last > first ? last : first + rest, label };
}

export class Series {
  readonly event: CalendarEvent;
  readonly first: number;
  readonly last: number;
  readonly rules: RecurrenceRule[];
  readonly #zone: string;
  readonly #toEpoch: WallToEpoch;
  readonly #goneInstants = new Set<number>();
  readonly #goneDays = new Set<number>();
  /** The changes that hold for all later occurrences, the latest first. */
  readonly #changes: CalendarEvent[];
  /**
   * The most by which an occurrence's original start can precede a time at
   * which it is in progress.
   */
  readonly #reach: number;

  constructor(
    event: CalendarEvent,
    replacements: CalendarEvent[],
    zone: string,
  ) {
    const { start, excluded, rules, added } = this.event = event;
    this.#zone = zone;
    this.#toEpoch = start.converter ?? converterFor(zone);
    this.rules = rules.map((text) =>
      new RecurrenceRule(text, start.wall, this.#untilIn(text))
    );
    this.#changes = replacements.filter(({ replacesLater }) => replacesLater)
      .sort((a, b) => b.replaces!.wall - a.replaces!.wall);
    this.#reach = ZONES_APART + Math.max(
      ...[event, ...this.#changes].map(({ start, replaces = start, length }) =>
        Math.abs(start.wall - replaces.wall) + length.days * DAY + length.rest
      ),
    );
    const isSubDaily = rules.some((rule) =>
      /SECONDLY|MINUTELY|HOURLY|BYHOUR/i.test(rule)
    );
    for (
      const time of [
        ...excluded,
        ...replacements.map(({ replaces }) => replaces!),
      ]
    ) {
      // Outlook names an occurrence by its midnight.
      const isDay = time.isDate || start.isDate ||
        (time.wall % DAY === 0 && time.converter === start.converter &&
          !isSubDaily);
      if (isDay) {
        this.#goneDays.add(
          startOfDay(
            time.wall + (start.isDate && time.converter ? DAY / 2 : 0),
          ),
        );
      } else this.#goneInstants.add(calendarTimeToEpoch(time, this.#toEpoch));
    }
    const walls = [start.wall, ...added.map(({ start }) => start.wall)];
    this.first = walls.reduce((a, b) => Math.min(a, b)) - this.#reach;
    this.last =
      [...walls, ...this.rules.map(({ last }) => last)].reduce((a, b) =>
        Math.max(a, b)
      ) + this.#reach;
  }

  /**
   * Returns the last wall time, in the event's zone, that a rule's UNTIL
   * allows.
   */
  #untilIn(rule: string): number {
    const value = /UNTIL=([^;]+)/i.exec(rule)?.[1];
    if (!value) return Infinity;
    const { wall, converter, isDate } = parseCalendarTime(value);
    if (!converter) return isDate ? wall + DAY - 1 : wall;
    if (this.event.start.isDate) return wall;
    const guess = 2 * wall - this.#toEpoch(wall);
    return guess + wall - this.#toEpoch(guess);
  }

  #entryAt(
    start: CalendarTime,
    length: EventLength = this.event.length,
  ): ScheduleEntry[] {
    const epoch = calendarTimeToEpoch(start, this.#toEpoch);
    if (
      this.#goneDays.has(startOfDay(start.wall)) ||
      this.#goneInstants.has(epoch)
    ) return [];
    const change = this.#changes.find(({ replaces }) =>
      calendarTimeToEpoch(replaces!, this.#toEpoch) < epoch
    );
    if (!change) return [entryOf(this.event, start, length, this.#zone)];
    const moved = calendarTimeToEpoch(change.start, this.#toEpoch) -
      calendarTimeToEpoch(change.replaces!, this.#toEpoch);
    return change.isCancelled ? [] : [
      entryOf(
        change,
        { ...start, wall: start.wall + moved },
        change.length,
        this.#zone,
      ),
    ];
  }

  between(from: number, to: number, enough: number): ScheduleEntry[] {
    const { start, added } = this.event;
    const [early, late] = [from - this.#reach, to + this.#reach];
    // Some of those found are outside the stretch, or have been taken out.
    const most = 4 * Math.max(MAX_ENTRIES, enough);
    const walls = new Set([
      start.wall,
      ...this.rules.flatMap((rule) =>
        rule.between(
          early,
          enough > 1
            ? late
            : Math.min(late, early + this.#reach + 30 * 366 * DAY),
          enough > 1
            ? most
            : FEW + this.#goneDays.size + this.#goneInstants.size,
        )
      ),
    ]);
    const entries = [
      ...walls.values().filter((wall) => wall >= early && wall < late).flatMap((
        wall,
      ) => this.#entryAt({ ...start, wall })),
      ...added.filter((each) =>
        each.start.wall < late &&
        !(walls.has(each.start.wall) &&
          each.start.converter === start.converter)
      )
        .flatMap((each) =>
          this.#entryAt(
            each.start.isDate
              ? {
                ...start,
                wall: each.start.wall + start.wall - startOfDay(start.wall),
              }
              : each.start,
            each.length,
          )
        ),
    ].filter((entry) => overlaps(entry, from, to));
    // The few that were asked for may all have fallen before the stretch.
    if (enough === 1 && entries.length === 0 && walls.size > FEW) {
      return this.between(from, Math.min(to, from + DAY), 2);
    }
    return walls.size > most
      ? fail(`it repeats more than ${MAX_ENTRIES} times in the days shown`)
      : entries;
  }
}
