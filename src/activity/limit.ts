import { withInputContext } from "../time/error.ts";
import { resolveInstant } from "../time/parse/evaluate.ts";
import { parseExpression } from "../time/parse/expression.ts";
import { dailyTime } from "../time/parse/range.ts";
import { isDated } from "../time/parse/result.ts";
import type { Settings } from "../time/settings.ts";
import { epochToWall } from "../time/zone/offsets.ts";

/** A limit as wall time in the counting zone; if daily, since midnight. */
export function readLimit(
  text: string,
  options: Settings,
): { dated?: number; daily?: number } {
  return withInputContext(text, () => {
    const reading = parseExpression(text, { ...options, dateAlone: true });
    if (!isDated(reading)) return { daily: dailyTime(reading, options) };
    const { epoch } = resolveInstant(reading, options);
    return { dated: epochToWall(epoch, options.localZone()) };
  });
}
