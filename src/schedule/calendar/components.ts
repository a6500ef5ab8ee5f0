// Splits a calendar into its events and zones. Each is parsed separately, so
// that a bad one does not affect the others. Descriptions, which are most of a
// real file, are skipped.
import { propertyText } from "./properties.ts";

export interface Component {
  readonly name: string;
  /** The number of its first line, from 1. */
  readonly line: number;
  /**
   * The unfolded lines. For an event, only those that the schedule uses are
   * kept.
   */
  readonly lines: string[];
  readonly isCutShort?: boolean;
  /** The zone that the calendar gives for times without one. */
  readonly defaultZone?: string;
}

const WANTED =
  /(?:BEGIN|END|DTSTART|DTEND|DURATION|RRULE|RDATE|EXRULE|EXDATE|RECURRENCE-ID|STATUS|SUMMARY|LOCATION|X-WR-TIMEZONE|UID|SEQUENCE|METHOD|TZ(?:ID|OFFSET\w+))[:;]/iy;
const TOP_LEVEL = /^(VEVENT|VTIMEZONE|VTODO)$/;

function* wantedLines(text: string): Generator<[line: string, number: number]> {
  const mark = text.includes("\n") ? "\n" : "\r";
  for (let at = text[0] === "\ufeff" ? 1 : 0, number = 1; at < text.length;) {
    const [start, first] = [at, number];
    do {
      at = (text.indexOf(mark, at) + 1) || text.length;
      number++;
    } while (text[at] === " " || text[at] === "\t");
    WANTED.lastIndex = start;
    if (WANTED.test(text)) {
      yield [
        text.slice(start, at).replace(/[\r\n]+[ \t]/g, "").trimEnd(),
        first,
      ];
    }
  }
}

export function* componentsOf(text: string): Generator<Component> {
  let open: Component | undefined;
  let isInAlarm = false;
  let isCancelling = false;
  let defaultZone: string | undefined;
  for (const [line, number] of wantedLines(text)) {
    const [, edge, name] =
      /^(BEGIN|END):(.*)/.exec(line.slice(0, 20).toUpperCase()) ?? [];
    if (edge === "BEGIN" && TOP_LEVEL.test(name)) {
      if (open) yield { ...open, isCutShort: true };
      open = { name, line: number, lines: [], defaultZone };
      isInAlarm = false;
    }
    if (name === "VCALENDAR" || (!open && /^METHOD:/i.test(line))) {
      isCancelling = /CANCEL$/i.test(line);
    }
    if (name === "VCALENDAR") defaultZone = undefined;
    if (!open) {
      defaultZone = propertyText([line], "X-WR-TIMEZONE") || defaultZone;
    }
    if (name === "VALARM") isInAlarm = edge === "BEGIN";
    else if (!isInAlarm && (!edge || open?.name === "VTIMEZONE")) {
      open?.lines.push(line);
    }
    if (edge !== "END" || name !== open?.name) continue;
    if (isCancelling && name === "VEVENT") open.lines.push("STATUS:CANCELLED");
    yield open;
    open = undefined;
  }
  if (open) yield { ...open, isCutShort: true };
}
