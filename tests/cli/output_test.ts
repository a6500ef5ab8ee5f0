import { assert } from "@std/assert/assert";
import { assertEquals } from "@std/assert/equals";
import { lacks, program, scratch, succeed, tickedoff } from "../support/run.ts";

// Deno cannot make a descriptor non-blocking, nor open a pseudo-terminal.
const SLOW_READER = `
import os, pty, socket, subprocess, sys, time, tty
kind, stream, *command = sys.argv[1:]
if kind == "pipe": ours, theirs = os.pipe()
elif kind == "socket": ours, theirs = (end.detach() for end in socket.socketpair())
else: ours, theirs = pty.openpty(); tty.setraw(theirs)
os.set_blocking(theirs, False)
streams = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, stream: theirs}
child = subprocess.Popen(command, stdin=open("input"), **streams)
os.close(theirs)
for _ in range(20000):
    try: chunk = os.read(ours, 3001)
    except OSError: break
    if not chunk: break
    sys.stdout.buffer.write(chunk)
    time.sleep(0.0005)
child.kill()
`;

const times = (count) =>
  Array.from({ length: count }, (_, i) => `1${i % 10}:${10 + i % 49}\n`).join(
    "",
  );

for (
  const [name, stream, args, stdin] of [
    ["short lines", "stdout", ["-r", "emojilunar"], times(2500)],
    [
      "lines longer than a pipe takes at once",
      "stdout",
      ["-r", "./long.js"],
      times(40),
    ],
    ["messages", "stderr", ["--strict"], "x\n".repeat(6000)],
  ]
) {
  Deno.test(`${name} come once on a non-blocking ${stream}`, {
    ignore: lacks("python3"),
  }, async () => {
    using folder = scratch({
      input: stdin,
      "long.js": "export default (marks) => marks.join('é').repeat(300);",
    });
    const cwd = folder.path;
    const { out, err } = await tickedoff(args, { cwd, stdin, read: true });
    const expected = stream === "stdout" ? out : err;
    assert(expected.length > 250_000);
    await Promise.all(["pipe", "socket", "terminal"].map(async (kind) => {
      const command = [
        "python3",
        "-c",
        SLOW_READER,
        kind,
        stream,
        ...program(["-R"]),
        ...args,
      ];
      const { out } = await succeed(command, { cwd });
      assertEquals([kind, out.length], [kind, expected.length]);
      assert(out === expected, kind);
    }));
  });
}
