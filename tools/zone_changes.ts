// Generates corrections for the zones in which a runtime's data may be
// outdated.
import { minutesAt, OLD_RULES, RULES, type Rules } from "./tzdata.ts";

const FIRST = Date.UTC(2020, 0);
const LAST = Date.UTC(2037, 0);

/** Returns the spans in which two sets of rules disagree. */
function differences(a: Rules, b: Rules): [number, number][] {
  const edges = [FIRST, ...a.untils, ...b.untils, LAST]
    .filter((at) => at >= FIRST && at <= LAST).sort((x, y) => x - y);
  return edges.slice(0, -1).flatMap((at, i) =>
    minutesAt(a, at) === minutesAt(b, at) ? [] : [[at, edges[i + 1]]]
  );
}

/**
 * Returns a fixed offset, or an unchanged zone, that has the same local time
 * during a span.
 */
function standIn(rules: Rules, from: number, until: number): string | number {
  if (!rules.untils.some((at) => at > from && at < until)) {
    return minutesAt(rules, from);
  }
  const twin = [...OLD_RULES].find(([, other]) =>
    differences(rules, other).every(([start, end]) =>
      end <= from || start >= until
    )
  );
  if (!twin) throw new Error("No older zone has the new rules");
  return twin[0];
}

export function zoneChanges(): string {
  const rows = [...RULES].filter(([zone]) => OLD_RULES.has(zone)).flatMap(
    ([zone, rules]) => {
      const stale = differences(rules, OLD_RULES.get(zone)!);
      if (stale.length === 0) return [];
      const [from] = stale[0];
      const last = stale.at(-1)![1];
      const until = last > Date.UTC(2036, 0) ? Infinity : last;
      const was = minutesAt(OLD_RULES.get(zone)!, from);
      const keeps = JSON.stringify(standIn(rules, from, Math.min(until, LAST)));
      return `  "${zone}": [${from}, ${until}, ${was}, ${keeps}],`;
    },
  );
  return `export type ZoneChange = [
  from: number,
  until: number,
  /** The offset in minutes that stale data gives at \`from\`. */
  was: number,
  /** The offset in minutes, or the zone, whose time it keeps. */
  keeps: number | string,
];

export const ZONE_CHANGES: Record<string, ZoneChange | undefined> = {
${rows.sort().join("\n")}
};
`;
}
