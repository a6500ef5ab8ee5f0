// What stands beside a file's stamps and may belong to them, so that it can be warned of.
import { fieldsOf } from "./places.ts";
import type { Candidate, Searcher } from "./search.ts";
import { REGIONS, SURE_ZONES } from "./words.ts";

const NEAR_DATE =
  /\d{1,4}[-/.]\d{1,3}|\d[ ,;\t]\d\d?[ ,;\t]\d{2,4}$|(?<!\d)\d{4}(?:\d\d){0,2}(?!\d)|\p{L}{3,}\.? \d\d?$|\d\d?\.? \p{L}{3,}/u;
const NEAR_ZONE = new RegExp(
  `^[\\s,;|_"()[\\]]{1,4}(UTC|utc|GMT|${SURE_ZONES}|[+-](?:0\\d|1[0-4]):?(?:00|30|45)|` +
    `(?:${REGIONS})/[\\w/-]+|[A-Z][\\w. ]{3,20} (?:Standard|Daylight) Time)(?![\\w.])`,
);
const ZONE_KEY = /^(tz|time[ _-]?zone|utc[ _-]?offset)$/i;

/** Digits that may be the date of a bare time. */
export function dateBeside(
  { line, start, end }: Candidate,
  others: Candidate[][],
): string | undefined {
  const before = line.slice(Math.max(0, start - 14), start).replace(
    /[^\p{L}\d]+$/u,
    "",
  );
  const after = /^[\s,;|]{1,3}(\d{1,4}[-/.]\d{1,3}[-/.]?\d*)(?![.]?\d)/.exec(
    line.slice(end),
  );
  const apart = others.find(([{ shape }]) =>
    shape.orders.length > 0 && shape.pattern !== "unix"
  )?.[0];
  return NEAR_DATE.test(before)
    ? before.trim()
    : after?.[1] ?? apart?.line.slice(apart.start, apart.end);
}

/** What may be the zone of stamps that have none, if every line has such a thing. */
export function zoneBeside(
  group: Candidate[],
  searcher: Searcher,
): string | undefined {
  const zoneOf = (candidate: Candidate) => {
    const { line, end, shape } = candidate;
    const { offset, zone } = searcher.read(candidate)!;
    if (!shape.hasTime || zone || !Number.isNaN(offset)) return undefined;
    // Spelled like a zone, but none.
    if (shape.pattern.endsWith("VV")) {
      return line.slice(0, end).split(" ").at(-1);
    }
    const field = fieldsOf(line, searcher.table).find(({ name }) =>
      ZONE_KEY.test(name)
    );
    return field
      ? line.slice(field.start, field.end)
      : NEAR_ZONE.exec(line.slice(end))?.[1];
  };
  return group.every(zoneOf) ? zoneOf(group[0]) : undefined;
}
