import type { Schedule } from "../../../schedule/entry.ts";
import {
  dayToShow,
  type EventSource,
  scheduleOn,
} from "../../../schedule/event_source.ts";
import { DAY } from "../../../time/time.ts";
import { causeOf } from "../../exit.ts";

export interface DayFile {
  readonly eventSource: EventSource;
  /** It is undefined for stdin. */
  readonly path?: string;
  reload(): Promise<EventSource>;
  readonly asked?: number;
  readonly days: number;
}

function versionOf(path: string): string {
  try {
    const { mtime, size, ino, isFile } = Deno.statSync(path);
    return isFile ? `${mtime?.getTime()} ${size} ${ino}` : "";
  } catch {
    // Editors remove a file for a moment as they save it.
    return "";
  }
}

/**
 * Supplies the day that the live screen shows, and reloads the file when it
 * changes.
 */
export class DaySource {
  /** Why the current version of the file could not be shown. */
  failure?: string;
  readonly #file: DayFile;
  #eventSource: EventSource;
  #version: string;
  #asked?: number;
  #shown?: { today: number; day: number; schedule: Schedule };

  constructor(file: DayFile) {
    this.#file = file;
    this.#eventSource = file.eventSource;
    this.#asked = file.asked;
    this.#version = file.path ? versionOf(file.path) : "";
  }

  schedule(today: number): Schedule {
    if (this.#shown?.today === today) return this.#shown.schedule;
    const day = dayToShow(this.#eventSource, { asked: this.#asked, today });
    this.#shown = {
      today,
      day,
      schedule: scheduleOn(this.#eventSource, day, this.#file.days),
    };
    return this.#shown.schedule;
  }

  /** Moves by a number of days, or to today if there is no number. */
  step(days?: number): void {
    const { day, today } = this.#shown!;
    this.#asked = days === undefined ? today : day + days * DAY;
    this.#shown = undefined;
    this.schedule(today);
    if (days === undefined) this.#asked = undefined;
  }

  /** Reloads the file if it has changed, and returns whether it had. */
  async refresh(): Promise<boolean> {
    const version = this.#file.path && versionOf(this.#file.path);
    if (!version || version === this.#version) return false;
    this.#version = version;
    try {
      this.#eventSource = await this.#file.reload();
      this.#shown = this.failure = undefined;
    } catch (error) {
      this.failure = causeOf(error);
    }
    return true;
  }
}
