import { fail } from "../../error.ts";
import { quote } from "../../quote.ts";
import { formatClockTime } from "../../time.ts";
import { formatOffset, parseValidOffset } from "../../zone/offset.ts";
import { type Place, placeOfZone } from "../../zone/zone.ts";
import type { Draft } from "../draft.ts";
import type { Rule } from "../grammar.ts";
import type { Term } from "../kinds.ts";
import { textOf } from "../tokens.ts";

const SIZE = "{n | d3 | d4} ((colon | dot) {d2})? (?! colon)";
// Without seconds or a date, 09:00-01:30 is more likely a range or a
// subtraction. Only offsets that some zone uses are accepted there.
const OFFSET_IN_USE =
  /^(-(0\d|1[0-2]):00|\+\d\d:00|\+(0[34569]|10):30|-0[239]:30|\+\d\d:45)$/;
const MAIL_ZONES: Record<string, number> = { E: 5, C: 6, M: 7, P: 8 };

function offsetFromTerms([sign, hours, minutes, seconds]: Term[]): string {
  const fields = hours.text.length > 2 ? [hours] : [hours, minutes, seconds];
  const text = sign.text +
    fields.filter(Boolean).map(({ text }) => text).join(":");
  return formatOffset(parseValidOffset(text)!);
}

function setOffset(offset: string, draft: Draft): void {
  if (draft.offset && draft.offset !== offset) fail("it names two zones");
  draft.offset = offset;
}

function isMachineWritten({ clock, date, named }: Draft): boolean {
  return Boolean(date ?? named) || clock?.absolute ||
    clock?.second !== undefined;
}

function applyBareOffset(terms: Term[], draft: Draft, all: () => Term[]): void {
  const [, size, minutes] = terms;
  const offset = offsetFromTerms(terms);
  const hasMinutes = minutes !== undefined || size.text.length > 2;
  const isPadded = size.text.length % 2 === 0;
  const isLikely = draft.days !== undefined || OFFSET_IN_USE.test(offset);
  if (!isPadded || !(isMachineWritten(draft) || (hasMinutes && isLikely))) {
    fail(
      `${
        quote(textOf(all()))
      } could be an offset, a range or a sum; write UTC${offset}, or put spaces around the sign`,
    );
  }
  const clock = draft.clock!;
  const looksLikeRange = (minutes || (clock.isCompact && hasMinutes)) &&
    offset[0] === "-";
  if (looksLikeRange && !clock.absolute && clock.second === undefined) {
    const start = formatClockTime(clock);
    draft.warn(
      "range",
      `"${start}${offset}" is read as a time with an offset, but looks like a range; ` +
        `write "${start} UTC${offset}", or ${start}..${
          offset.slice(1)
        } for a range`,
    );
  }
  setOffset(offset, draft);
}

function placeOfTerm({ text, sense }: Term, { options }: Draft): Place {
  if (sense.kind === "local") return placeOfZone(options.localZone());
  return sense.place?.(options) ?? options.resolveZone(text);
}

function applyZone([zone]: Term[], draft: Draft): boolean | void {
  const { kind, value } = zone.sense;
  const isPlace = value === 1 || kind === "local";
  if (kind === "looksLikeZone" && draft.clock?.second === undefined) {
    return false;
  }
  const american = draft.isMail &&
    /^([ECMP])([SD])T$/.exec(zone.text.toUpperCase());
  // RFC 2822 fixes what these mean.
  if (american) {
    return setOffset(
      `-0${MAIL_ZONES[american[1]] - (american[2] === "D" ? 1 : 0)}:00`,
      draft,
    );
  }
  // Beside an offset, an abbreviation adds nothing.
  if (!isPlace && draft.offset) return;
  if (draft.place) return false;
  draft.place = () => placeOfTerm(zone, draft);
  // An ambiguous city fails at once, but an abbreviation only if the time is converted.
  if (isPlace) draft.place();
}

/**
 * These rules run before the time rules, which would take the digits of "GMT +
 * 5:30" for a time.
 */
