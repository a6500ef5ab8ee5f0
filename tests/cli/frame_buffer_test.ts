import { assertEquals } from "@std/assert/equals";
import xterm from "npm:@xterm/headless@6.0.0";
import { SCREEN } from "../../src/cli/terminal/ansi.ts";
import { FrameBuffer } from "../../src/cli/terminal/frame_buffer.ts";
import { fc, forAll } from "../support/property.ts";

async function cellsAfter(output) {
  const terminal = new xterm.Terminal({
    cols: 20,
    rows: 4,
    allowProposedApi: true,
  });
  await new Promise((resolve) => terminal.write(SCREEN.on + output, resolve));
  const cells = Array.from({ length: 80 }, (_, i) => {
    const cell = terminal.buffer.active.getLine(Math.floor(i / 20)).getCell(
      i % 20,
    );
    const char = cell.getChars().trim();
    return char && `${char} ${cell.getFgColor()} ${cell.isBold()}`;
  });
  terminal.dispose();
  return cells;
}

Deno.test("property: the changes leave an emulator as a full repaint would", async () => {
  const piece = fc.constantFrom(
    " ",
    "a",
    "⣿",
    "時",
    "e\u0301",
    "\x1b[31mr\x1b[0m",
    "\x1b[1m \x1b[36m間\x1b[m",
  );
  const frame = fc.array(fc.string({ unit: piece, maxLength: 6 }), {
    maxLength: 4,
  });
  const cases = [];
  forAll(
    [fc.array(frame, { minLength: 2, maxLength: 5 })],
    (frames) => cases.push(frames),
    200,
  );
  for (const frames of cases) {
    const buffer = new FrameBuffer();
    const changes = frames.map((lines) => buffer.update(lines, 20, 4)).join("");
    assertEquals(
      await cellsAfter(changes),
      await cellsAfter(frames.at(-1).join("\r\n")),
    );
  }
});

Deno.test("only changed cells are sent, and no foreign control codes", () => {
  const buffer = new FrameBuffer();
  buffer.update(["12:59:58"], 20, 2);
  assertEquals(buffer.update(["12:59:58"], 20, 2), "");
  assertEquals(buffer.update(["12:59:59"], 20, 2), "\x1b[1;8H9");
  assertEquals(buffer.update(["12:59:59\x1b[2J\x07\x1b]0;x\x07"], 20, 2), "");
});
