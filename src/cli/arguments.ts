import { parseArgs } from "@jsr/std__cli/parse-args";
import { quote } from "../time/quote.ts";
import { closestMatches, didYouMean } from "../time/suggest.ts";
import { UsageError } from "./exit.ts";
import { type FlagName, FLAGS, type Flags } from "./flags.ts";

export interface Arguments {
  readonly words: string[];
  readonly flags: Flags;
  /** The flags that were given, by their long names. */
  readonly given: FlagName[];
}

const NAMES = Object.keys(FLAGS) as FlagName[];

function flagNamed(written: string): FlagName {
  const name = NAMES.find((name) =>
    written === `--${name}` ||
    ("short" in FLAGS[name] && written === `-${FLAGS[name].short}`)
  );
  if (name) return name;
  const bare = written.replace(/^-+/, "").toLowerCase();
  const similar = closestMatches(bare, NAMES, Math.max(1, bare.length / 2));
  throw new UsageError(
    `Unknown flag ${quote(written)}` +
      (didYouMean(similar.map((name) => `--${name}`)) || "; see --help"),
  );
}

export function parseArguments(args: readonly string[]): Arguments {
  // parseArgs alone takes "-1" and the value in "--tz -05:00" for flags, so
  // flags reach it as --name=value, and words after "--".
  const spelled: string[] = [];
  const words: string[] = [];
  const given: FlagName[] = [];
  for (let i = 0; i < args.length; i++) {
    if (args[i] === "--") {
      words.push(...args.slice(i + 1));
      break;
    }
    const flag = /^(--[^=]*|-[a-z][^=]*)(?:=(.*))?$/is.exec(args[i]);
    if (!flag) {
      words.push(args[i]);
      continue;
    }
    const name = flagNamed(flag[1]);
    given.push(name);
    if ("value" in FLAGS[name]) {
      const value = flag[2] ?? args[++i];
      if (!value || (flag[2] === undefined && /^--[a-z]/.test(value))) {
        throw new UsageError(`--${name} needs a value: ${FLAGS[name].value}`);
      }
      spelled.push(`--${name}=${value}`);
    } else if (flag[2] === undefined) spelled.push(`--${name}`);
    else throw new UsageError(`--${name} takes no value`);
  }

  const { _, ...flags } = parseArgs([...spelled, "--", ...words], {
    string: ["_", ...NAMES.filter((name) => "value" in FLAGS[name])],
    boolean: NAMES.filter((name) => !("value" in FLAGS[name])),
    collect: NAMES.filter((name) => "repeats" in FLAGS[name]),
  });
  return { words: _ as string[], flags: flags as unknown as Flags, given };
}
