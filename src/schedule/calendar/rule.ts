// A recurrence rule as wall times. ical.js does the stepping; this keeps it
// from walking through all the years before a day, and from running away.
import ICAL from "ical.js";
import { fail } from "../../time/error.ts";
import { DAY, HOUR, MINUTE, SECOND } from "../../time/time.ts";
import {
  dateFromWall,
  daysInMonth,
  momentFromWall,
  toWall,
} from "../../time/zone/wall_clock.ts";

const UNITS: Record<string, number> = {
  SECONDLY: SECOND,
  MINUTELY: MINUTE,
  HOURLY: HOUR,
  DAILY: DAY,
  WEEKLY: 7 * DAY,
};
const MAX_STEPS = 20_000;
const PAST_THE_END = Symbol();

type Parts = Record<string, (number | string)[] | undefined>;

/** Counts all steps. Those that `spend` allows, and no more, are taken. */
let spend: (at: ICAL.Time) => void = () => {};

/** Every loop of the library's passes through one of these. */
class Steps extends ICAL.RecurIterator {
  override check_contracting_rules(): boolean {
    spend(this.last);
    return super.check_contracting_rules();
  }

  override increment_year(count: number): void {
    spend(this.last);
    super.increment_year(count);
  }

  override increment_month(): void {
    spend(this.last);
    super.increment_month();
  }
}

function wallOf({ year, month, day, hour, minute, second }: ICAL.Time): number {
  return toWall({ year, month, day, hour, minute, second });
}

function checkParts(freq: string, parts: Parts): void {
  const { BYMONTH, BYMONTHDAY, BYSETPOS, BYWEEKNO, BYDAY, BYHOUR, BYMINUTE } =
    parts;
  const exists = (month: unknown) =>
    BYMONTHDAY!.some((day) =>
      Math.abs(+day) <= daysInMonth(2000, Number(month))
    );
  if (BYMONTH && BYMONTHDAY && !BYMONTH.some(exists)) {
    fail("its rule asks for a date that never comes");
  }
  // The library gives wrong dates for these, and calendar programs do not write them.
  const isMonthly = freq === "MONTHLY" ||
    (freq === "YEARLY" && BYMONTH?.length === 1);
  const [part] = Object.entries({
    BYWEEKNO,
    BYSETPOS: BYSETPOS && !(isMonthly && BYDAY && !BYMONTHDAY),
    BYMONTHDAY: BYMONTHDAY?.some((day) => +day < 0) && !isMonthly,
    BYDAY: BYDAY?.some((day) => /\d\d/.test(`${day}`)),
    BYHOUR: BYHOUR?.[1] !== undefined && !UNITS[freq],
    BYMINUTE: BYMINUTE?.[1] !== undefined && !UNITS[freq],
  }).find(([, isWrong]) => isWrong) ?? [];
  if (part) fail(`its rule's ${part} cannot be followed`);
}

export class RecurrenceRule {
  /** No occurrence is later. */
  readonly last: number;
  /** How many steps it has taken so far. */
  steps = 0;
  readonly #rule: ICAL.Recur;
  readonly #start: number;
  readonly #count: number;
  #counted?: number[];

  /** `until` is a wall time, on the clock of the start. */
  constructor(text: string, start: number, until: number) {
    if (/RSCALE=(?!GREGORIAN)/i.test(text)) {
      fail("it repeats by another calendar");
    }
    const parts = text.toUpperCase().split(";").filter((part) =>
      /^(FREQ|INTERVAL|WKST|BY\w+)=./.test(part)
    );
    const rule = this.#rule = ICAL.Recur.fromString(parts.join(";"));
    if (!rule.freq) fail("its rule has no FREQ");
    checkParts(rule.freq, rule.parts);
    this.#start = start;
    this.#count = Number(/COUNT=(\d+)/i.exec(text)?.[1]) || Infinity;
    // A plain rule has something in each period, so its end is known without stepping.
    const isPlain = Object.keys(rule.parts).every((part) =>
      part === "BYDAY" && rule.freq === "WEEKLY"
    );
    const period = (UNITS[rule.freq] ?? Infinity) * rule.interval;
    this.last = Math.min(
      until,
      isPlain ? start + this.#count * period : Infinity,
    );
    if (this.#count < Infinity && this.last === Infinity) {
      this.last = this.#all().at(-1)!;
    }
  }

  /** A start that gives the same times as the real one, a period or more before a time. */
  #startNear(wall: number): number {
    const { freq, interval } = this.#rule;
    const start = momentFromWall(this.#start);
    const period = UNITS[freq] * interval;
    if (period) {
      return this.#start +
        Math.max(0, Math.floor((wall - this.#start) / period) - 1) * period;
    }
    const years = start.month === 2 && start.day === 29
      ? 0
      : Math.floor((dateFromWall(wall).year - start.year - 2) / interval) *
        interval;
    return toWall({ ...start, year: start.year + Math.max(0, years) });
  }

  #walk(start: number, from: number, to: number, enough: number): number[] {
    const [found, limit] = [[] as number[], this.steps + MAX_STEPS];
    // Within a week, month or year, it does not step in order.
    const margin = UNITS[this.#rule.freq]
      ? Math.min(UNITS[this.#rule.freq], DAY) * 7
      : 366 * DAY;
    spend = (at) => {
      if (++this.steps > limit) {
        fail("its rule repeats too often, or too seldom finds a day");
      }
      if (wallOf(at) > to + margin) throw PAST_THE_END;
    };
    try {
      const steps = new Steps({
        rule: this.#rule,
        dtstart: new ICAL.Time(
          momentFromWall(start),
          ICAL.Timezone.localTimezone,
        ),
      });
      for (
        let next, wall;
        found.length < enough && (next = steps.next()) &&
        (wall = wallOf(next)) < to;
      ) {
        spend(next);
        // Its first guess may not fit the rule, and it moves the 29th of February to March.
        if (
          wall >= from && wall > this.#start &&
          steps.check_contracting_rules() && !this.#hasSlipped(next)
        ) found.push(wall);
      }
    } catch (error) {
      if (error !== PAST_THE_END) throw error;
    }
    return found;
  }

  #hasSlipped({ year, month, day }: ICAL.Time): boolean {
    const start = dateFromWall(this.#start);
    const months = (year - start.year) * 12 + month - start.month;
    if (this.#rule.freq === "MONTHLY" && months % this.#rule.interval !== 0) {
      return true;
    }
    const { BYDAY, BYYEARDAY, BYMONTH, BYMONTHDAY = [start.day] } =
      this.#rule.parts;
    if (UNITS[this.#rule.freq] || BYDAY || BYYEARDAY) {
      return Boolean(BYMONTH && !BYMONTH.includes(month));
    }
    return (BYMONTH && !BYMONTH.includes(month)) ||
      !BYMONTHDAY.some((wanted) => wanted < 0 || wanted === day);
  }

  #all(): number[] {
    return this.#counted ??= [
      this.#start,
      ...this.#walk(
        this.#start,
        -Infinity,
        (this.last ?? Infinity) + 1,
        this.#count - 1,
      ),
    ];
  }

  /** Its times after the start, from one wall time to before another. */
  between(from: number, to: number, enough: number): number[] {
    to = Math.min(to, this.last + 1);
    if (to <= Math.max(from, this.#start)) return [];
    return this.#count < Infinity
      ? this.#all().filter((wall) =>
        wall >= from && wall < to && wall > this.#start
      )
      : this.#walk(this.#startNear(from), from, to, enough);
  }
}
