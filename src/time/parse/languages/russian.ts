import type { Kind } from "../kinds.ts";
import type { Phrases } from "../lexicon.ts";

/** Russian names the hour that is under way by an ordinal: 8:30 is "half of the ninth". */
function ordinalHours(kind: Kind, prefix: string): Phrases["words"] {
  const ordinals =
    "первого второго третьего четвёртого,четвертого пятого шестого седьмого " +
    "восьмого девятого десятого одиннадцатого двенадцатого";
  return ordinals.split(" ").map((
    words,
    i,
  ) => [kind, words.replace(/^|,/g, `$&${prefix}`), i + 1]);
}

export const russianPhrases = (): Phrases => ({
  words: [
    ["named", "полдень", 12],
    ["named", "полночь", 0],
    ["oclock", "час, часа, часов"],
    ["spoken", "час", 1],
    ["oh", "ноль"],
    ["share", "четверть, четверти", 15],
    ["share", "половина, половине, пол", 30],
    ...ordinalHours("nextHour", ""),
    ...ordinalHours("halfTo", "пол"),
    ["less", "без"],
    ["at", "в"],
    ["about", "около, примерно, ровно"],
    ["weekday", "среду", 3],
    ["weekday", "пятницу", 5],
    ["weekday", "субботу", 6],
    ["which", "прошлый, прошлую, прошлое", -1],
    ["which", "этот, эту, это", 0],
    ["which", "следующий, следующую, следующее", 1],
    ["on", "в, во"],
    ["joiner", "года, числа"],
    ["ordinal", "го, ое"],
    ["now", "сейчас"],
    ["in", "через"],
    ["ago", "назад"],
  ],
  periods: [
    ["утра, утром", 1, 11],
    ["дня, днём, днем", 11, 18],
    ["вечера, вечером", 16, 24],
    ["ночи, ночью", 22, 29],
    ["сегодня ночью", 22, 29, 0],
  ],
});
