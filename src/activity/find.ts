// Searches a line for anything that may be a stamp, and works out its shape.
import { type Shape, shapeOf } from "./shape.ts";
import { BARE, EPOCH, FORMS } from "./stamp_forms.ts";
import { abbreviation, IDENTIFIER, type StampWords } from "./words.ts";

export interface Found {
  /** In characters. */
  readonly start: number;
  readonly end: number;
  readonly shape: Shape;
}

function literal(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-z]+/gi, "'$&'").replace(
    / +/g,
    " ",
  );
}

/** The LDML pattern that a match spells, or unset if its words are not what they seem. */
function patternOf(
  match: RegExpExecArray,
  words: StampWords,
): string | undefined {
  const { MMM, word, VV, a, HH, mm, ss, mark, late, yyyy, yy } = match.groups!;
  if ((MMM && !words.month(MMM)) || (late && (yyyy ?? yy))) return undefined;
  if (word && !words.joins(word) && !words.period(word)) return undefined;
  // Without colons or seconds, two numbers could be anything.
  if (
    HH && mark && mark !== ":" && !ss && !a &&
    (mm?.length !== 2 || mark !== "." && mark !== "h")
  ) return undefined;
  if (HH ? !mm && !a : !(yyyy ?? yy)) return undefined;
  const letters: Record<string, string> = {
    d: "dd",
    M: "MM",
    late: "yyyy",
    HH: a || (word && !words.joins(word)) ? "hh" : "HH",
    word: word && words.joins(word) ? "E" : "a",
  };
  const spans = Object.entries(match.indices!.groups!).filter(([name, span]) =>
    span && name !== "mark" && name !== "by" &&
    (name !== "VV" || IDENTIFIER.test(VV))
  )
    .sort(([, a], [, b]) => a![0] - b![0]);
  let [pattern, at] = ["", match.index];
  for (const [name, [start, end]] of spans as [string, [number, number]][]) {
    pattern += literal(match.input.slice(at, start)) + (letters[name] ?? name);
    at = end;
    // The step for a part of the day takes its dot along.
    if (name === "word" && letters.word === "a" && match.input[at] === ".") {
      at++;
    }
  }
  return pattern;
}

/** Also those that overlap. */
function matches(pattern: RegExp, line: string): RegExpExecArray[] {
  const all: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match; (match = pattern.exec(line));) {
    all.push(match);
    pattern.lastIndex = match.index + 1;
  }
  return all;
}

/** With its space, as in monit's "[PDT Apr 16" and sing-box's "+0800 2025-04-16"; empty if there is none. */
function zoneBefore(line: string, at: number): string {
  const before = line.slice(Math.max(0, at - 7), at);
  if (/^[+-](0\d|1[0-4])(00|30|45) $/.test(before)) return before;
  const word = /(?<![\w.-])[A-Z]{3,4}(?= $)/.exec(before)?.[0];
  return word && abbreviation(word)?.isSure ? `${word} ` : "";
}

const MOST_FOUND = 24;
const TIME_MARK = /\d[:._h-]\d/;

/** All that may be stamps, in order. Of those that overlap, the longest that can be read stays. */
export function findStamps(
  line: string,
  words: StampWords,
  isReadable: (found: Found) => boolean,
): Found[] {
  const all: Found[] = [];
  const note = (
    match: RegExpExecArray,
    pattern: string | undefined,
    others?: string[],
  ) => {
    if (!pattern || all.length >= MOST_FOUND * 4) return;
    const zone = /[Hh]/.test(pattern) && !/[zXxV]$/.test(pattern)
      ? zoneBefore(line, match.index)
      : "";
    all.push({
      start: match.index - zone.length,
      end: match.index + match[0].length,
      shape: shapeOf(zone ? `z ${pattern}` : pattern, others),
    });
  };
  const isDate = ({ groups }: RegExpExecArray) =>
    !groups!.MMM || words.month(groups!.MMM);
  for (const form of FORMS) {
    const dates = matches(form.alone, line).filter(isDate);
    if (dates.length === 0) continue;
    const mayFollow = TIME_MARK.test(line.slice(0, dates.at(-1)!.index));
    const patterns = form.patterns().concat(mayFollow ? form.afterTime() : []);
    for (const match of patterns.flatMap((each) => matches(each, line))) {
      const { d, M, yyyy, yy } = match.indices!.groups!;
      const text = d && M
        ? line.slice(d[0], (yyyy ?? yy)?.[1] ?? M[1] + 1)
        : "";
      note(match, patternOf(match, words), form.others?.(text));
    }
  }
  for (const match of matches(BARE, line)) note(match, patternOf(match, words));
  for (const match of matches(EPOCH, line)) note(match, "unix");

  const kept: Found[] = [];
  const isClear = ({ start, end }: Found) =>
    kept.every((other) => end <= other.start || start >= other.end);
  for (
    const found of all.sort((a, b) => rank(b) - rank(a) || a.start - b.start)
  ) {
    if (isClear(found) && isReadable(found)) kept.push(found);
  }
  return kept.sort((a, b) => a.start - b.start);
}

/** A whole date before a part of one, a time after its date before one ahead of it, and then the longer. */
function rank(
  { start, end, shape: { orders: [order = ""], hasTime, pattern } }: Found,
): number {
  return (order.length * 2 + (hasTime ? 3 : 0)) * 1000 +
    (/^(z )?[Hh]/.test(pattern) ? 0 : 500) + end - start;
}
