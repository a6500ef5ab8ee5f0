import { TimeError } from "./error.ts";
import { memoize } from "./memoize.ts";
import { system } from "./system.ts";

/** The BCP 47 form of a tag, which may be spelled the POSIX way (`de_DE.UTF-8`). */
export function canonicalLocale(tag: string): string {
  const bare = tag.replace(/[.@].*/s, "").replaceAll("_", "-");
  try {
    return Intl.getCanonicalLocales(
      /^(C|POSIX)$/.test(bare) ? "en-US" : bare,
    )[0];
  } catch {
    throw new TimeError(tag, "expected a locale such as en-GB or de");
  }
}

/** The locale that was asked for, or else the system's. */
export const resolveLocale: (tag?: string) => string = memoize((tag) =>
  tag ? canonicalLocale(tag) : system.locale()
);
