import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { encode, viewOf } from "../../src/time/bytes.ts";
import { Templates } from "../../src/time/parse/templates.ts";
import { convertTime } from "../../src/time/arithmetic/convert.ts";
import { millisecondsOfDay, offsetIn } from "../../src/time/time.ts";
import { toWall } from "../../src/time/zone/wall_clock.ts";
import { resolvePlace } from "../../src/time/zone/zone.ts";
import { fc, forAll } from "../support/property.ts";

const FORMS =
  `H:I:S | h:I pm | h:I:S AM | H:I:S.F | H.I | HhI | HIS | H:I +05:30 | H:I tokyo | H:I PST | H:I Uhr | h:I tonight
  | Y-M-DTH:I:SZ | Y-M-D H:I | Y-M-DTH:I:S.F-04:00 | YMDTHIS | Y/M/D H:I london | D.M.Y H:I:S | M/D/Y h:I pm | D/M/Y H:I
  | Sun M/D/Y H:I | Feb D H:I:S | Mar D H:I:S | Sun, D Mar Y H:I:S GMT | Sun Nov D H:I:S UTC Y | D/Oct/Y:H:I:S +0100
  | Y-M-D H:I + 1h | @17729HI0.F | Y年M月D日 H:I`.split(/\s*\|\s*/);
// Few values, so that templates are reused; they take in days on which clocks change.
const DIGITS = {
  Y: ["2024", "2026", "0000"],
  M: ["02", "03", "10", "11", "13", "00"],
  D: ["01", "03", "08", "25", "29", "30", "31", "00"],
  H: ["00", "01", "02", "12", "23", "24", "25"],
  h: ["0", "1", "9", "12", "13"],
  I: ["00", "30", "59", "60", "5:"],
  S: ["00", "59", "60", "61"],
  F: ["0", "999", "123456"],
};
const digits = fc.record(
  Object.fromEntries(
    Object.entries(DIGITS).map((
      [name, values],
    ) => [name, fc.constantFrom(...values)]),
  ),
);
const fill = (form, values) =>
  form.replace(
    /Sun|Feb|Mar|GMT|PST|AM|Uhr|tonight|1h|(?<=H)h|(.)/g,
    (word, letter) => values[letter] ?? word,
  );

Deno.test("property: a template never reads a line otherwise than the reader", () => {
  let quick = 0;
  forAll([
    fc.constantFrom(...FORMS),
    fc.array(digits, { minLength: 150, maxLength: 150 }),
    fc.constantFrom("UTC", "America/New_York", "Europe/London"),
    fc.constantFrom(undefined, "en-US", "en-GB"),
    fc.boolean(),
  ], (form, rows, localTimeZone, locale, instant) => {
    const options = {
      localTimeZone,
      locale,
      now: Date.parse("2026-03-08T12:00Z"),
    };
    const places = instant ? [resolvePlace("chicago")] : [];
    const templates = new Templates({ instant, date: false, options });
    for (const text of rows.map((row) => fill(form, row))) {
      const bytes = encode(`${text}\n`);
      const template = templates.find(bytes, viewOf(bytes), 0);
      const isQuick = template?.read(bytes, 0);
      let placed;
      try {
        placed = convertTime(text, places, undefined, options);
      } catch (error) {
        if (isQuick) throw error;
        continue;
      }
      const { written, zoned: [zoned], parsed } = placed;
      if (!isQuick) templates.learn(bytes, 0, text, parsed);
      else if (instant) {
        assertEquals(
          template.epoch,
          toWall(zoned) - offsetIn(zoned.offset),
          text,
        );
      } else assertEquals(template.time, millisecondsOfDay(written), text);
      if (isQuick) quick++;
    }
  }, 300);
  assert(quick > 5000, `only ${quick} lines were read by templates`);
});
