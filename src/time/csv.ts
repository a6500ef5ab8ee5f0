// Splits CSV for tables and logs. @std/csv does not serve, because callers need
// each record's line number and exact text, and must continue after an invalid
// record.

export interface CsvRecord {
  readonly line: number;
  readonly text: string;
  /** The cells as written, including their quotes. */
  readonly cells: string[];
}

export function* splitRecords(
  text: string,
  delimiter: string,
): Generator<CsvRecord> {
  // In a Markdown table, a bar inside a cell is escaped with a backslash.
  const plain = delimiter === "|"
    ? "(?:\\\\\\||[^|\\n])*"
    : `[^${delimiter}\\n]*`;
  const cell = new RegExp(
    ` ?"[^"]*(?:""[^"]*)*" ?(?=[${delimiter}\\n]|$)|${plain}`,
    "y",
  );
  for (let at = 0, line = 1; at <= text.length;) {
    const cells: string[] = [];
    do {
      cell.lastIndex = at;
      cells.push(cell.exec(text)![0]);
      at = cell.lastIndex + 1;
    } while (text[at - 1] === delimiter);
    const record = cells.join(delimiter);
    yield { line, text: record, cells };
    line += record.split("\n").length;
  }
}

/**
 * A spreadsheet treats such a cell as a formula, unless it starts with an
 * apostrophe.
 */
const FORMULA = /^'*[=+@-]/;

export function cellValue(cell = "", delimiter?: string): string {
  const trimmed = cell.trim();
  const quoted = /^=?"(.*)"$/s.exec(trimmed);
  const value = quoted ? quoted[1].replaceAll('""', '"').trim() : trimmed;
  if (delimiter === "|") {
    return value.replaceAll("\\|", "|").replace(/^(\*\*|`)(.*)\1$/, "$2");
  }
  return value[0] === "'" && FORMULA.test(value) ? value.slice(1) : value;
}

export function toCell(value: string, delimiter: string): string {
  if (delimiter === "|") return value && ` ${value.replaceAll("|", "\\|")} `;
  const text = FORMULA.test(value.trim()) ? `'${value.trim()}` : value;
  return text.includes(delimiter) || /["\n]|^#/.test(text)
    ? `"${text.replaceAll('"', '""')}"`
    : text;
}
