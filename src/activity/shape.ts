// The shape of a stamp: an LDML pattern, as steps for reading bytes.
import { encode } from "../time/bytes.ts";
import { TimeError } from "../time/error.ts";
import { memoize } from "../time/memoize.ts";

export const BYTE = 0;
export const SPACES = 1;
export const DATE_PART = 2;
export const MONTH_NAME = 3;
export const HOUR_STEP = 4;
export const MINUTE_STEP = 5;
/** Seconds and their fraction if they are there, then any am, pm or zone. */
export const REST_OF_TIME = 6;
export const PERIOD_WORD = 7;
export const ZONE = 8;
export const ANY_WORD = 9;
export const UNIX = 10;

/** Each step is three numbers: what it is, and two arguments. */
export const STEP_SIZE = 3;

export interface Shape {
  readonly pattern: string;
  readonly steps: Int32Array;
  /** What the date's parts may be, in the order written: `ymd`, `md`, `unix`; none without a date. */
  readonly orders: readonly string[];
  readonly hasTime: boolean;
}

const TOKEN = /'(?:[^']|'')*'|([A-Za-z])\1*| +|[^]/g;
// What REST_OF_TIME reads, whether the pattern has it or not.
const REST =
  /^(?:(:|\.|-|_|'[a-z]'|[^ -~])?ss?(?:[.,:]?S+)?)?(?:\s?a\b)?(?:\s?[zZXxV]+)?/;
const NUMERIC = /^([yudHhkKms]|MM?$)/;

function compile(pattern: string): { steps: number[]; order: string } {
  const fail = (reason: string) => new TimeError(pattern, reason);
  const steps: number[] = [];
  let order = "";
  for (let at = 0; at < pattern.length;) {
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(pattern)!;
    const rest = pattern.slice(at += token.length);
    // Numbers that touch have fixed widths; others need not be padded.
    const touches = NUMERIC.test(rest.match(TOKEN)?.[0] ?? "") ||
      NUMERIC.test(
        pattern.slice(0, at - token.length).match(TOKEN)?.at(-1) ?? "",
      );
    const least = touches ? 2 : 1;
    const letter = token[0];
    if (letter === "y" || letter === "u") {
      steps.push(
        DATE_PART,
        token.length === 2 ? 2 : 4,
        token.length === 2 ? 2 : 4,
      );
    } else if (/^[ML]{3}/.test(token)) steps.push(MONTH_NAME, 0, 0);
    else if (/[MLd]/.test(letter)) steps.push(DATE_PART, least, 2);
    else if (/[HhkK]/.test(letter)) steps.push(HOUR_STEP, least, 0);
    else if (letter === "m") {
      const [all, mark] = REST.exec(rest)!;
      const marks = encode(
        mark?.replaceAll("'", "") ?? (all[0] === "s" ? "" : ":"),
      );
      steps.push(MINUTE_STEP, least, 0);
      for (const byte of marks.subarray(0, -1)) steps.push(BYTE, byte, 0);
      steps.push(REST_OF_TIME, marks.at(-1) ?? 0, +/sS/.test(all));
      at += all.length;
    } else if (/[aB]/.test(letter)) steps.push(PERIOD_WORD, 0, 0);
    else if (/[zZXxV]/.test(letter)) steps.push(ZONE, 0, 0);
    else if (/[Ec]/.test(letter)) steps.push(ANY_WORD, 0, 0);
    else if (letter === " ") steps.push(SPACES, +/^[zZXxV]/.test(rest), 0);
    else if (/[a-z]/i.test(letter) || token === "'") {
      throw fail(
        `"${letter}" has no place in a stamp; the letters are y M d E H h m s S a z X, and text goes in quotes`,
      );
    } else {
      const text = letter === "'"
        ? token.slice(1, -1).replaceAll("''", "'") || "'"
        : token;
      for (const byte of encode(text)) steps.push(BYTE, byte, 0);
    }
    order += { y: "y", u: "y", M: "m", L: "m", d: "d" }[letter] ?? "";
  }
  const isWhole = /^(|md|dm|ymd|ydm|mdy|dmy)$/.test(order);
  if (!isWhole) {
    throw fail(
      "a date needs one day and one month; the minute is m and the month M",
    );
  }
  return { steps, order };
}

const shapeByKey = memoize((key): Shape => {
  const [pattern, ...others] = key.split("\n");
  if (pattern === "unix") {
    return {
      pattern,
      steps: Int32Array.of(UNIX, 0, 0),
      orders: ["unix"],
      hasTime: true,
    };
  }
  const { steps, order } = compile(pattern);
  const hasTime = steps.some((step, i) =>
    i % STEP_SIZE === 0 && step === HOUR_STEP
  );
  if (!order && !hasTime) {
    throw new TimeError(pattern, "it has neither a date nor an hour");
  }
  return {
    pattern,
    steps: Int32Array.from(steps),
    orders: order ? [order, ...others] : [],
    hasTime,
  };
});

/** `others` are the orders that the date's numbers may have besides the pattern's. */
export function shapeOf(
  pattern: string,
  others: readonly string[] = [],
): Shape {
  return shapeByKey([pattern, ...others].join("\n"));
}

/** The pattern with its date's fields in another of its orders. */
export function patternIn(
  { pattern, orders }: Shape,
  order: string | undefined,
): string {
  if (!order || order === orders[0]) return pattern;
  const fields = pattern.replace(/'[^']*'/g, "").match(/y+|M+|d+/g)!;
  const reordered = [...order].map((letter) =>
    fields[orders[0].indexOf(letter)]
  );
  return pattern.replace(
    /('[^']*')|y+|M+|d+/g,
    (_, quoted) => quoted ?? reordered.shift(),
  );
}
