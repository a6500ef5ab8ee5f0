import { LimitedBytesTransformStream } from "@jsr/std__streams/limited-bytes-transform-stream";
import { toBytes } from "@jsr/std__streams/to-bytes";
import { LARGEST_SCHEDULE } from "../../day/schedule/entry.ts";
import { quote } from "../../time/quote.ts";
import { UsageError } from "../exit.ts";
import { openInput } from "./file.ts";
import { detectEncoding } from "./input.ts";
import { warn } from "./output.ts";

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    throw new UsageError(
      `--encoding: ${
        quote(encoding)
      } is unknown; try windows-1252 or shift_jis`,
    );
  }
}

/** The whole text of a schedule, with its byte-order mark if it has one. */
export async function readScheduleFile(
  words: string[],
  encoding?: string,
): Promise<string> {
  const asked = encoding === undefined ? undefined : decoderFor(encoding);
  const limit = new LimitedBytesTransformStream(LARGEST_SCHEDULE, {
    error: true,
  });
  const bytes = await toBytes(openInput(words).readable.pipeThrough(limit))
    .catch((error) => {
      throw error instanceof RangeError
        ? new UsageError("A schedule can be at most 1 MiB")
        : error;
    });
  const decoder = asked ?? decoderFor(detectEncoding(bytes));
  try {
    return decoder.decode(bytes);
  } catch {
    if (asked || decoder.encoding !== "utf-8") {
      throw new UsageError(`The input is not valid ${decoder.encoding}`);
    }
    warn(
      "The input is not UTF-8, so it is read as windows-1252; --encoding names another",
    );
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
