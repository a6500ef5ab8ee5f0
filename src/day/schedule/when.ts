import { blame, refuse } from "../../time/error.ts";
import { readExpression } from "../../time/read/expression.ts";
import { dailyTime, joinDistinctEnds } from "../../time/read/span.ts";
import { DAY } from "../../time/time.ts";
import type { ScheduleOptions, When } from "./entry.ts";

export function readWhen(
  start: string,
  end: string | undefined,
  options: ScheduleOptions,
): When {
  const read = (text: string) =>
    blame(text, () => {
      if (/^0[.,]\d+$/.test(text)) {
        refuse(
          "it may be a spreadsheet's fraction of a day; format it as a time",
        );
      }
      return readExpression(text, options);
    });
  return end
    ? blame(
      `${start}-${end}`,
      () => joinDistinctEnds(read(start), read(end), options),
    )
    : { start: blame(start, () => dailyTime(read(start), options)) % DAY };
}
