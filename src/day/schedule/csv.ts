// By hand, because a schedule needs each record's line and its exact text, and
// must go on after a bad one.

export interface CsvRecord {
  readonly line: number;
  readonly text: string;
  /** As written, quotes and all. */
  readonly cells: string[];
}

export function* splitRecords(
  text: string,
  delimiter: string,
): Generator<CsvRecord> {
  const cell = new RegExp(
    ` ?"[^"]*(?:""[^"]*)*" ?(?=[${delimiter}\\n]|$)|[^${delimiter}\\n]*`,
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

export function valueOf(cell = ""): string {
  const trimmed = cell.trim();
  const quoted = /^=?"(.*)"$/s.exec(trimmed);
  return quoted ? quoted[1].replaceAll('""', '"').trim() : trimmed;
}

export function toCell(value: string, delimiter: string): string {
  return value.includes(delimiter) || value.includes('"')
    ? `"${value.replaceAll('"', '""')}"`
    : value;
}
