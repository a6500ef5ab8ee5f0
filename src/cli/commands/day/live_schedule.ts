import type { Schedule } from "../../../schedule/entry.ts";
import {
  dayToShow,
  type EventSource,
  scheduleOn,
} from "../../../schedule/event_source.ts";
import { DAY } from "../../../time/time.ts";
import { causeOf } from "../../exit.ts";
import { fileInfo } from "../../io/file.ts";
import { listFiles, type LoadedFiles } from "./load.ts";

export interface DayFile {
  readonly eventSource: EventSource;
  readonly paths: readonly string[];
  reload(): Promise<LoadedFiles>;
  readonly asked?: number;
  readonly days: number;
}

/** Returns a text that changes when any of the files does, or "" if they cannot be read again now. */
function versionOf(paths: readonly string[]): string {
  // Stdin and pipes can be read only once.
  if (paths.some((path) => path === "-" || fileInfo(path)?.isFifo)) return "";
  try {
    // Editors remove a file for a moment as they save it.
    return listFiles(paths).map(({ path }) => fileInfo(path))
      .map((info) =>
        info?.isFile ? `${info.mtime?.getTime()} ${info.size} ${info.ino};` : ""
      ).join("");
  } catch {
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
    this.#version = versionOf(file.paths);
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
    const version = versionOf(this.#file.paths);
    if (!version || version === this.#version) return false;
    this.#version = version;
    try {
      const { eventSource, failures } = await this.#file.reload();
      this.#eventSource = eventSource;
      this.#shown = undefined;
      this.failure = failures[0];
    } catch (error) {
      this.failure = causeOf(error);
    }
    return true;
  }
}