export const labelledOffsetRules = (): Rule[] => [
  {
    // Go's monotonic clock: m=+0.000000001
    pattern: "(?<= _) {.} equals sign digits dot digits $",
    becomes: "done",
    apply: ([name]) => name.text === "m",
  },
  {
    // An old offset with seconds, in ISO 8601: T12:00:00-00:44:30
    pattern:
      "(?<= isoTime d2 colon d2 colon d2 (point digits)?) {sign} {d2} colon {d2} colon {d2} (?= bracketed | $)",
    becomes: "offset",
    apply(terms, draft) {
      // With zero seconds, it is more likely the end of a range.
      if (terms[3].digits === 0 || terms[3].digits > 59) return false;
      setOffset(offsetFromTerms(terms), draft);
    },
  },
  {
    // The offset to convert to: 9am to UTC+2
    pattern: `to ~ utc ~ {sign} ~ ${SIZE} $`,
    becomes: "done",
    apply: (terms, draft) =>
      void (draft.target = placeOfZone(offsetFromTerms(terms))),
  },
  {
    // An offset from UTC: UTC+2, GMT + 5:30
    pattern: `utc close? ~ {sign} ~ ${SIZE}`,
    becomes: "offset",
    apply: (terms, draft) => setOffset(offsetFromTerms(terms), draft),
  },
  {
    // The same the other way round, as in Persian: (+1 گرینویچ)
    pattern: `(?<= open) {sign} ${SIZE} ~ utc`,
    becomes: "offset",
    apply: (terms, draft) => setOffset(offsetFromTerms(terms), draft),
  },
  {
    // An offset after an abbreviation: EST-5
    pattern: `(zone | looksLikeZone) {sign} ${SIZE}`,
    becomes: "offset",
    unless: "offset",
    apply: (terms, draft) => setOffset(offsetFromTerms(terms), draft),
  },
];

export const offsetAfterWordRule = (): Rule => ({
  // An offset that touches a word: 1452 hrs+01:30
  pattern:
    `(?<= oclock | named | period) {sign} ${SIZE} (?! ~ (oclock | halfOfDay | month))`,
  becomes: "offset",
  unless: "offset",
  apply(terms, draft, all) {
    // "noon-2" is a range.
    if (/^-\d\d?$/.test(textOf(all()))) return false;
    const offset = offsetFromTerms(terms);
    if (!/^\+\d\d:?\d\d$/.test(textOf(all()))) {
      draft.warn(
        "offset",
        `${
          quote(textOf(all()))
        } is read as the offset UTC${offset}; write ".." for a range, or put spaces around the sign for a sum`,
      );
    }
    setOffset(offset, draft);
  },
});

export const bareOffsetRule = (): Rule => ({
  // An offset after a time: +01:00, -0700
  pattern:
    `(?<= clock .* | (?= .* _ clock) (date | weekday) .* _) {sign} ${SIZE}`,
  becomes: "offset",
  // Go and some mail programs print the offset twice.
  apply: (terms, draft, all) =>
    (!draft.offset || isMachineWritten(draft)) &&
    applyBareOffset(terms, draft, all),
});

export const zoneRules = (): Rule[] => [
  {
    // The zone again, as mail and JavaScript add it: +0100 (CET)
    pattern: "(?<= offset _) open ((?! close) .)+ close $",
    becomes: "done",
    apply: (_, draft, all) =>
      isMachineWritten(draft) && textOf(all()).length > 4,
  },
  {
    // An IANA name, or RFC 9557's brackets: [Europe/Paris]
    pattern:
      "(?<! (to | (zone | utc | local | offset | placed) .* in) ~) (in ~)? {bracketed}",
    becomes: "placed",
    apply([{ text }], draft) {
      const [, critical, name, value] = /^\[?(!?)([^=\]]+)(=)?/.exec(text)!;
      if (value && critical && name !== "u-ca") {
        fail(`the annotation ${quote(text)} is critical and unknown`);
      }
      if (value) return;
      if (draft.place) fail("it names two zones");
      const place = draft.options.resolveZone(name);
      draft.place = () => place;
    },
  },
  {
    // The zone to convert to: 3pm CET to PST
    pattern:
      `(to | (?<= (zone | utc | local | offset | placed) .*) in) ~ (joiner ~)? ({zone | bracketed | local} | utc)
      (~ timeWord)? $`,
    becomes: "done",
    apply([zone], draft) {
      draft.target = zone ? placeOfTerm(zone, draft) : placeOfZone("UTC");
    },
  },
  {
    // UTC: 15:52Z
    pattern: "(in ~)? {utc} (~ timeWord)?",
    becomes: "offset",
    apply([{ key }], draft) {
      // Outside mail dates, UT could be a day period: it is the afternoon in
      // Embu.
      if (key === "ut" && !draft.isMail) return false;
      setOffset("+00:00", draft);
      // With Z, RFC 9557 gives the time in UTC whatever zone follows in brackets.
      draft.place = undefined;
    },
  },
  {
    // A place or an abbreviation: in Tokyo, London time, PST
    pattern: "(in ~ (joiner ~)?)? {zone | looksLikeZone | local} (~ timeWord)?",
    becomes: "placed",
    apply: applyZone,
  },
];
