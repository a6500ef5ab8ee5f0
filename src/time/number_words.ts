// The numbers from 0 to 59 in words. Times and durations both use them.

/**
 * Spells 0 to 59 from the small numbers, the tens from twenty, and the way that
 * they join. A slash separates alternative spellings.
 */
function spellNumbers(
  first: string,
  tens: string,
  join: (tens: string, unit: string) => string,
): string[] {
  const spelled = first.split(" ").map((spellings) => spellings.split("/"));
  const ofTens = ["", "", ...tens.split(" ")].map((spellings) =>
    spellings.split("/")
  );
  return Array.from({ length: 60 }, (_, value) => {
    const [ten, unit] = [ofTens[Math.floor(value / 10)], value % 10];
    const joined = () =>
      unit === 0
        ? ten
        : ten.flatMap((a) => spelled[unit].map((b) => join(a, b)));
    return (spelled[value] ?? joined()).join();
  });
}

const hanNumbers = () =>
  spellNumbers(
    "零/〇 一 二/两/兩 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五 十六 十七 十八 十九",
    "二十 三十 四十 五十",
    (tens, unit) => tens + unit,
  );

const KOREAN_HOURS = "영 한 두 세 네 다섯 여섯 일곱 여덟 아홉 열 열한 열두";

export function englishNumbers(): string[] {
  return spellNumbers(
    "zero one two three four five six seven eight nine ten eleven twelve thirteen " +
      "fourteen fifteen sixteen seventeen eighteen nineteen",
    "twenty thirty forty fifty",
    (tens, unit) => `${tens}-${unit}`,
  );
}

/** Each function returns a comma-separated list of spellings for each number. */
export const NUMBER_WORDS: Record<string, (() => string[]) | undefined> = {
  en: englishNumbers,
  de: () =>
    spellNumbers(
      "null eins/ein zwei/zwo drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn " +
        "fünfzehn sechzehn siebzehn achtzehn neunzehn",
      "zwanzig dreißig/dreissig vierzig fünfzig",
      (tens, unit) => `${unit}und${tens}`,
    ),
  nl: () =>
    spellNumbers(
      "nul een/één twee drie vier vijf zes zeven acht negen tien elf twaalf dertien veertien vijftien " +
        "zestien zeventien achttien negentien",
      "twintig dertig veertig vijftig",
      (tens, unit) => `${unit}${unit.endsWith("e") ? "ën" : "en"}${tens}`,
    ),
  fr: () =>
    spellNumbers(
      "zéro un/une deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize " +
        "dixsept dixhuit dixneuf",
      "vingt trente quarante cinquante",
      (tens, unit) => `${tens}${unit.startsWith("un") ? "et" : ""}${unit}`,
    ),
  es: () =>
    spellNumbers(
      "cero uno/una/un dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince " +
        "dieciséis diecisiete dieciocho diecinueve veinte veintiuno/veintiuna veintidós veintitrés " +
        "veinticuatro veinticinco veintiséis veintisiete veintiocho veintinueve",
      "veinte treinta cuarenta cincuenta",
      (tens, unit) => `${tens}y${unit}`,
    ),
  pt: () =>
    spellNumbers(
      "zero um/uma dois/duas três quatro cinco seis sete oito nove dez onze doze treze catorze/quatorze " +
        "quinze dezesseis/dezasseis dezessete/dezassete dezoito dezenove/dezanove",
      "vinte trinta quarenta cinquenta",
      (tens, unit) => `${tens}e${unit}`,
    ),
  it: () =>
    spellNumbers(
      "zero uno/una due tre/tré quattro cinque sei sette otto nove dieci undici dodici tredici quattordici " +
        "quindici sedici diciassette diciotto diciannove",
      "venti trenta quaranta cinquanta",
      (tens, unit) => (/^[uo]/.test(unit) ? tens.slice(0, -1) : tens) + unit,
    ),
  // The genitive forms are those that follow "без".
  ru: () =>
    spellNumbers(
      "ноль один/одна/одну/одной два/две/двух три/трёх/трех четыре/четырёх/четырех пять/пяти шесть/шести " +
        "семь/семи восемь/восьми девять/девяти десять/десяти одиннадцать двенадцать тринадцать " +
        "четырнадцать пятнадцать/пятнадцати шестнадцать семнадцать восемнадцать девятнадцать",
      "двадцать/двадцати тридцать сорок пятьдесят",
      (tens, unit) => tens + unit,
    ),
  zh: hanNumbers,
  ja: hanNumbers,
  // Hours are counted in native numbers, and minutes in Chinese ones.
  ko: () =>
    spellNumbers(
      "공 일 이 삼 사 오 육 칠 팔 구 십 십일 십이 십삼 십사 십오 십육 십칠 십팔 십구",
      "이십 삼십 사십 오십",
      (tens, unit) => tens + unit,
    ).map((words, i) =>
      [words, ...KOREAN_HOURS.split(" ").slice(i, i + 1)].join()
    ),
};
