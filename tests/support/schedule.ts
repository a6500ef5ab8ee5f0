import { formatEndOfSpan, formatTimeOfDay } from "../../src/time/time.ts";

/** What a parser makes of a text: its entries, its bad lines, and the kinds of its warnings. */
export function listed(parse, text, options) {
  const warnings = [];
  const { entries, problems } = parse(text, {
    ...options,
    onWarning: ({ kind }) => warnings.push(`warns of ${kind}`),
  });
  return [
    ...entries.map((entry) =>
      `${entry.allDay ? "all day" : whenText(entry)} ${entry.label}${
        entry.row ? ` @${entry.row}` : ""
      }`
    ),
    ...problems.map(({ line }) => `bad ${line}`),
    ...warnings,
  ];
}

export function whenText({ start, end }) {
  return formatTimeOfDay(start) +
    (end === undefined ? "" : `-${formatEndOfSpan(end)}`);
}

export const event = (lines) =>
  `BEGIN:VEVENT\n${lines.replaceAll(" | ", "\n")}\nEND:VEVENT\n`;
export const calendar = (...parts) =>
  `BEGIN:VCALENDAR\n${parts.join("")}END:VCALENDAR\n`.replaceAll("\n", "\r\n");
