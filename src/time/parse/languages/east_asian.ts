import { type Phrases, spellNumbers } from "../lexicon.ts";

const hanNumbers = () =>
  spellNumbers(
    "零/〇 一 二/两/兩 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五 十六 十七 十八 十九",
    "二十 三十 四十 五十",
    (tens, unit) => tens + unit,
  );

export const CHINESE: Phrases = {
  numbers: hanNumbers,
  words: [
    ["named", "正午, 中午", 12],
    ["named", "午夜", 0],
    ["oclock", "点, 點, 点钟, 點鐘, 时, 時"],
    ["oh", "零"],
    ["share", "一刻", 15],
    ["share", "半", 30],
    ["share", "三刻", 45],
    ["less", "差"],
    ["at", "在"],
    ["about", "大约, 大約, 约, 約, 左右, 整"],
    ["joiner", "号, 號, 的"],
    ["weekday", "星期天, 周天, 礼拜天", 0],
    ["week", "上, 上个, 上個", -1],
    ["week", "这, 這, 本, 这个, 這個", 0],
    ["week", "下, 下个, 下個", 1],
    ["now", "现在, 現在"],
    ["later", "后, 後, 以后, 以後, 之后, 之後"],
    ["ago", "前, 以前, 之前"],
    ["days", "天"],
    ["hours", "小时, 小時, 个小时, 個小時"],
    ["minutes", "分, 分钟, 分鐘"],
    ["seconds", "秒"],
  ],
  periods: [
    ["凌晨", 0, 6],
    ["早, 早上, 早晨, 清晨", 3, 11],
    ["中午", 11, 14],
    ["傍晚", 16, 20],
    ["晚, 晚上", 17, 26],
    ["半夜, 深夜, 夜里, 夜裡", 21, 28],
    ["今早", 3, 11, 0],
    ["今晚, 今天晚上", 17, 26, 0],
    ["昨晚, 昨天晚上", 17, 26, -1],
    ["明早", 3, 11, 1],
    ["明晚, 明天晚上", 17, 26, 1],
  ],
};

export const JAPANESE: Phrases = {
  numbers: hanNumbers,
  words: [
    ["named", "正午", 12],
    ["named", "真夜中", 0],
    ["share", "半", 30],
    ["short", "前"],
    ["about", "の, に, 頃, ごろ, ぐらい, くらい, ちょうど, かっきり, 約"],
    ["weekday", "日曜", 0],
    ["weekday", "月曜", 1],
    ["weekday", "火曜", 2],
    ["weekday", "水曜", 3],
    ["weekday", "木曜", 4],
    ["weekday", "金曜", 5],
    ["weekday", "土曜", 6],
    ["week", "先週, 先週の", -1],
    ["week", "今週, 今週の", 0],
    ["week", "来週, 来週の", 1],
    ["now", "今"],
    ["later", "後"],
    ["ago", "前"],
    ["weeks", "週間"],
    ["days", "日"],
    ["hours", "時間"],
  ],
  periods: [
    ["未明", 0, 5],
    ["朝, 早朝", 3, 11],
    ["昼, 昼食時", 11, 15],
    ["夕方", 15, 19],
    ["夜, 晩", 17, 28],
    ["夜中, 深夜", 22, 28],
    ["今朝", 3, 11, 0],
    ["今夜, 今晩", 17, 28, 0],
    ["昨夜, 昨晩", 17, 28, -1],
  ],
};

const KOREAN_HOURS = "영 한 두 세 네 다섯 여섯 일곱 여덟 아홉 열 열한 열두"
  .split(" ");

export const KOREAN: Phrases = {
  // Hours are counted in native numbers, and minutes in Chinese ones.
  numbers: () =>
    spellNumbers(
      "공 일 이 삼 사 오 육 칠 팔 구 십 십일 십이 십삼 십사 십오 십육 십칠 십팔 십구",
      "이십 삼십 사십 오십",
      (tens, unit) => tens + unit,
    ).map((words, i) =>
      KOREAN_HOURS[i] ? `${words},${KOREAN_HOURS[i]}` : words
    ),
  words: [
    ["named", "정오, 한낮", 12],
    ["named", "자정", 0],
    ["share", "반", 30],
    ["short", "전"],
    ["about", "에, 쯤, 경, 정각, 약"],
    ["joiner", "일"],
    ["week", "지난주", -1],
    ["week", "이번주", 0],
    ["week", "다음주", 1],
    ["now", "지금"],
    ["later", "후, 뒤"],
    ["ago", "전"],
    ["weeks", "주"],
    ["days", "일"],
    ["hours", "시간"],
  ],
  periods: [
    ["새벽", 0, 6],
    ["아침", 4, 11],
    ["낮, 점심", 11, 16],
    ["저녁", 16, 23],
    ["밤", 17, 28],
    ["한밤중", 22, 28],
    ["오늘 밤", 17, 28, 0],
    ["어젯밤", 17, 28, -1],
  ],
};
