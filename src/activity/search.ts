// Finds and reads the stamps of one line. Slow, so it is for samples and odd lines.
import { encode, viewOf } from "../time/bytes.ts";
import { findStamps, type Found } from "./find.ts";
import { type Field, fieldsOf, type Table } from "./places.ts";
import { type Shape, shapeOf } from "./shape.ts";
import { StampReader } from "./stamp_reader.ts";
import { StampWords } from "./words.ts";

export interface Candidate extends Found {
  readonly line: string;
  readonly bytes: Uint8Array;
  /** Its start in bytes. */
  readonly offset: number;
  readonly isFirst: boolean;
  /** The JSON value, logfmt value or cell that it is in. */
  readonly field?: Field;
  /** The same for the same stamp on other lines. */
  readonly identity: string;
  /** Grows with time, whatever the date's order turns out to be. */
  readonly rough: number;
}

const TIME_KEY =
  /(^|[._@\s-])(t|ts|at|date|time|timestamp|datetime|created|when)$|time|stamp/i;
const LONGEST_SEARCH = 8192;

/** How likely a candidate is to be its line's stamp, by itself. */
export function strengthOf(
  { shape, start, field, isFirst }: Candidate,
): number {
  const isWhole = field?.start === start;
  const isNamed = isWhole && TIME_KEY.test(field.name);
  const isLeading = start <= 2 || isNamed;
  const isFull = shape.hasTime && shape.orders.length > 0 &&
    shape.pattern !== "unix";
  const form = isFull
    ? 20
    : !shape.hasTime
    ? 4
    : isLeading
    ? 20
    : shape.pattern === "unix"
    ? 2
    : 8;
  return form + (isNamed ? 8 : 0) + (isFirst ? 3 : 0) -
    (field && !isWhole ? 6 : 0) - (field?.isNested ? 12 : 0);
}

function couldExist({ orders, first, second, third }: StampReader): boolean {
  return orders.length === 0 || orders[0] === "unix" || orders.some((order) => {
    const [month, day] = [..."md"].map((letter) =>
      [first, second, third][order.indexOf(letter)]
    );
    return month >= 1 && month <= 12 && day >= 1 && day <= 31;
  });
}

function roughly(
  { orders: [order], first, second, third, seconds }: StampReader,
): number {
  const part = (letter: string) =>
    [first, second, third][order?.indexOf(letter) ?? -1] ?? 0;
  return (order === "unix"
        ? first
        : part("y") * 1024 + part("m") * 32 + part("d")) * 86_400 + seconds;
}

export class Searcher {
  table?: Table;
  /** Only stamps in this field count. */
  field?: string;
  readonly #words: StampWords;
  readonly #given?: Shape;
  /** A sample's lines are searched more than once. */
  readonly #recent = new Map<string, Found[]>();
  readonly #readers = new Map<Shape, StampReader>();

  /** With a pattern, only stamps of that shape count. */
  constructor(locale?: string, pattern?: string) {
    this.#words = new StampWords(locale);
    this.#given = pattern === undefined ? pattern : shapeOf(pattern);
  }

  get hasPattern(): boolean {
    return this.#given !== undefined;
  }

  readerOf(shape: Shape): StampReader {
    if (this.#readers.size > 500) this.#readers.clear();
    if (!this.#readers.has(shape)) {
      this.#readers.set(shape, new StampReader(shape, this.#words));
    }
    return this.#readers.get(shape)!;
  }

  /** Reads a candidate again; the reader holds it until its next stamp. */
  read(
    { shape, bytes, offset }: Pick<Candidate, "shape" | "bytes" | "offset">,
  ): StampReader | undefined {
    const reader = this.readerOf(shape);
    return reader.read(bytes, viewOf(bytes), offset) >= 0 && couldExist(reader)
      ? reader
      : undefined;
  }

  /** Whether a line has any stamp, in any field. */
  hasStamp(line: string): boolean {
    return this.#searchAll(line).length > 0;
  }

  search(line: string): Candidate[] {
    return this.#searchAll(line).filter(({ field }) =>
      this.field === undefined || field?.name === this.field
    );
  }

  #searchAll(line: string): Candidate[] {
    const bytes = encode(line);
    const offsetOf = (start: number) =>
      bytes.length === line.length
        ? start
        : encode(line.slice(0, start)).length;
    const isReadable = ({ shape, start }: Found) =>
      this.read({ shape, bytes, offset: offsetOf(start) }) !== undefined;
    const shape = this.#given;
    const fields = fieldsOf(line, this.table);
    // The end of a long line is searched only where a key says so.
    const far = fields.filter(({ name, start }) =>
      start > LONGEST_SEARCH && (TIME_KEY.test(name) || name === this.field)
    );
    const text = far.reduce(
      (text, { start, end }) =>
        text.padEnd(start) + line.slice(start, Math.min(end, start + 64)),
      line.slice(0, LONGEST_SEARCH),
    );
    const found = shape
      ? [...text.matchAll(/(?<!\d)\d|(?<![a-z])[^\d\s]/gi)].map((
        { index },
      ) => ({ start: index, end: index + 1, shape })).filter(isReadable)
      : this.#recent.get(text) ?? findStamps(text, this.#words, isReadable);
    if (this.#recent.size > 200) this.#recent.clear();
    this.#recent.set(text, found);
    const seen = new Map<string, number>();
    return found.map((each, i) => {
      const field = fields.find(({ start, end }) =>
        start <= each.start && each.start < end
      );
      const kind = `${each.shape.orders[0] ?? ""} ${each.shape.hasTime} ${
        field?.name ?? ""
      }`;
      seen.set(kind, (seen.get(kind) ?? 0) + 1);
      const offset = offsetOf(each.start);
      const rough = roughly(this.read({ shape: each.shape, bytes, offset })!);
      return {
        ...each,
        line,
        bytes,
        offset,
        field,
        rough,
        isFirst: i === 0,
        identity: `${kind} ${seen.get(kind)}`,
      };
    });
  }
}
