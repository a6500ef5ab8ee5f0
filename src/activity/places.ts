// Where in a line something is: at a position, after a mark, in a column or under a key.
import { encode, isDigit, isLetter, SPACE } from "../time/bytes.ts";
import { cellValue, splitRecords } from "../time/csv.ts";

export interface Place {
  /** For people: `key "time"`. */
  readonly name: string;
  /** Whether it is the start of the line. */
  readonly isFirst?: boolean;
  /** Where it starts in a line; -1 if it is not there. */
  find(bytes: Uint8Array, start: number, end: number): number;
}

const [QUOTE, COLON, BACKSLASH] = [34, 58, 92];

function afterOpening(bytes: Uint8Array, at: number): number {
  while (bytes[at] === SPACE) at++;
  return bytes[at] === QUOTE ? at + 1 : at;
}

function holds(bytes: Uint8Array, at: number, wanted: Uint8Array): boolean {
  for (let i = 0; i < wanted.length; i++) {
    if (bytes[at + i] !== wanted[i]) return false;
  }
  return true;
}

export function atOffset(offset: number): Place {
  return {
    name: offset === 0 ? "the start of the line" : `position ${offset + 1}`,
    isFirst: offset === 0,
    find: (bytes, start, end) =>
      start + offset < end &&
        !(offset > 0 && isDigit(bytes[start + offset - 1]))
        ? start + offset
        : -1,
  };
}

/** Spaces in a row count as one mark. */
export function afterMark(mark: number, count: number): Place {
  return {
    name: mark === SPACE
      ? `word ${count + 1}`
      : `the text after ${String.fromCharCode(mark)}${
        count > 1 ? ` number ${count}` : ""
      }`,
    find(bytes, start, end) {
      for (let at = start, left = count; at < end; at++) {
        if (
          bytes[at] === mark && !(mark === SPACE && bytes[at + 1] === SPACE) &&
          --left === 0
        ) return at + 1;
      }
      return -1;
    },
  };
}

function inColumn(
  delimiter: string,
  index: number,
  heading?: string,
): Place {
  const mark = delimiter.charCodeAt(0);
  return {
    name: `column ${heading ? `"${heading}"` : index + 1}`,
    find(bytes, start, end) {
      let at = start;
      for (let left = index, isQuoted = false; left > 0; at++) {
        if (at >= end) return -1;
        if (bytes[at] === QUOTE) isQuoted = !isQuoted;
        else if (bytes[at] === mark && !isQuoted) left--;
      }
      return afterOpening(bytes, at);
    },
  };
}

function underLogfmtKey(key: string): Place {
  const wanted = encode(`${key}=`);
  return {
    name: `key "${key}"`,
    find(bytes, start, end) {
      for (let at = start, isQuoted = false; at < end; at++) {
        if (bytes[at] === QUOTE && bytes[at - 1] !== BACKSLASH) {
          isQuoted = !isQuoted;
        }
        if (isQuoted || bytes[at] !== wanted[0] || !holds(bytes, at, wanted)) {
          continue;
        }
        const before = at > start ? bytes[at - 1] : SPACE;
        const isWhole = !isLetter(before) && !isDigit(before) &&
          before !== 95 && before !== 46;
        if (isWhole) return bytes[at += wanted.length] === QUOTE ? at + 1 : at;
      }
      return -1;
    },
  };
}

/** A path goes from the top-level key down. */
function underJsonKey(path: readonly string[]): Place {
  const wanted = path.map((key) => encode(`"${key}"`));
  return {
    name: `key "${path.join(".")}"`,
    find(bytes, start, end) {
      for (let at = start, depth = 0, entered = 0; at < end; at++) {
        const byte = bytes[at];
        if ((byte | 32) === 123) depth++;
        else if ((byte | 32) === 125 && --depth <= entered && entered > 0) {
          return -1;
        }
        if (byte !== QUOTE) continue;
        const isWanted = depth === entered + 1 &&
          holds(bytes, at, wanted[entered]);
        for (at++; at < end && bytes[at] !== QUOTE; at++) {
          if (bytes[at] === BACKSLASH) at++;
        }
        if (!isWanted) continue;
        while (bytes[at + 1] === SPACE) at++;
        if (bytes[at + 1] === COLON && ++entered === wanted.length) {
          return afterOpening(bytes, at + 2);
        }
      }
      return -1;
    },
  };
}

/** A value with a name, in characters. */
export interface Field {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly isNested: boolean;
  place(): Place;
}

/** The columns of a file that is a table. */
export interface Table {
  readonly delimiter: string;
  readonly headings: readonly string[];
}

export function cellsOf(line: string, delimiter: string): string[] {
  return splitRecords(line, delimiter).next().value.cells;
}

function jsonFields(line: string): Field[] {
  const fields: Field[] = [];
  const keys: string[] = [];
  const tokens = /"((?:\\.|[^"\\])*)"(\s*:)?|[{}[\]]|[^\s,"{}[\]]+/g;
  tokens.lastIndex = line.indexOf("{");
  for (let match; (match = tokens.exec(line));) {
    const [token, text, isKey] = match;
    if (token === "{" || token === "[") keys.push("");
    else if (token === "}" || token === "]") keys.pop();
    else if (isKey) keys[keys.length - 1] = text;
    else if (keys.length > 0 && !keys.includes("")) {
      const path = [...keys];
      const start = match.index + (text === undefined ? 0 : 1);
      fields.push({
        name: path.join("."),
        start,
        end: start + (text ?? token).length,
        isNested: path.length > 1,
        place: () => underJsonKey(path),
      });
    }
  }
  return fields;
}

export function fieldsOf(line: string, table?: Table): Field[] {
  if (table) {
    let at = 0;
    return cellsOf(line, table.delimiter).map((cell, i) => {
      const heading = table.headings[i];
      const start = at + /^ *"?/.exec(cell)![0].length;
      at += cell.length + 1;
      const place = () => inColumn(table.delimiter, i, heading);
      return {
        name: heading || `${i + 1}`,
        start,
        end: start + cellValue(cell).length,
        isNested: false,
        place,
      };
    });
  }
  if (/\{\s*"/.test(line)) return jsonFields(line);
  return [
    ...line.matchAll(/(?<![\w.])([\w.@-]+)=(?:"((?:\\.|[^"\\])*)|(\S*))/g),
  ].map((match) => {
    const [whole, name, quoted, bare] = match;
    const end = match.index + whole.length;
    return {
      name,
      start: end - (quoted ?? bare).length,
      end,
      isNested: false,
      place: () => underLogfmtKey(name),
    };
  });
}
