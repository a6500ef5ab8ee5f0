// Step 1: splits a log into records. Later steps see one record on each line,
// so a CSV row or a JSON value that spans several lines is joined here.
import { joinBytes, LINE_FEED, lineEnd, SPACE, viewOf } from "../time/bytes.ts";
import { cellValue, endOfCell, splitRecords } from "../time/csv.ts";

const [ESCAPE, QUOTE, COMMA, BACKSLASH] = [27, 34, 44, 92];
const [OPEN_BRACKET, OPEN_BRACE] = [91, 123];
/** A quote that stays open for longer than this is an ordinary character. */
const MAX_RECORD_BYTES = 1 << 20;
const JSON_TOKEN = /"(?:\\.|[^"\\\n])*"|[{}[\]]/g;
const LOOKS_LIKE_TIMESTAMP = /\d:\d\d|\d{4}-\d\d|\d{10}/;

export interface RecordSplitter {
  /** The lines of input so far. It stays 0 if each line is a record. */
  readonly lines: number;
  /** Returns the records that are complete. Each ends in a line feed. */
  split(block: Uint8Array, isLast: boolean): Uint8Array;
}

/** Does for bytes what `stripColor` does for text, without decoding the whole log. */
export function stripColorBytes(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(ESCAPE)) return bytes;
  const plain = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === ESCAPE && bytes[at + 1] === OPEN_BRACKET) {
      // A colour is digits, colons and semicolons, and then an "m".
      let end = at + 2;
      while (bytes[end] >= 48 && bytes[end] <= 59) end++;
      if (bytes[end] === 109) {
        at = end;
        continue;
      }
    }
    plain[length++] = byte;
  }
  return plain.subarray(0, length);
}

class CsvSplitter implements RecordSplitter {
  lines = 0;
  readonly #delimiter: number;
  #pending: Uint8Array = new Uint8Array();

  constructor(delimiter: string) {
    this.#delimiter = delimiter.charCodeAt(0);
  }

