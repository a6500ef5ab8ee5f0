// A locale's row in the generated table of patterns.
import { LOCALE_PATTERNS, PATTERNS } from "../data/patterns.js";
import { memoize, once } from "./memoize.ts";

/** Each list goes from short to full. */
export type LocalePatterns = Record<"time" | "date" | "dateTime", string[]>;

const rows = once(() =>
  new Map(
    LOCALE_PATTERNS.split("\n").map((
      row,
    ) => [row.slice(0, row.indexOf(" ")), row]),
  )
);

function findRow(tag: string): string | undefined {
  return rows().get(tag) ??
    (tag.includes("-") ? findRow(tag.replace(/-[^-]+$/, "")) : undefined);
}

/** zh-TW is written in another script than zh, and CLDR files it under that. */
function withScript(tag: string): string {
  const { language, region, script } = new Intl.Locale(tag);
  if (script || !region || rows().has(tag)) return tag;
  const [likely, usual] = [tag, language].map((each) =>
    new Intl.Locale(each).maximize().script
  );
  const full = `${language}-${likely}-${region}`;
  return likely !== usual || rows().has(full) ? full : tag;
}

/** For a checked tag. A locale that CLDR lacks gets English. */
export const patternsOf: (tag: string) => LocalePatterns = memoize((tag) => {
  const pool = PATTERNS.split("\n");
  const [, ...all] = (findRow(withScript(tag)) ?? findRow("en")!).split(" ")
    .map((code) => pool[parseInt(code, 36)]);
  return {
    time: all.slice(0, 4),
    date: all.slice(4, 8),
    dateTime: all.slice(8),
  };
});

/** `dmy`, `mdy` or `ymd`. */
export function dateOrder(tag: string): string {
  const letters = patternsOf(tag).date[0].replace(/'[^']*'/g, "").match(
    /[yMd]/g,
  )!;
  return [...new Set(letters)].join("").toLowerCase();
}
