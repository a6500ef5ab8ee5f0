import { formatTime } from "../../src/time/mod.ts";
import { momentAt } from "../../src/time/zone/wall_clock.ts";

const TIME_FIELD = /'[^']*'|H+|h+|m+|s+|S+|a/g;

/** A million lines by an LDML pattern, in UTC; `'EPOCH'` in it is Unix time. */
export function millionLines(pattern, epochAt, finish = (stamp) => stamp) {
  // Names are slow to format, so each day's are put in once.
  const marked = pattern.replace(
    TIME_FIELD,
    (field) =>
      field[0] === "'"
        ? field
        : `<${[...field].map((c) => c.charCodeAt(0)).join(".")}>`,
  );
  const days = new Map();
  const pad = (value, { length }) => `${value}`.padStart(length, "0");
  return Array.from({ length: 1e6 }, (_, i) => {
    const epoch = epochAt(i);
    const date = new Date(epoch);
    const day = Math.floor(epoch / 864e5);
    if (!days.has(day)) {
      const parts = formatTime(momentAt(epoch, "UTC"), marked, {
        locale: "en",
      }).split(/<([\d.]+)>/);
      days.set(
        day,
        parts.map((part, i) =>
          i % 2 ? String.fromCharCode(...part.split(".")) : part
        ),
      );
    }
    const hour = date.getUTCHours();
    const values = {
      H: hour,
      h: hour % 12 || 12,
      m: date.getUTCMinutes(),
      s: date.getUTCSeconds(),
      S: date.getUTCMilliseconds(),
      a: hour < 12 ? "AM" : "PM",
    };
    const stamp = days.get(day).map((part, i) =>
      i % 2 ? pad(values[part[0]], part) : part
    ).join("");
    return `${finish(stamp.replace("EPOCH", Math.floor(epoch / 1000)), i)}\n`;
  }).join("");
}
