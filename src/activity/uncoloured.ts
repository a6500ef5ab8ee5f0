import { marksIn, viewOf } from "../time/bytes.ts";

export const ESCAPE = 27;
const ESCAPES = ESCAPE * 0x01010101;
const [BRACKET, SEMICOLON, ZERO, M] = [91, 59, 48, 109];

/** What `withoutColor` does for text, quickly enough for all of a log. */
export function uncoloured(bytes: Uint8Array): Uint8Array {
  const plain = new Uint8Array(bytes.length);
  const [from, to] = [viewOf(bytes), viewOf(plain)];
  let length = 0;
  for (let at = 0; at < bytes.length;) {
    if (at + 4 <= bytes.length && !marksIn(from.getInt32(at, true), ESCAPES)) {
      to.setInt32(length, from.getInt32(at, true), true);
      length += 4;
      at += 4;
      continue;
    }
    let end = at + 2;
    if (bytes[at] === ESCAPE && bytes[at + 1] === BRACKET) {
      while (bytes[end] >= ZERO && bytes[end] <= SEMICOLON) end++;
      if (bytes[end] === M) {
        at = end + 1;
        continue;
      }
    }
    plain[length++] = bytes[at++];
  }
  return plain.subarray(0, length);
}
