import { TimeError } from "../time/error.ts";
import { parseStrict, strictMinute } from "../time/strict.ts";
import { DONE, INCOMPLETE } from "./exit.ts";
import { loadFace } from "./face.ts";
import type { Flags } from "./flags.ts";
import { LINE_TOO_LONG, readLines } from "./input.ts";
import {
  type Picture,
  PictureWriter,
  printToStderr,
  toPicture,
  warn,
} from "./output.ts";

export async function run(words: string[], flags: Flags): Promise<number> {
  const face = await loadFace(flags, "ascii");
  const draw = (text: string) =>
    toPicture(face.draw(parseStrict(flags.strict ? text : text.trim())));
  const writer = new PictureWriter();
  if (words.length > 0) {
    writer.write(draw(words.join(" ")));
    writer.flush();
    return DONE;
  }
  const asks = Deno.stdin.isTerminal();
  if (asks) printToStderr("Enter the time: ");
  const drawn = new Array<Picture | undefined>(1440).fill(undefined);
  let code = DONE;
  let number = 0;
  for await (const lines of readLines(Deno.stdin)) {
    for (const line of lines) {
      number++;
      try {
        if (line === null) throw new TimeError("", LINE_TOO_LONG);
        const minute = face.builtIn ? strictMinute(line) : -1;
        if (minute >= 0) writer.write(drawn[minute] ??= draw(line));
        else if (line.trim()) writer.write(draw(line));
      } catch (error) {
        writer.flush();
        if (!(error instanceof TimeError)) throw error;
        warn(`line ${number}: ${error.message}`);
        code = INCOMPLETE;
      }
    }
    writer.flush();
    if (asks) break;
  }
  return code;
}
