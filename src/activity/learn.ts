// Learns from a sample of its lines where a file has its stamps, and their shape.
import { isDigit, SPACE } from "../time/bytes.ts";
import { cellValue } from "../time/csv.ts";
import { TimeError } from "../time/error.ts";
import { closestMatches, didYouMean } from "../time/suggest.ts";
import {
  afterMark,
  atOffset,
  cellsOf,
  type Field,
  fieldsOf,
  type Place,
  type Table,
} from "./places.ts";
import { type Candidate, type Searcher, strengthOf } from "./search.ts";
import type { Shape } from "./shape.ts";
import { dateBeside, zoneBeside } from "./unread.ts";
import { abbreviation } from "./words.ts";

export interface Part {
  readonly shape: Shape;
  readonly place: Place;
  /** Ties together the same stamp on different lines. */
  readonly identity: string;
}

export interface Layout extends Part {
  /** The date, where it stands apart from the time. */
  readonly date?: Part;
  /** Whether every line has a zone after its stamp, so that CAT is one too. */
  readonly isZoned: boolean;
  /** Whether lines that start with # are only about the file. */
  readonly hasComments: boolean;
  /** Digits beside a bare time that may be its date. */
  readonly unread?: string;
  /** The same for what may be the zone of stamps that have none. */
  readonly unreadZone?: string;
}

const BRACKET = 91;

/** A file is a table if its lines have as many cells as each other. */
export function learnTable(
  header: string | undefined,
  lines: readonly string[],
): Table | undefined {
  if (lines.length === 0 || /\{\s*"/.test(lines[0])) return undefined;
  for (const delimiter of ",\t;|") {
    if (!lines.some((line) => line.includes(delimiter))) continue;
    const headings = header === undefined
      ? []
      : cellsOf(header, delimiter).map((cell) => cellValue(cell));
    const counts = lines.map((line) => cellsOf(line, delimiter).length);
    const isEven = (width: number) =>
      width > 1 &&
      counts.filter((count) => count === width).length >= 0.9 * lines.length;
    if (isEven(headings.length)) return { delimiter, headings };
    // A comma may only be the one before the milliseconds.
    if (
      isEven(counts[0]) &&
      (delimiter === "\t" || (counts[0] > 2 && lines.length > 2))
    ) return { delimiter, headings: [] };
  }
}

/** The field that `--field` or `--sum` names, wherever the sample has it. */
export function fieldNamed(
  name: string,
  lines: readonly string[],
  table?: Table,
): Field {
  const all = lines.flatMap((line) =>
    fieldsOf(line, table).map((field, i) => ({ field, column: `${i + 1}` }))
  );
  const found = all.find(({ field }) => field.name === name) ??
    all.find(({ field, column }) =>
      field.name.toLowerCase() === name.toLowerCase() ||
      field.name.endsWith(`.${name}`) || (table && column === name)
    );
  if (found) return found.field;
  const names = [...new Set(all.map(({ field }) => field.name))];
  throw new TimeError(
    name,
    "the first lines have no key or column of that name" +
      (didYouMean(closestMatches(name, names)) ||
        (names.length > 0
          ? `; they have ${names.slice(0, 12).join(", ")}`
          : "")),
  );
}

/** Prefers what most lines have, what varies, and what runs in order. */
function scoreOf(group: Candidate[], lineCount: number): number {
  const steps = group.slice(1).map(({ rough }, i) =>
    Math.sign(rough - group[i].rough)
  ).filter(Boolean);
  const order = Math.abs(steps.reduce((a, b) => a + b, 0)) /
    (steps.length || 1);
  const strength = group.reduce((sum, each) => sum + strengthOf(each), 0) /
    group.length;
  return 100 * group.length / lineCount + strength +
    (steps.length > 0 ? 10 + 12 * order : 0);
}

function commonest<T>(values: readonly T[]): T {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((a, b) => b[1] > a[1] ? b : a)[0];
}

/** Of the ways to say where one of a group is, the one that finds the most. */
function placeOf(group: Candidate[]): Place {
  const usual = commonest(group.map(({ offset }) => offset));
  const { field, bytes, offset, start } = group.find(({ offset }) =>
    offset === usual
  )!;
  if (field?.start === start) return field.place();
  const mark = bytes[offset - 1];
  const marks = bytes.subarray(0, offset).filter((byte, at) =>
    byte === mark && !(mark === SPACE && bytes[at + 1] === SPACE)
  );
  const byMark = offset > 0 && mark < 128 && !isDigit(mark)
    ? [afterMark(mark, marks.length)]
    : [];
  const hits = (place: Place) =>
    group.filter(({ bytes, offset }) =>
      place.find(bytes, 0, bytes.length) === offset
    ).length;
  // What comes before a bracket, or before the stamp of a lone line, may well vary in length.
  const mayMove = offset > 1 && (mark === BRACKET || group.length === 1);
  return [atOffset(offset), ...byMark].reduce((a, b) =>
    hits(b) > hits(a) || (hits(b) === hits(a) && mayMove) ? b : a
  );
}

export function partOf(group: Candidate[]): Part {
  const shape = commonest(group.map(({ shape }) => shape));
  return {
    shape,
    place: placeOf(group.filter((each) => each.shape === shape)),
    identity: group[0].identity,
  };
}

function isZoned(group: Candidate[]): boolean {
  const words = group.map(({ line, start, end }) =>
    /\b[A-Z]{3,5}$/.exec(line.slice(start, end))?.[0] ?? ""
  );
  return words.every((word) => abbreviation(word)) && new Set(words).size <= 2;
}

/** Whether a date elsewhere in the line belongs to a time: it comes first, has a column, or its name says so. */
function belongs([date]: Candidate[], [time]: Candidate[]): boolean {
  return !date.field?.isNested &&
    (date.start < time.start ||
      /da(te|y|tum)|^\d+$/i.test(date.field?.name ?? ""));
}

/** Unset if no line has a stamp. */
export function learnLayout(
  sample: readonly string[],
  searcher: Searcher,
): Layout | undefined {
  const records = sample.filter((line) => line[0] !== "#");
  // Shell histories and slow-query logs have their stamps in comments.
  const hasComments = records.length > 0 &&
    !/^#(\+?\d| Time: )/.test(sample[0]);
  const lines = hasComments ? records : sample;
  const byIdentity = new Map<string, Candidate[]>();
  for (const candidate of lines.flatMap((line) => searcher.search(line))) {
    byIdentity.get(candidate.identity)?.push(candidate) ??
      byIdentity.set(candidate.identity, [candidate]);
  }
  const groups = [...byIdentity.values()].map((group) => ({
    group,
    score: scoreOf(group, lines.length),
  }))
    .sort((a, b) => b.score - a.score).map(({ group }) => group);
  if (groups.length === 0) return undefined;
  const common = groups.filter((group) =>
    group.length >= 0.8 * groups[0].length
  );
  const time = common.find(([{ shape }]) => shape.orders.length === 0);
  const date = common.find((group) =>
    !group[0].shape.hasTime && time &&
    (group === groups[0] || belongs(group, time))
  );
  const isPair = time && date && (groups[0] === time || groups[0] === date);
  const main = isPair ? time : groups[0];
  return {
    ...partOf(main),
    date: isPair ? partOf(date) : undefined,
    isZoned: isZoned(main),
    hasComments,
    unread: main === time && !isPair ? dateBeside(main[0], common) : undefined,
    unreadZone: zoneBeside(main, searcher),
  };
}
