import { NUMBER_WORDS } from "../english.ts";
import { refuse } from "../error.ts";
import { around, type Clock } from "./clock.ts";

const anyOf = (words: readonly string[]) =>
  words.toReversed().join("|").replaceAll("-", "[ -]?");
const UNITS = anyOf(NUMBER_WORDS.slice(1, 10));
const HOURS = anyOf(NUMBER_WORDS.slice(1, 13));
const NAMED = "noon|midday|midnight";

const RELATIVE = new RegExp(
  String.raw`\b(?:(?:a )?(quarter|half)|(${
    anyOf(NUMBER_WORDS.slice(1))
  }|\d\d?)` +
    String.raw`( min(?:ute)?s?)?)[ -](past|after|to|till?|before|of)[ -]` +
    String.raw`(?:(${HOURS}|${NAMED})\b|(\d\d?)(?!\d|[:.]\d))`,
  "i",
);
const SPOKEN = new RegExp(
  String.raw`\b(${HOURS})(?:[ -](?:(?:oh|o|zero)[ -](${UNITS})|` +
    String.raw`(${anyOf(NUMBER_WORDS.slice(10))})))?\b`,
  "i",
);
// After a number, as in "12 noon", these are day periods.
const ALONE = new RegExp(
  String.raw`(?<!(?:^|\D)(?:12|00) ?|:\d\d ?)\b(${NAMED})\b`,
  "i",
);
const HALF = new RegExp(String.raw`\bhalf (${HOURS}|\d\d?)\b`, "i");
const HAS_WORD = /[a-z]{3}|\d to \d/i;

const VALUES = new Map<string, number>([
  ...NUMBER_WORDS.map((word, i) => [word.replace("-", ""), i] as const),
  ["quarter", 15],
  ["half", 30],
  ["noon", 12],
  ["midday", 12],
  ["midnight", 0],
]);

function valueOf(word: string): number {
  return VALUES.get(word.toLowerCase().replace(/[ -]/, "")) ?? Number(word);
}

function clockAt(match: RegExpExecArray, hour: string, minute: number): Clock {
  return {
    hour: valueOf(hour),
    minute,
    named: /^(noon|mid)/i.test(hour),
    ...around(match),
  };
}

function fromRelative(match: RegExpExecArray): Clock {
  const [, share, count, unit, direction, hourWord, hourDigits] = match;
  const hour = hourWord ?? hourDigits;
  const minutes = valueOf(share ?? count);
  if (minutes > 59) refuse("the minute is above 59");
  if (/past|after/i.test(direction)) return clockAt(match, hour, minutes);
  if (minutes === 30 && share) refuse('write "half past" and the hour before');
  if (!unit && (minutes % 5 !== 0 || minutes === 0)) {
    refuse(
      `it could be a range; write "${count} minutes ${direction} ${hour}"`,
    );
  }
  return { ...clockAt(match, hour, 0), minutesTo: minutes };
}

/** Finds a time in English words: "ten past four", "nine thirty", "noon". */
export function findPhrase(text: string): Clock | undefined {
  if (!HAS_WORD.test(text) || /\d:\d/.test(text)) return undefined;
  const relative = RELATIVE.exec(text);
  if (relative) return fromRelative(relative);
  const half = HALF.exec(text);
  if (half) {
    refuse(
      `it is half past ${half[1]} in Britain and an hour earlier elsewhere`,
    );
  }
  const spoken = SPOKEN.exec(text);
  if (spoken) {
    return clockAt(spoken, spoken[1], valueOf(spoken[2] ?? spoken[3] ?? "0"));
  }
  const alone = ALONE.exec(text);
  return alone ? clockAt(alone, alone[1], 0) : undefined;
}
