export interface Flag {
  readonly short?: string;
  /** The name of its value in the help. A flag without one is a switch. */
  readonly value?: string;
  /** Whether it may be given several times. */
  readonly repeats?: true;
  readonly help: string;
  /** The values that shell completion offers. */
  readonly choices?: readonly string[];
}

/** Flags by their long names, in the order of the help. */
export type Flags = Readonly<Record<string, Flag>>;

/** The parsed values of some flags. */
export type FlagValues<T extends Flags> = {
  readonly [Name in keyof T]: T[Name] extends { repeats: true } ? string[]
    : T[Name] extends { value: string } ? string | undefined
    : boolean;
};

export interface Command<T extends Flags = Flags> {
  readonly usage: string;
  readonly summary: string;
  /** Whether it must, or must not, be followed by words. */
  readonly takes?: "words" | "nothing";
  /** The words that shell completion offers. */
  readonly choices?: readonly string[];
  readonly flags: T;
  readonly examples: readonly string[];
  /** Runs the command and returns its exit code. */
  run(words: string[], flags: FlagValues<T>): number | Promise<number>;
}

/** Checks that `run` fits the flags, and then forgets their exact type. */
export function defineCommand<T extends Flags>(command: Command<T>): Command {
  return command as Command;
}
