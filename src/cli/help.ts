import manifest from "../../deno.json" with { type: "json" };
import { BUILT_IN } from "../../renderers/built_in.ts";
import type { Command } from "./command.ts";
import { loadAllCommands } from "./commands/mod.ts";

function section(title: string, rows: [string, string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  const lines = rows.map(([term, text]) =>
    `  ${term.padEnd(width)}  ${text}`.trimEnd()
  );
  return [`${title}:`, ...lines].join("\n");
}

function usageSection(commands: Iterable<Command>): string {
  return section(
    "Usage",
    Array.from(
      commands,
      ({ usage, summary }) => [`tickedoff ${usage}`, summary],
    ),
  );
}

function flagSection({ flags }: Command): string {
  return section(
    "Flags",
    Object.entries(flags).map(([name, { short, value, help }]) => [
      `${short ? `-${short}, ` : "    "}--${name}${value ? ` ${value}` : ""}`,
      help,
    ]),
  );
}

function exampleSection({ examples }: Command): string {
  return section("Examples", examples.map((example) => [example, ""]));
}

export function commandHelp(command: Command): string {
  return `${
    [usageSection([command]), flagSection(command), exampleSection(command)]
      .join("\n\n")
  }\n`;
}

export async function programHelp(): Promise<string> {
  const commands = await loadAllCommands();
  const draw = commands.get("")!;
  return [
    usageSection(commands.values()),
    flagSection(draw),
    section(
      "Renderers",
      [...BUILT_IN].map(([name, { summary }]) => [name, summary]),
    ),
    exampleSection(draw),
    'Each command has its own help: "tickedoff help timer".\n',
  ].join("\n\n");
}

export function version(): string {
  return `tickedoff ${manifest.version}\n`;
}
