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
