// The zone and the locale where an option names none. The command line puts
// better sources here, as it may read TZ and LC_TIME, which runtimes get wrong.
import { formatOffset, MINUTE } from "./time.ts";

/** The zone that the runtime names, and whether its own clock bears that out. */
export function runtimeZone(): { zone: string; isNamed: boolean } {
  const offset = 0 - new Date().getTimezoneOffset() * MINUTE;
  const zone: string | undefined = typeof Temporal === "undefined"
    ? new Intl.DateTimeFormat().resolvedOptions().timeZone
    : Temporal.Now.timeZoneId();
  const isUtc = !zone || zone === "UTC" || zone === "Etc/Unknown";
  if (isUtc && offset !== 0) {
    return { zone: formatOffset(offset), isNamed: false };
  }
  return { zone: isUtc ? "UTC" : zone, isNamed: true };
}

export function runtimeLocale(): string {
  // Deno's navigator knows the same as Intl, without 25 ms of loading.
  const { userAgent = "", language = "" } = globalThis.navigator ?? {};
  return userAgent.startsWith("Deno/") && /^(?!und)[a-z]{2,3}\b/.test(language)
    ? language.replace("-u-va-posix", "")
    : new Intl.NumberFormat().resolvedOptions().locale;
}

let known = { zone: "", second: NaN };

/** Asking is slow, and a machine may travel, so the answer is kept for a second. */
function recentZone(): string {
  const second = Math.floor(Date.now() / 1000);
  if (known.second !== second) known = { zone: runtimeZone().zone, second };
  return known.zone;
}

export const system: { zone(): string; locale(): string } = {
  zone: recentZone,
  locale: runtimeLocale,
};
