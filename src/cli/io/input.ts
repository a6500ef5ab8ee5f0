import { encode } from "./output.ts";
import { patiently } from "./write.ts";

const CHUNK_BYTES = 1 << 16;
const LONGEST_LINE_BYTES = 1 << 20;
export const LINE_TOO_LONG = "the line is longer than 1 MiB";

export interface ByteSource {
  readSync(buffer: Uint8Array): number | null;
}

/** UTF-16 shows in its byte-order mark, or in the zero half of an ASCII letter. */
export function detectEncoding(head: Uint8Array): string {
  const [first, second] = head;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  if (first > 0 && second === 0) return "utf-16le";
  if (first === 0 && second > 0) return "utf-16be";
  return "utf-8";
}

// Blocking reads are three times as fast, and nothing else is waiting to run.
function* decodeChunks(source: ByteSource): Generator<string> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  let ended = false;
  while (filled < 2 && !ended) {
    const count = patiently(() => source.readSync(buffer.subarray(filled)));
    if (count === null) ended = true;
    else filled += count;
  }
  const encoding = detectEncoding(buffer.subarray(0, filled));
  // The mark is dropped per line instead: joined files have one in the middle.
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  for (let count: number | null = filled; count !== null;) {
    // Decoding is several times faster when nothing has to be carried over.
    const stream = encoding !== "utf-8" || buffer[count - 1] > 0x7f;
    yield decoder.decode(buffer.subarray(0, count), { stream });
    count = ended ? null : patiently(() => source.readSync(buffer));
  }
  yield decoder.decode();
}

/**
 * The lines of a source, in a batch for each read so that none waits for later
 * input. A line that is too long comes as `null`, as soon as that is certain,
 * and the rest of it is thrown away.
 */
export function* readLines(
  source: ByteSource,
): Generator<(string | null)[]> {
  let partial: string | null = "";
  let partialBytes = 0;
  let afterCarriageReturn = false;

  for (let text of decodeChunks(source)) {
    if (text === "") continue;
    if (afterCarriageReturn && text[0] === "\n") text = text.slice(1);
    afterCarriageReturn = text.endsWith("\r");
    if (text.includes("\ufeff")) text = text.replaceAll("\ufeff", "");
    const pieces = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");

    if (partial !== null) {
      partialBytes += encode(pieces[0]).length;
      partial = partialBytes > LONGEST_LINE_BYTES ? null : partial + pieces[0];
      if (partial === null) yield [null];
    }
    if (pieces.length === 1) continue;

    const unfinished = pieces.pop()!;
    if (partial === null) pieces.shift();
    else pieces[0] = partial;
    partial = unfinished;
    partialBytes = encode(unfinished).length;
    yield pieces;
  }
  if (partial) yield [partial];
}

/** Blank, or a spreadsheet's row of empty cells. */
export function isEmptyRow(line: string): boolean {
  return !/[^\s,;"]/.test(line);
}
