import type { ScheduleEntry } from "./entry.ts";
import type { EventSource } from "./event_source.ts";

/** One of several files that are shown together. */
export interface SourceFile {
  readonly path: string;
  /** The name of its source. The files in one folder share a name, and so a colour. */
  readonly source: string;
  readonly events: EventSource;
}

export function mergeSources(files: readonly SourceFile[]): EventSource {
  const names = [...new Set(files.map(({ source }) => source))];
  const sources = names.length > 1 ? names : undefined;
  const withSource = (entries: readonly ScheduleEntry[], source: string) =>
    sources ? entries.map((entry) => ({ ...entry, source })) : entries;
  return {
    sources,
    get problems() {
      return files.flatMap(({ path, events }) =>
        events.problems.map((problem) => ({ ...problem, file: path }))
      );
    },
    daily: files.every(({ events }) => events.daily)
      ? files.flatMap(({ events, source }) => withSource(events.daily!, source))
        .sort((a, b) => a.start - b.start)
      : undefined,
    first: files.reduce(
      (first, { events }) => Math.min(first, events.first),
      Infinity,
    ),
    last: files.reduce(
      (last, { events }) => Math.max(last, events.last),
      -Infinity,
    ),
    between: (start, end, enough) =>
      files.values()
        .flatMap(({ events, source }) =>
          withSource(events.between(start, end, enough), source)
        )
        .take(enough).toArray(),
    busyDays(around) {
      const each = files.map(({ events }) => events.busyDays(around));
      return {
        days: new Set(each.flatMap(({ days }) => [...days])),
        isAll: each.every(({ isAll }, i) =>
          isAll && !files[i].events.daily?.length
        ),
      };
    },
  };
}
