import { assertEquals } from "@std/assert/equals";
import { assertThrows } from "@std/assert/throws";
import {
  durationToMilliseconds,
  parseDuration,
  parseTimestamp,
  TimeError,
} from "../../src/time/mod.ts";

const MINUTES = {
  2.5: "2m30 | 2:30 min | two and a half minutes",
  5: "five minutes | 5-minute | fünf Minuten | cinq minutes | 五分钟 | 5分 | 5분 | пять минут",
  15:
    "a quarter of an hour | ¼h | eine Viertelstunde | een kwartier | un quart d'heure | un cuarto de hora | " +
    "um quarto de hora | un quarto d'ora | четверть часа | 一刻钟",
  25: "twenty five minutes | twenty-five minutes | fünfundzwanzig Minuten",
  30:
    "half an hour | a half hour | 1/2h | eine halbe Stunde | een half uur | une demi-heure | media hora | " +
    "meia hora | mezz'ora | полчаса | 半小时 | 半个小时 | 반 시간",
  45:
    "three quarters of an hour | Dreiviertelstunde | drie kwartier | trois quarts d'heure | tre quarti d'ora",
  60:
    "an hour | eine Stunde | een uur | une heure | una hora | uma hora | un'ora | час | 一个小时 | 1時間 | 한 시간",
  90:
    "an hour and a half | 1 1/2 hours | 1½ hours | 1:30h | ninety minutes | 1 hour, 30 minutes | anderthalb Stunden | " +
    "anderhalf uur | une heure et demie | hora y media | uma hora e meia | un'ora e mezza | полтора часа | " +
    "一个半小时 | 1時間半 | 한 시간 반",
  150:
    "zweieinhalb Stunden | tweeënhalf uur | два с половиной часа | dos horas y media",
};
const CASES = Object.entries(MINUTES).flatMap(([minutes, texts]) =>
  texts.split(" | ").map((text) => [text, minutes * 60_000])
);

Deno.test("parses durations in words, fractions and ten languages", () => {
  for (const [text, expected] of CASES) {
    assertEquals(durationToMilliseconds(text), expected, text);
  }
});

Deno.test("a time takes the same durations", () => {
  const options = { now: 0, localTimeZone: "UTC" };
  const epochOf = (text) => parseTimestamp(text, options).epochMilliseconds;
  for (
    const [text, expected] of CASES.filter(([text]) => !/\d-/.test(text))
  ) {
    assertEquals(epochOf(`now + ${text}`), expected, text);
  }
  for (
    const text of [
      "2m30",
      "1 1/2 hours",
      "1:30h",
      "PT15M",
      "1:02:03",
      "half an hour",
    ]
  ) {
    const length = durationToMilliseconds(text);
    assertEquals([epochOf(`in ${text}`), epochOf(`${text} ago`)], [
      length,
      -length,
    ], text);
  }
});

Deno.test("words that only contain a unit are no duration", () => {
  for (
    const text of [
      "2 ham",
      "as",
      "hour",
      "45m half",
      "5m in",
      "1/0h",
      "1:30 days",
      "half",
    ]
  ) {
    assertThrows(() => parseDuration(text), TimeError, "", text);
  }
});

Deno.test("amounts may have singular keys", () => {
  assertEquals(parseDuration({ hour: 1, minute: 30 }), parseDuration("1h30m"));
  assertThrows(() => parseDuration({ hour: 1, hours: 2 }), TimeError, "both");
});
