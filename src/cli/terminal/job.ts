// Job control: this process as a foreground or background job of the user's
// shell.
import type { Input } from "../io/file.ts";
import { denoIsAtLeast, isGranted } from "../io/permissions.ts";

/**
 * The binary is allowed system programs by their full paths, because it could
 * not start without a PATH otherwise. `deno install` allows them by name.
 */
function permittedCommand(name: string): string | undefined {
  if (Deno.build.os === "windows") return undefined;
  const command = Deno.build.standalone ? `/bin/${name}` : name;
  return isGranted({ name: "run", command }) ? command : undefined;
}

/**
 * Returns what a system program prints, or undefined if it may not be run or
 * fails.
 */
function outputOf(name: string, args: string[]): string | undefined {
  const command = permittedCommand(name);
  if (!command) return undefined;
  try {
    const { stdout, success } = new Deno.Command(command, {
      args,
      clearEnv: true,
      stdin: "inherit",
    }).outputSync();
    return success ? new TextDecoder().decode(stdout).trim() : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Whether the shell has given the terminal to another job. Using the terminal
 * would then stop this process. Deno can find that out only through `ps`, and
 * without it the answer is false.
 */
export function isInBackground(): boolean {
  const groups =
    outputOf("ps", ["-o", "pgid=", "-o", "tpgid=", "-p", `${Deno.pid}`]) ?? "";
  const [own, foreground] = groups.split(/\s+/).map(Number);
  return foreground > 0 && own !== foreground;
}

/**
 * Makes keys arrive one at a time, and returns a function that restores the
 * mode. `stty` is preferred, because after `setRaw` Deno touches stdin again on
 * exit, which stops a job that is in the background by then.
 */
export function takeKeys(keyboard: Input): () => void {
  const before = keyboard === Deno.stdin ? outputOf("stty", ["-g"]) : undefined;
  if (
    before &&
    outputOf("stty", ["-icanon", "-echo", "min", "1", "time", "0"]) !==
      undefined
  ) {
    return () => void outputOf("stty", [before]);
  }
  // With cbreak the terminal still sends Ctrl-C and Ctrl-Z to the whole job.
  keyboard.setRaw(true, { cbreak: Deno.build.os !== "windows" });
  return () => keyboard.setRaw(false);
}

/**
 * Sends a signal to this process. Returns false if that would prompt for a
 * permission.
 */
export function signalSelf(signal: Deno.Signal): boolean {
  const may = denoIsAtLeast("2.9.0") || isGranted({ name: "run" });
  if (may) Deno.kill(Deno.pid, signal);
  return may;
}

/**
 * Returns a function that removes the listener. Windows lacks most signals, and
 * only Windows has SIGBREAK.
 */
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
