import { TimeError } from "../time/error.ts";
import { quote } from "../time/quote.ts";
import { closestMatches, didYouMean } from "../time/suggest.ts";
import { parseArguments } from "./arguments.ts";
import { SHARED_FLAGS } from "./command.ts";
import { COMMANDS, DRAW } from "./command_table.ts";
import { causeOf, DONE, INCOMPLETE, USAGE, UsageError } from "./exit.ts";
import { isClosedPipe, print, printToStderr, warn } from "./io/output.ts";

async function dispatch(args: readonly string[]): Promise<number> {
  const { words, flags, given } = parseArguments(args);
  const isHelp = words[0] === "help";
  const named = COMMANDS.get(words[isHelp ? 1 : 0]);
  if (isHelp && words.length > 1 && !named) {
    throw new UsageError(
      `There is no command ${quote(words[1])}${
        didYouMean(closestMatches(words[1], COMMANDS.keys()))
      }`,
    );
  }
  if (isHelp || flags.help || flags.version || words[0] === "version") {
    const { help, version } = await import("./help.ts");
    print(isHelp || flags.help ? help(named) : version());
    return DONE;
  }
  const command = named ?? DRAW;
  const stray = given.find((name) =>
    !SHARED_FLAGS.includes(name) && !command.flags.includes(name)
  );
  if (stray) {
    throw new UsageError(
      `--${stray} does not apply to "tickedoff ${command.usage}"`,
    );
  }
  const rest = named ? words.slice(1) : words;
  if (command.takes === "words" && rest.length === 0) {
    throw new UsageError(
      `Usage: tickedoff ${command.usage}, as in "${command.examples[0]}"`,
    );
  }
  if (command.takes === "nothing" && rest.length > 0) {
    throw new UsageError(
      `${words[0]} takes no time, but got ${quote(rest[0])}`,
    );
  }
  const { run } = await command.load();
  try {
    return await run(rest, flags);
  } catch (error) {
    if (named || !(error instanceof TimeError)) throw error;
    throw (await import("./suggest.ts")).withAdvice(error, words);
  }
}

/** Runs the program and gives its exit code. Never throws. */
export async function main(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (isClosedPipe(error)) return DONE;
    const cause = causeOf(error);
    warn(cause);
    if (Deno.stderr.isTerminal() && !/--help|type: /.test(cause)) {
      printToStderr(
        `See "tickedoff ${
          COMMANDS.has(args[0]) ? `${args[0]} ` : ""
        }--help".\n`,
      );
    }
    return error instanceof TimeError ? INCOMPLETE : USAGE;
  }
}
