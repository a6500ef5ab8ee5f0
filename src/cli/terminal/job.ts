// This process as a job of the user's shell.
import { denoIsAtLeast, isGranted } from "../io/permissions.ts";

/**
 * Whether the shell has given the terminal to another job. Touching it then
 * would stop this one, and Deno has no way to ask but `ps`. Unknown counts as no.
 */
export function isInBackground(): boolean {
  if (
    Deno.build.os === "windows" || !isGranted({ name: "run", command: "ps" })
  ) return false;
  try {
    const args = ["-o", "pgid=", "-o", "tpgid=", "-p", `${Deno.pid}`];
    const { stdout } = new Deno.Command("ps", { args, clearEnv: true })
      .outputSync();
    const [own, foreground] = new TextDecoder().decode(stdout).trim().split(
      /\s+/,
    ).map(Number);
    return foreground > 0 && own !== foreground;
  } catch {
    return false;
  }
}

/** False where that would prompt for a permission. */
export function stopSelf(): boolean {
  const may = denoIsAtLeast("2.9.0") || isGranted({ name: "run" });
  if (may) Deno.kill(Deno.pid, "SIGSTOP");
  return may;
}

/** Returns what stops listening. Windows lacks most signals, and only it has SIGBREAK. */
export function onSignal(
  signal: Deno.Signal,
  listener: () => void,
): () => void {
  try {
    Deno.addSignalListener(signal, listener);
  } catch {
    return () => {};
  }
  let isListening = true;
  return () => {
    if (isListening) Deno.removeSignalListener(signal, listener);
    isListening = false;
  };
}
