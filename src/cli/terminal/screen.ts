import { blockWidth, centre } from "../../draw/text.ts";
import { INTERRUPTED } from "../exit.ts";
import {
  PictureWriter,
  print,
  printToStderr,
  toPicture,
} from "../io/output.ts";
import { denoIsAtLeast, isGranted } from "../io/permissions.ts";
import { ENTER_SCREEN, keyName, LEAVE_SCREEN, SEQUENCE } from "./ansi.ts";
import { FrameBuffer } from "./frame_buffer.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** What a live command shows, and how it reacts. */
export interface Scene {
  /** Pictures from best to plainest; the first that fits the window is shown. */
  pictures(size: Size): Iterable<string[]>;
  /** What to print in a pipe, each time that it changes. */
  plain(): string | undefined;
  /** A character, or up, down, left or right. */
  onKey(key: string): void;
}

const CTRL_C = "\x03";
const CTRL_L = "\x0c";
const FATAL: [Deno.Signal, number][] = [
  ["SIGINT", INTERRUPTED],
  ["SIGHUP", 129],
  ["SIGQUIT", 131],
  ["SIGTERM", 143],
  ["SIGBREAK", INTERRUPTED],
];

function windowSize(): Size {
  const { columns, rows } = Deno.consoleSize();
  // A pseudo-terminal that nobody has sized reports zeros.
  return { columns: columns || 80, rows: rows || 24 };
}

function layOut(scene: Scene, size: Size): string[] {
  let lines: string[] = [];
  for (lines of scene.pictures(size)) {
    if (lines.length <= size.rows && blockWidth(lines) <= size.columns) break;
  }
  const top = Math.max(0, (size.rows - lines.length) >> 1);
  return [...new Array<string>(top).fill(""), ...centre(lines, size.columns)];
}

/**
 * Shows a scene until it is closed, and gives the terminal back as it was,
 * however that happens. In a pipe it prints plain pictures instead.
 */
export class Screen {
  /** The exit code, or the error that ended the scene. */
  readonly closed: Promise<number>;
  readonly #outcome = Promise.withResolvers<number>();
  readonly #scene: Scene;
  readonly #fullScreen: boolean;
  readonly #hasKeys: boolean;
  readonly #buffer = new FrameBuffer();
  readonly #writer = new PictureWriter();
  readonly #cleanups: (() => void)[] = [];
  readonly #stopListening = new Map<Deno.Signal, () => void>();
  #comeBack?: ReturnType<typeof setTimeout>;
  #held = false;
  #printed?: string;
  #open = true;

  constructor(scene: Scene, fullScreen: boolean) {
    this.closed = this.#outcome.promise;
    this.#scene = scene;
    this.#fullScreen = fullScreen;
    this.#hasKeys = fullScreen && Deno.stdin.isTerminal();
    for (const [signal, code] of FATAL) {
      this.#on(signal, () => this.close(code));
    }
    if (!fullScreen) return;
    this.#on("SIGWINCH", () => this.#repaint());
    this.#on("SIGCONT", () => this.#enter());
    // A foreign renderer may end the process behind our back.
    addEventListener("unload", () => this.close(0));
    addEventListener("error", (event) => this.#intercept(event, event.error));
    addEventListener(
      "unhandledrejection",
      (event) => this.#intercept(event, event.reason),
    );
    this.#guard(() => this.#take());
    if (this.#hasKeys) this.#readKeys().catch((error) => this.#fail(error));
  }

  redraw(): void {
    this.#guard(() => {
      if (this.#fullScreen) {
        if (!this.#held) return;
        const size = windowSize();
        const lines = layOut(this.#scene, size);
        return print(this.#buffer.update(lines, size.columns, size.rows));
      }
      const text = this.#scene.plain();
      if (text === undefined || text === this.#printed) return;
      this.#writer.write(toPicture(this.#printed = text));
      this.#writer.flush();
    });
  }

  /**
   * Redraws now and as each second begins. Waking every second even for a face
   * without seconds is what puts it right at once after the machine has slept.
   */
  redrawEverySecond(): void {
    let timeout: ReturnType<typeof setTimeout>;
    this.#cleanups.push(() => clearTimeout(timeout));
    const wake = () => {
      const due = (Math.floor(Date.now() / 1000) + 1) * 1000;
      this.redraw();
      if (this.#open) {
        timeout = setTimeout(wake, Math.min(1000, due - Date.now()));
      }
    };
    wake();
  }

  close(code: number): void {
    this.#outcome.resolve(code);
    if (!this.#open) return;
    this.#open = false;
    if (this.#fullScreen) this.#release();
    clearTimeout(this.#comeBack);
    for (
      const cleanup of [...this.#cleanups, ...this.#stopListening.values()]
    ) cleanup();
  }

  #fail(error: unknown): void {
    this.#outcome.reject(error);
    this.close(0);
  }

  #intercept(event: Event, error: unknown): void {
    event.preventDefault();
    this.#fail(error);
  }

  #guard(action: () => void): void {
    try {
      if (this.#open) action();
    } catch (error) {
      this.#fail(error);
    }
  }

  #on(signal: Deno.Signal, action: () => void): void {
    const listener = () => this.#guard(action);
    try {
      this.#stopListening.get(signal)?.();
      Deno.addSignalListener(signal, listener);
      this.#stopListening.set(
        signal,
        () => Deno.removeSignalListener(signal, listener),
      );
    } catch {
      // Windows lacks most signals, and only Windows has SIGBREAK.
    }
  }

  #take(): void {
    clearTimeout(this.#comeBack);
    this.#on("SIGTSTP", () => this.#suspend());
    this.#held = true;
    // With cbreak the terminal still sends Ctrl-C and Ctrl-Z to the whole job.
    if (this.#hasKeys) {
      Deno.stdin.setRaw(true, { cbreak: Deno.build.os !== "windows" });
    }
    print(ENTER_SCREEN);
  }

  #release(): void {
    if (!this.#held) return;
    this.#held = false;
    try {
      print(LEAVE_SCREEN);
      if (this.#hasKeys) Deno.stdin.setRaw(false);
    } catch {
      // After a hang-up there is no terminal left to restore.
    }
  }

  #enter(): void {
    this.#take();
    this.#repaint();
  }

  #repaint(): void {
    this.#buffer.forget();
    this.redraw();
  }

  #suspend(): void {
    this.#release();
    if (denoIsAtLeast("2.9.0") || isGranted({ name: "run" })) {
      return Deno.kill(Deno.pid, "SIGSTOP");
    }
    // Here stopping oneself would prompt, so the terminal has to do it.
    this.#stopListening.get("SIGTSTP")!();
    printToStderr("Press Ctrl-Z again to suspend.\n");
    this.#comeBack = setTimeout(() => this.#guard(() => this.#enter()), 3000);
  }

  async #readKeys(): Promise<void> {
    const bytes = new Uint8Array(256);
    const decoder = new TextDecoder();
    for (let count; this.#open && (count = await Deno.stdin.read(bytes));) {
      for (
        const key of decoder.decode(bytes.subarray(0, count)).match(SEQUENCE)!
      ) {
        if (key === CTRL_C) this.close(INTERRUPTED);
        else if (key === CTRL_L) this.#buffer.forget();
        else this.#guard(() => this.#scene.onKey(keyName(key).toLowerCase()));
      }
      this.redraw();
    }
  }
}
