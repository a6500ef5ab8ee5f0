import manifest from "../../deno.json" with { type: "json" };
import { BUILT_IN } from "../../renderers/built_in.ts";
import { type Command, SHARED_FLAGS } from "./command.ts";
import { COMMANDS, DRAW } from "./command_table.ts";
import { type FlagName, FLAGS } from "./flags.ts";

function section(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, text]) =>
    `  ${term.padEnd(width)}  ${text}`.trimEnd()
  );
  return [`${title}:`, ...lines].join("\n");
}

function flagRow(name: FlagName, { hints }: Command): [string, string] {
  const flag = FLAGS[name];
  const short = "short" in flag ? `-${flag.short}, ` : "    ";
  const value = "value" in flag ? ` ${flag.value}` : "";
  return [`${short}--${name}${value}`, hints?.[name] ?? flag.help];
}

/** The help for one command, or for the whole program. */
export function help(only?: Command): string {
  const command = only ?? DRAW;
  const listed = only ? [only] : [DRAW, ...COMMANDS.values()];
  const sections = [
    section(
      "Usage",
      listed.map(({ usage, summary }) => [`tickedoff ${usage}`, summary]),
    ),
    section(
      "Flags",
      [...command.flags, ...SHARED_FLAGS].map((name) => flagRow(name, command)),
    ),
    !only && section(
      "Renderers",
      [...BUILT_IN].map(([name, { summary }]) => [name, summary]),
    ),
    section("Examples", command.examples.map((example) => [example, ""])),
    !only && 'Each command has its own help: "tickedoff help timer".',
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

export function version(): string {
  return `tickedoff ${manifest.version}\n`;
}
