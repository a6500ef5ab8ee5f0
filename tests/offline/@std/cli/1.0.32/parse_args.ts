// Stand-in: `--name`, `--name=value`, words and `--`. It throws on any other
// spelling, so that nothing can come to rely on what is not modelled.
interface ParseOptions {
  string?: readonly string[];
  boolean?: readonly string[];
  collect?: readonly string[];
}

export function parseArgs(
  args: readonly string[],
  { string = [], boolean = [], collect = [] }: ParseOptions = {},
): { _: (string | number)[]; [flag: string]: unknown } {
  const flags: Record<string, unknown> = {};
  for (const name of boolean) flags[name] = false;
  for (const name of collect) flags[name] = [];
  const words: (string | number)[] = [];
  const end = args.includes("--") ? args.indexOf("--") : args.length;

  for (const arg of args.slice(0, end)) {
    const [, name, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (!arg.startsWith("-")) {
      const numeric = arg.trim() !== "" && Number.isFinite(Number(arg));
      words.push(numeric && !string.includes("_") ? Number(arg) : arg);
    } else if (boolean.includes(name) && value === undefined) {
      flags[name] = true;
    } else if (string.includes(name) && value !== undefined) {
      flags[name] = collect.includes(name)
        ? [...flags[name] as string[], value]
        : value;
    } else throw new Error(`The parseArgs stand-in does not model ${arg}`);
  }
  return { ...flags, _: [...words, ...args.slice(end + 1)] };
}
