import type { Span } from "../../time/span.ts";
import { DAY, modulo } from "../../time/time.ts";
import {
  type Document,
  type Edit,
  isOn,
  nothingThere,
  type SourceRecord,
} from "./entry.ts";

/** The same span yesterday, today and tomorrow. */
function repeats({ start, end }: Span): Span[] {
  return [-DAY, 0, DAY].map((shift) => ({
    start: start + shift,
    end: end + shift,
  }));
}

function fromMidnight({ start, end }: Span): Span {
  const first = modulo(start, DAY);
  return end - start >= DAY
    ? { start: 0, end: DAY }
    : { start: first, end: first + end - start };
}

/** What is left of a record's span outside another. */
function cutOut(record: SourceRecord, hole: Span): SourceRecord[] {
  const entry = record.entry!;
  const pieces = repeats(hole).reduce(
    (pieces, { start, end }) =>
      pieces.flatMap((piece) => [
        { start: piece.start, end: Math.min(piece.end, start) },
        { start: Math.max(piece.start, end), end: piece.end },
      ]).filter((piece) => piece.start < piece.end),
    [entry as Span],
  );
  if (pieces[0]?.start === entry.start && pieces[0].end === entry.end) {
    return [record];
  }
  return pieces.map(fromMidnight)
    .map((when) => ({
      ...record,
      text: record.retime!(when),
      entry: { ...entry, ...when },
    }));
}

function clearRecords(records: SourceRecord[], edit: Edit): SourceRecord[] {
  const { when } = edit;
  if (when.end !== undefined) {
    return records.flatMap((record) => {
      if (!record.entry) return record;
      if (record.entry.end !== undefined) return cutOut(record, when as Span);
      return isOn(when, record.entry.start) ? [] : record;
    });
  }
  const kept = records.filter(({ entry }) =>
    !entry || !isOn(entry, when.start)
  );
  if (kept.length === records.length) throw nothingThere(edit);
  return kept;
}

function setRecord(
  records: SourceRecord[],
  { when, value }: Edit,
  create: Document["create"],
): SourceRecord[] {
  let added = create(when, value!);
  let rest = records;
  if (when.end !== undefined) {
    const { label, row } = added.entry!;
    const isNeighbour = ({ entry }: SourceRecord) =>
      entry?.end !== undefined && entry.row === row;
    let span = when as Span;
    rest = records.flatMap((record) => {
      if (!isNeighbour(record)) return record;
      const touching = repeats(record.entry as Span).filter(({ start, end }) =>
        start <= when.end! && end >= when.start
      );
      if (record.entry!.label !== label || touching.length === 0) {
        return cutOut(record, when as Span);
      }
      span = {
        start: Math.min(span.start, touching[0].start),
        end: Math.max(span.end, touching.at(-1)!.end),
      };
      // Its comment or other columns live on in the merged record.
      added = record;
      return [];
    });
    span = fromMidnight(span);
    added = {
      ...added,
      text: added.retime!(span),
      entry: { ...added.entry!, ...span },
    };
  }
  const later = rest.findIndex(({ entry }) =>
    entry && entry.start > added.entry!.start
  );
  const end = rest.findLastIndex(({ text }) => text.trim()) + 1;
  return rest.toSpliced(later < 0 ? end : later, 0, added);
}

export function editDocument(
  { records, create }: Document,
  edits: Edit[],
): string {
  return edits.reduce(
    (records, edit) =>
      edit.value === undefined
        ? clearRecords(records, edit)
        : setRecord(records, edit, create),
    records,
  ).map(({ text }) => text).join("\n");
}
