// What programs print that CLDR does not have: glibc's own words for am and
// pm, and those of the older CLDR in Deno and browsers.
import type { Phrases } from "../lexicon.ts";

const meridiems = (am: string, pm: string): Phrases => ({
  words: [],
  periods: [[am, 0, 11], [pm, 12, 23]],
});

export const otherSources = (): Record<string, Phrases | undefined> => ({
  aa: meridiems("saaku", "carra"),
  af: {
    words: [],
    periods: [["n", 0, 4], ["o", 5, 11], ["m", 12, 17], ["a", 18, 23]],
  },
  ak: meridiems("an", "ew"),
  bn: { words: [["month", "জানুয়ারী", 1], ["month", "ফেব্রুয়ারী", 2]], periods: [] },
  gd: meridiems("m", "f"),
  gu: { words: [["joiner", "એ, વાગ્યે"]], periods: [] },
  is: meridiems("fh", "eh"),
  om: meridiems("wd", "wb"),
  so: meridiems("subaxnimo", "galabnimo"),
  sq: meridiems("pd", "md"),
  ta: { words: [], periods: [["அதி", 3, 4]] },
  tcy: meridiems("ಕಾಂಡೆ", "ಬಯ್ಯ"),
  uz: { words: [["joiner", "ap"]], periods: [] },
  vi: { words: [["minutes", "phút"]], periods: [] },
});
