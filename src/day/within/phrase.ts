// Groups words into ranges and days, and gives days the hours that go with them.
import { ifReadable } from "../../time/error.ts";
import type { ParseOptions } from "../../time/options.ts";
import { DAY } from "../../time/time.ts";
import { wallAt } from "../../time/zone/offset.ts";
import { instantOfWall, midnightOf } from "../../time/zone/wall_clock.ts";
import { onDays, readDays, readRange, type Window } from "./window.ts";

const MOST_WORDS_IN_A_RANGE = 12;
const MOST_WORDS = 500;
/** No range starts or ends at one of these, if there are words on both sides. */
const JOINS = /^([-–—]|\.\.|to|until|till)$/i;

interface Item {
  readonly text: string;
  readonly read: typeof readRange;
  /** The word after it. */
  readonly end: number;
}

function reads(
  read: typeof readRange,
  text: string,
  options: ParseOptions,
): boolean {
  return ifReadable(() =>
    Boolean(read(text, { ...options, onWarning: undefined }))
  ) ?? false;
}

function textOf(words: string[]): string {
  return words.join(" ").replace(/[,;]$/, "");
}

/** What may start at a word, the likeliest first: the shortest range, then the longest days. */
function* itemsAt(
  words: string[],
  start: number,
  options: ParseOptions,
): Generator<Item> {
  const ends = words.slice(start, start + MOST_WORDS_IN_A_RANGE).map((_, i) =>
    start + i + 1
  )
    .filter((end) =>
      end === words.length ||
      !(JOINS.test(words[end - 1]) || JOINS.test(words[end]))
    );
  for (
    const [read, order] of [[readRange, ends], [
      readDays,
      ends.toReversed(),
    ]] as const
  ) {
    for (const end of order) {
      const text = textOf(words.slice(start, end));
      if (reads(read, text, options)) yield { text, read, end };
    }
  }
}

/** Throws about the first words that cannot be read. */
function group(words: string[], options: ParseOptions): Item[] {
  const deadEnds = new Set<number>();
  let furthest = 0;
  function from(start: number): Item[] | undefined {
    if (start === words.length) return [];
    if (deadEnds.has(start)) return undefined;
    for (const item of itemsAt(words, start, options)) {
      // A date may be the start of what is wrong.
      if (item.read === readRange || !/\d/.test(item.text)) {
        furthest = Math.max(furthest, item.end);
      }
      const rest = from(item.end);
      if (rest) return [item, ...rest];
    }
    deadEnds.add(start);
  }
  return from(0) ??
    [{ text: textOf(words.slice(furthest)), read: readRange, end: 0 }];
}

function withHours(
  { days, once, isRare }: Window,
  { hours }: Window,
  zone?: string,
): Window {
  if (!once) return onDays(days!, hours!, isRare);
  const day = midnightOf(wallAt(once.start, zone));
  return {
    once: {
      start: instantOfWall(day + hours!.start, zone),
      end: instantOfWall(day + Math.min(hours!.end, 2 * DAY), zone),
    },
  };
}

/** `mon-fri 09:00-12:00,13:00-17:00 sat 10am-2pm`, or with the hours before their days. */
export function readPhrase(
  given: readonly string[],
  options: ParseOptions,
): Window[] {
  const words = given.flatMap((word) =>
    reads(readRange, word, options)
      ? word
      : word.match(/[^\s,;]+[,;]?/g) ?? word
  );
  if (words.length > MOST_WORDS) {
    throw new RangeError(`Ranges can have at most ${MOST_WORDS} words`);
  }
  const items = group(words, options);
  const windows = items.map(({ text, read }) => read(text, options));
  const hoursComeFirst = windows[0]?.hours && windows.at(-1)!.isWholeDays;
  if (hoursComeFirst) windows.reverse();

  const result: Window[] = [];
  /** The days that hours would go with, and those that have had none. */
  let days: Window[] = [];
  let bare: Window[] = [];
  windows.forEach((window, i) => {
    if (window.hours && days.length > 0) {
      result.push(
        ...days.map((each) => withHours(each, window, options.localTimeZone)),
      );
      bare = [];
    } else if (window.isWholeDays) days = bare = [...bare, window];
    else {
      result.push(...bare, window);
      bare = [];
      days =
        window.days && !hoursComeFirst && words[items[i].end - 1].endsWith(",")
          ? [window]
          : [];
    }
  });
  return [...result, ...bare];
}
