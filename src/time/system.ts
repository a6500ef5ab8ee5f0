import { MINUTE } from "./time.ts";
import { formatOffset } from "./zone/offset.ts";

/**
 * Supplies the zone and the locale when an option names none. The command line
 * passes its own, because runtimes ignore LC_TIME and some forms of TZ.
 */
export interface System {
  zone(): string;
  locale(): string;
}

/** Returns the runtime's zone. If the runtime cannot name it, this is its current offset. */
export function runtimeZone(): string {
  const zone: string | undefined = typeof Temporal === "undefined"
    ? new Intl.DateTimeFormat().resolvedOptions().timeZone
    : Temporal.Now.timeZoneId();
  if (zone && zone !== "UTC" && zone !== "Etc/Unknown") return zone;
  const offset = -new Date().getTimezoneOffset() * MINUTE;
  return offset === 0 ? "UTC" : formatOffset(offset);
}

export function runtimeLocale(): string {
  // Deno's navigator has the same answer as Intl, which takes 25 ms to load.
  const { userAgent = "", language = "" } = globalThis.navigator ?? {};
  return userAgent.startsWith("Deno/") && /^(?!und)[a-z]{2,3}\b/.test(language)
    ? language.replace("-u-va-posix", "")
    : new Intl.NumberFormat().resolvedOptions().locale;
}

export const RUNTIME: System = { zone: runtimeZone, locale: runtimeLocale };
