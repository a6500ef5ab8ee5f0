// An event with its repetitions, and the events that move or cancel some of them.
import { refuse } from "../../time/error.ts";
import { DAY } from "../../time/time.ts";
import { wallAt } from "../../time/zone/offset.ts";
import { midnightOf } from "../../time/zone/wall_clock.ts";
import { overlaps } from "../schedule/diary.ts";
import { MOST_ENTRIES, type ScheduleEntry } from "../schedule/entry.ts";
import {
  epochOfStamp,
  type Event,
  type Length,
  readStamp,
  type Stamp,
} from "./event.ts";
import { Rule } from "./rule.ts";
import { type Clock, clockOf } from "./zones.ts";

/** Clocks are never further apart. */
const ZONES_APART = 27 * 3_600_000;

/** Enough occurrences to tell whether a stretch has any. */
const FEW = 50;

/** One occurrence on the clocks of a zone. */
export function entryOf(
  { label }: Event,
  start: Stamp,
  { days, rest }: Length,
  zone: string,
): ScheduleEntry {
  const { wall, clock, isDate } = start;
  if (isDate && rest % DAY === 0) {
    return {
      start: wall,
      end: wall + Math.max(DAY, days * DAY + rest),
      label,
      allDay: true,
    };
  }
  const shown = (time: number) => clock ? wallAt(time, zone) : time;
  const first = shown(clock?.(wall) ?? wall);
  if (days + rest === 0) return { start: first, label };
  const last = shown((clock?.(wall + days * DAY) ?? wall + days * DAY) + rest);
  // As the clocks go back, an end may show no more than its start.
  return { start: first, end: last > first ? last : first + rest, label };
}

export class Series {
  readonly event: Event;
  readonly first: number;
  readonly last: number;
  readonly rules: Rule[];
  readonly #zone: string;
  readonly #clock: Clock;
  readonly #goneInstants = new Set<number>();
  readonly #goneDays = new Set<number>();
  /** The changes that hold for all later occurrences, the latest first. */
  readonly #changes: Event[];
  /** How long before a time an occurrence may be due that is on then. */
  readonly #reach: number;

  constructor(event: Event, replacements: Event[], zone: string) {
    const { start, excluded, rules, added } = this.event = event;
    this.#zone = zone;
    this.#clock = start.clock ?? clockOf(zone);
    this.rules = rules.map((text) =>
      new Rule(text, start.wall, this.#untilIn(text))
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
      const stamp of [
        ...excluded,
        ...replacements.map(({ replaces }) => replaces!),
      ]
    ) {
      // Outlook names an occurrence by its midnight.
      const isDay = stamp.isDate || start.isDate ||
        (stamp.wall % DAY === 0 && stamp.clock === start.clock && !isSubDaily);
      if (isDay) {
        this.#goneDays.add(
          midnightOf(stamp.wall + (start.isDate && stamp.clock ? DAY / 2 : 0)),
        );
      } else this.#goneInstants.add(epochOfStamp(stamp, this.#clock));
    }
    const walls = [start.wall, ...added.map(({ start }) => start.wall)];
    this.first = walls.reduce((a, b) => Math.min(a, b)) - this.#reach;
    this.last =
      [...walls, ...this.rules.map(({ last }) => last)].reduce((a, b) =>
        Math.max(a, b)
      ) + this.#reach;
  }

  /** The last wall time on the event's clock that a rule's UNTIL allows. */
  #untilIn(rule: string): number {
    const value = /UNTIL=([^;]+)/i.exec(rule)?.[1];
    if (!value) return Infinity;
    const { wall, clock, isDate } = readStamp(value);
    if (!clock) return isDate ? wall + DAY - 1 : wall;
    if (this.event.start.isDate) return wall;
    const guess = 2 * wall - this.#clock(wall);
    return guess + wall - this.#clock(guess);
  }

  #entryAt(start: Stamp, length: Length = this.event.length): ScheduleEntry[] {
    const epoch = epochOfStamp(start, this.#clock);
    if (
      this.#goneDays.has(midnightOf(start.wall)) ||
      this.#goneInstants.has(epoch)
    ) return [];
    const change = this.#changes.find(({ replaces }) =>
      epochOfStamp(replaces!, this.#clock) < epoch
    );
    if (!change) return [entryOf(this.event, start, length, this.#zone)];
    const moved = epochOfStamp(change.start, this.#clock) -
      epochOfStamp(change.replaces!, this.#clock);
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
    const most = 4 * Math.max(MOST_ENTRIES, enough);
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
        !(walls.has(each.start.wall) && each.start.clock === start.clock)
      )
        .flatMap((each) =>
          this.#entryAt(
            each.start.isDate
              ? {
                ...start,
                wall: each.start.wall + start.wall - midnightOf(start.wall),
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
      ? refuse(`it repeats more than ${MOST_ENTRIES} times in the days shown`)
      : entries;
  }
}
