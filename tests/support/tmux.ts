import { join } from "node:path";
import { program, runsOn, scratch, succeed } from "./run.ts";

/** A real terminal with an interactive shell in which `tickedoff` runs. */
export async function terminal({ columns = 80, rows = 24, files } = {}) {
  const launch = program([
    "--allow-read",
    "--allow-env=TERM",
    "--allow-run=ps,stty",
  ])
    .map((word) => `'${word}'`).join(" ");
  const folder = scratch({
    ...files,
    tickedoff: `#!/bin/sh\nexec ${launch} "$@"\n`,
    // bash on macOS prints a notice before its first prompt, so this one does too.
    rc:
      `echo "The default interactive shell is now zsh."; PS1='$ '; PATH="$PWD:$PATH"; unset HISTFILE\n`,
  });
  Deno.chmodSync(join(folder.path, "tickedoff"), 0o755);
  const base = ["tmux", "-u", "-f/dev/null", `-S${folder.path}/socket`];
  const tmux = async (...args) =>
    (await succeed([...base, ...args], { cwd: folder.path })).out;
  await tmux("new", "-d", `-x${columns}`, `-y${rows}`, "bash --rcfile rc");

  const screen = (...flags) => tmux("capture-pane", "-p", ...flags);
  async function waitFor(expected) {
    const matches = typeof expected === "function"
      ? expected
      : (text) => expected.test(text);
    for (let tries = 0;; tries++) {
      const text = await screen();
      if (await matches(text)) return text;
      if (tries > 600) throw new Error(`Never saw ${expected} in:\n${text}`);
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
  await waitFor(/^\$/m);

  return {
    path: folder.path,
    tmux,
    screen,
    waitFor,
    keys: (...keys) => tmux("send-keys", "--", ...keys),
    enter: (line) => tmux("send-keys", "--", line, "Enter"),
    /** Ctrl-Z, twice where Deno lets no program stop itself. */
    async suspend() {
      await tmux("send-keys", "C-z");
      if (!runsOn("2.9.0")) {
        await waitFor(/Ctrl-Z again/);
        await tmux("send-keys", "C-z");
      }
      await waitFor(/Stopped/);
    },
    ask: async (format) => (await tmux("display", "-p", format)).trim(),
    resize: (x, y) => tmux("resize-window", `-x${x}`, `-y${y}`),
    async [Symbol.asyncDispose]() {
      await tmux("kill-server");
      folder[Symbol.dispose]();
    },
  };
}