  split(block: Uint8Array, isLast: boolean): Uint8Array {
    const view = viewOf(block);
    for (let at = 0; at < block.length; at = lineEnd(view, at) + 1) {
      this.lines++;
    }
    if (this.#pending.length === 0 && !block.includes(QUOTE)) return block;

    const bytes = joinBytes([this.#pending, block]);
    let recordStart = 0;
    for (let at = 0; at < bytes.length;) {
      const mayContinue = !isLast && bytes.length - at < MAX_RECORD_BYTES;
      const end = endOfCell(bytes, at, this.#delimiter, mayContinue);
      if (end < 0) break;
      for (; at < end; at++) if (bytes[at] === LINE_FEED) bytes[at] = SPACE;
      if (bytes[at++] === LINE_FEED) recordStart = at;
    }
    this.#pending = bytes.slice(recordStart);
    return bytes.subarray(0, recordStart);
  }
}

/** Makes a record of each value at one depth of a JSON document, in constant memory. */
class JsonSplitter implements RecordSplitter {
  lines = 0;
  readonly #recordDepth: number;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #pending: Uint8Array = new Uint8Array();

  constructor(recordDepth: number) {
    this.#recordDepth = recordDepth;
  }

  split(block: Uint8Array, isLast: boolean): Uint8Array {
    const output = new Uint8Array(this.#pending.length + 2 * block.length + 1);
    output.set(this.#pending);
    let length = this.#pending.length;
    let recordStart = 0;
    const endRecord = () => {
      if (length === recordStart) return;
      output[length++] = LINE_FEED;
      recordStart = length;
    };

    for (const byte of block) {
      if (byte === LINE_FEED) this.lines++;
      const depthBefore = this.#depth;
      const isText = this.#advance(byte);
      const depth = Math.min(depthBefore, this.#depth);
      const isBetweenRecords = depth < this.#recordDepth ||
        (depth === this.#recordDepth && !isText && byte === COMMA);
      if (isBetweenRecords) endRecord();
      else if (byte > SPACE) output[length++] = byte;
      else if (length > recordStart) output[length++] = SPACE;
      if (depthBefore > depth && depth === this.#recordDepth) endRecord();
    }
    if (isLast) endRecord();
    this.#pending = output.slice(recordStart, length);
    return output.subarray(0, recordStart);
  }

  /** Tracks strings and nesting. Returns whether the byte is inside a string. */
  #advance(byte: number): boolean {
    if (this.#isInString) {
      this.#isInString = byte !== LINE_FEED &&
        (this.#isEscaped || byte !== QUOTE);
      this.#isEscaped = !this.#isEscaped && byte === BACKSLASH;
      return true;
    }
    if (byte === QUOTE) this.#isInString = true;
    else if (byte === OPEN_BRACKET || byte === OPEN_BRACE) this.#depth++;
    // Each closing bracket is two code points after its opening one.
    else if (byte === OPEN_BRACKET + 2 || byte === OPEN_BRACE + 2) {
      this.#depth = Math.max(0, this.#depth - 1);
    }
    return false;
  }
}

function isJson(text: string): boolean {
  const outsideStrings = text.replace(
    /"(?:\\.|[^"\\\n])*("|\\?$)|true|false|null/g,
    "",
  );
  return /^\s*[[{]/.test(text) &&
    /^[\s[\]{},:\d.eE+-]*(?:[tfn][a-z]*)?$/.test(outsideStrings) &&
    !/\d:\d|\] *\d/.test(outsideStrings);
}

/**
 * Returns the depth of the records in a JSON document: 1 for an array, 2 for
 * `{"items": [...]}`, and 0 for one object after another. Returns undefined if
 * each line is a record already.
 */
function jsonRecordDepth(text: string): number | undefined {
  const open: string[] = [];
  /** For each depth, how many objects are elements of an array there. */
  const elements: number[] = [];
  let values = 0;
  let firstEnd = text.length;
  let hasOwnTimestamp = false;
  for (const { 0: token, index } of text.matchAll(JSON_TOKEN)) {
    if (token === "{" || token === "[") {
      if (open.length === 0) values++;
      if (token === "{" && open.at(-1) === "[") {
        elements[open.length] = (elements[open.length] ?? 0) + 1;
      }
      open.push(token);
    } else if (token[0] !== '"') {
      open.pop();
      if (open.length === 0) firstEnd = Math.min(firstEnd, index);
    } else if (open.length === 1) {
      const value = /^\s*:\s*"?[^,"]*/.exec(
        text.slice(index + token.length, index + token.length + 40),
      );
      hasOwnTimestamp ||= LOOKS_LIKE_TIMESTAMP.test(value?.[0] ?? "");
    }
  }
  const isLinePerValue = values > 1 &&
    !text.slice(0, firstEnd).trim().includes("\n") &&
    text.slice(firstEnd + 1).trimEnd().includes("\n");
  if (/^\s*\[/.test(text)) {
    return isLinePerValue && !/^\s*\[\s*\{/.test(text) ? undefined : 1;
  }
  const depth = elements.findIndex((count) =>
    count >= (hasOwnTimestamp ? 2 : 1)
  );
  const isWrapper = depth > 0 && (values === 1 || !hasOwnTimestamp) &&
    LOOKS_LIKE_TIMESTAMP.test(text.slice(text.search(/\[\s*\{/)));
  if (isWrapper) return depth;
  return isLinePerValue ? undefined : 0;
}

/** The columns of a log that is a table. */
export interface LogTable {
  readonly delimiter: string;
  readonly headings: readonly string[];
}

/** A log is a table if nearly all its rows have the same number of cells. */
function detectTable(
  text: string,
  hasTimestamp: (row: string) => boolean,
): LogTable | undefined {
  for (const delimiter of ",\t;|") {
    if (!text.includes(delimiter)) continue;
    const records = [...splitRecords(text, delimiter).take(MAX_TABLE_SAMPLE)]
      .filter(({ text }) => /[^\s,;"]/.test(text));
    const first = records.findIndex(({ text }) =>
      text[0] !== "#" && hasTimestamp(text)
    );
    if (first < 0 || /\{\s*"/.test(records[first].text)) continue;
    const rows = records.slice(first).filter(({ text }) =>
      text[0] !== "#" && /\d/.test(text)
    );
    const isWidth = (width: number) =>
      width > 1 &&
      rows.filter(({ cells }) => cells.length === width).length >=
        0.9 * rows.length;
    const header = records[first - 1]?.cells ?? [];
    if (isWidth(header.length)) {
      return { delimiter, headings: header.map((cell) => cellValue(cell)) };
    }
    // Without a header, a single comma may be the one before the milliseconds.
    const width = rows[0].cells.length;
    if (
      isWidth(width) && (delimiter === "\t" || (width > 2 && rows.length > 2))
    ) {
      return { delimiter, headings: [] };
    }
  }
}

const MAX_TABLE_SAMPLE = 100;

/** Chooses how to split a log, from its first lines. */
export function detectRecords(
  head: string,
  hasTimestamp: (row: string) => boolean,
): { splitter: RecordSplitter; table?: LogTable; isStructured: boolean } {
  const byLine = { lines: 0, split: (block: Uint8Array) => block };
  if (isJson(head)) {
    const depth = jsonRecordDepth(head);
    return {
      splitter: depth === undefined ? byLine : new JsonSplitter(depth),
      isStructured: true,
    };
  }
  const table = detectTable(head, hasTimestamp);
  return {
    splitter: table ? new CsvSplitter(table.delimiter) : byLine,
    table,
    isStructured: table !== undefined,
  };
}
