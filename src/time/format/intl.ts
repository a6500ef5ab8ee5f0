import { resolveLocale } from "../locale.ts";
import { memoize } from "../memoize.ts";

export function formatPart(
  format: Intl.DateTimeFormat,
  epoch: number,
  type: Intl.DateTimeFormatPartTypes,
): string {
  return format.formatToParts(epoch).find((part) => part.type === type)
    ?.value ?? "";
}

/** A format that shows wall time (see `toWall`) as it is. */
function wallFormat(
  locale: string | undefined,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
}

export type IntlOptions = Intl.DateTimeFormatOptions;

/** For what does not depend on the date. */
export const ANY_DAY = { year: 2000, month: 1, day: 1 };

const cachedFormat = memoize((key) => {
  const [locale, options] = JSON.parse(key);
  return wallFormat(resolveLocale(locale ?? undefined), options);
});
export const wallFormatter = (
  locale: string | undefined,
  options: IntlOptions,
) => cachedFormat(JSON.stringify([locale, options]));
