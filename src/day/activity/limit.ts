import { blame } from "../../time/error.ts";
import type { ParseOptions } from "../../time/options.ts";
import { certainInstant } from "../../time/read/evaluate.ts";
import { readExpression } from "../../time/read/expression.ts";
import { isDated } from "../../time/read/reading.ts";
import { dailyTime } from "../../time/read/span.ts";
import { wallAt } from "../../time/zone/offset.ts";

/** A limit as wall time in the counting zone; if daily, since midnight. */
export function readLimit(
  text: string,
  options: ParseOptions,
): { dated?: number; daily?: number } {
  return blame(text, () => {
    const reading = readExpression(text, { ...options, dateAlone: true });
    if (!isDated(reading)) return { daily: dailyTime(reading, options) };
    const { epoch } = certainInstant(reading, options);
    return { dated: wallAt(epoch, options.localTimeZone) };
  });
}
