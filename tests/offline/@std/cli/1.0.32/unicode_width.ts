// Stand-in: like the real one, it adds up the widths of single code points.
const ZERO = /[\p{Cc}\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
const FLAG_HALF = /\p{Regional_Indicator}/u;

export function unicodeWidth(text: string): number {
  let width = 0;
  for (const char of text) {
    if (ZERO.test(char)) continue;
    width += WIDE.test(char) && !FLAG_HALF.test(char) ? 2 : 1;
  }
  return width;
}
