import { memoize } from "./memoize.ts";

// Intl cannot list its locales, only confirm them. Two-letter codes are quick
// to try in full; trying all of three letters takes a second, so those are
// named, with the variants whose words for times differ from their language's.
const LONGER_TAGS = `agq asa ast bas bem bez bgc bho blo brx ccp ceb cgg chr ckb
  csw dav dje doi dsb dua dyo ebu ewo fil fur gaa gsw guz haw hsb jgo jmc kab kam
  kde kea kgp khq kkj kln kok ksb ksf ksh kxv lag lij lkt lmo lrc luo luy mai mas
  mer mfe mgh mgo mni mua mzn naq nds nmg nnh nqo nso nus nyn pcm prg raj rof rwk
  sah saq sat sbp seh ses shi smn syr szl teo tok twq tzm vai vec vmw vun wae xnr
  xog yav yrl yue zgh
  az-Cyrl bs-Cyrl en-001 en-AU en-CA en-GB en-IN es-419 es-AR es-CO es-MX es-US
  fa-AF ff-Adlm fr-BE fr-CA fr-CH fr-MA hi-Latn kok-Latn ks-Deva pa-Arab pt-PT
  sd-Deva shi-Latn sr-BA sr-Latn sr-Latn-BA sr-ME sv-FI sw-KE ur-IN uz-Arab
  uz-Cyrl yue-Hans zh-HK zh-Hant`.split(/\s+/);

/** A tag for every language that this runtime can print times in. */
const allLocales: () => string[] = memoize(() => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const pairs = letters.flatMap((a) => letters.map((b) => a + b));
  return Intl.DateTimeFormat.supportedLocalesOf([...pairs, ...LONGER_TAGS]);
});

const scriptOf = memoize((locale) => {
  const { script = "Latn" } = new Intl.Locale(locale).maximize();
  const codes = /^(Han[st]|Jpan|Kore)$/.test(script)
    ? ["Hani", "Hira", "Kana", "Hang"]
    : [script];
  return new RegExp(codes.map((code) => `\\p{sc=${code}}`).join("|"), "u");
});

/** The locales whose script occurs in a text; learning the others is wasted. */
export function localesWriting(text: string): string[] {
  return allLocales().filter((locale) => scriptOf(locale).test(text));
}

export const isSupported: (locale: string) => boolean = memoize((locale) =>
  Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0
);

export function partOf(
  format: Intl.DateTimeFormat,
  epoch: number,
  type: Intl.DateTimeFormatPartTypes,
): string {
  return format.formatToParts(epoch).find((part) => part.type === type)
    ?.value ?? "";
}

/** A format that shows wall time (see `toWall`) as it is. */
export function wallFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
}
