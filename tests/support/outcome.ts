import { formatTime, parseTime, TimeError } from "../../src/time/mod.ts";

/** `hh:mm:ss` or "refuse"; any error but our own goes through. */
export function outcome(text, options) {
  try {
    return formatTime(parseTime(text, options), "HH:mm:ss");
  } catch (error) {
    if (error instanceof TimeError) return "refuse";
    throw error;
  }
}
