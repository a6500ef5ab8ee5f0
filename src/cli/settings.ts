import type { RenderOptions } from "../../renderers/types.ts";
import { ansiColor } from "../draw/color.ts";
import { TimeError } from "../time/error.ts";
import { canonicalLocale } from "../time/locale.ts";
import { quote } from "../time/quote.ts";
import { UsageError } from "./exit.ts";
import type { FlagName, Flags } from "./flags.ts";

/** Runs something for which unreadable text is wrong usage, not bad input. */
export function asUsageError<T>(read: () => T, prefix = ""): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof TimeError
      ? new UsageError(prefix + error.message)
      : error;
  }
}

export function parseFlag<T>(name: FlagName, read: () => T): T {
  return asUsageError(read, `--${name}: `);
}

export function oneOf<const T extends string>(
  name: FlagName,
  value: string | undefined,
  choices: readonly T[],
): T | undefined {
  const choice = choices.find((choice) => choice === value?.toLowerCase());
  if (value === undefined || choice) return choice;
  throw new UsageError(
    `--${name} must be one of ${choices.join(", ")}, not ${quote(value)}`,
  );
}

export function wholeNumber(
  name: FlagName,
  value: string | undefined,
  least: number,
  most: number,
): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d+$/.test(value) && +value >= least && +value <= most) return +value;
  throw new UsageError(
    `--${name} must be a whole number from ${least} to ${most}, ` +
      `not ${quote(value)}`,
  );
}

function wantsColor(flags: Flags): boolean {
  const when = oneOf("color", flags.color, ["auto", "always", "never"]);
  return when === "always" ||
    (when !== "never" && !Deno.noColor && Deno.stdout.isTerminal());
}

export function localeOf({ locale }: Flags): string | undefined {
  return locale && parseFlag("locale", () => canonicalLocale(locale));
}

export function renderOptions(flags: Flags, maxSize = 4096): RenderOptions {
  const { accent } = flags;
  if (accent) ansiColor(accent);
  return {
    size: wholeNumber("size", flags.size, 1, maxSize),
    color: wantsColor(flags),
    locale: localeOf(flags),
    format: flags.format,
    ...accent && { accent },
  };
}
