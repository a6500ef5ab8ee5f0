// Completion scripts, made from the command table.
import { BUILT_IN } from "../../../renderers/built_in.ts";
import { COLOURS } from "../../draw/ink.ts";
import { quote } from "../../time/quote.ts";
import {
  type Command,
  COMMANDS,
  DRAW,
  SHARED_FLAGS,
} from "../command_table.ts";
import { DONE, UsageError } from "../exit.ts";
import { type FlagName, FLAGS } from "../flags.ts";
import { print } from "../io/output.ts";

const CHOICES: Partial<Record<FlagName, readonly string[]>> = {
  renderer: [...BUILT_IN.keys()],
  color: ["auto", "always", "never"],
  meridiem: ["am", "pm"],
  "round-mode": ["nearest", "down", "up"],
  accent: COLOURS,
};

interface Flag {
  readonly name: FlagName;
  readonly short?: string;
  readonly help: string;
  /** Unset if it takes no value; empty if any. */
  readonly values?: string;
}

/** The last, without a name, is for drawing. Unset `words` stand for files. */
const CASES: { name: string; flags: Flag[]; words?: string }[] = [
  ...COMMANDS,
  ...[["help", { ...DRAW, flags: [] }], ["", DRAW]] as [string, Command][],
].map(([name, command]) => ({
  name,
  flags: [...command.flags, ...SHARED_FLAGS].map((name) => {
    const flag: { short?: string; value?: string; help: string } = FLAGS[name];
    const values = flag.value &&
      (command.choices?.[name] ?? CHOICES[name] ?? []).join(" ");
    return {
      name,
      short: flag.short,
      help: command.hints?.[name] ?? flag.help,
      values,
    };
  }),
  words: command.usage.includes("FILE")
    ? undefined
    : (name === "help" ? [...COMMANDS.keys()] : command.choices?.words ?? [])
      .join(" "),
}));
const NAMES = [...COMMANDS.keys(), "help", "version"].join(" ");

const spellings = (
  { name, short }: Flag,
) => [`--${name}`, ...short ? [`-${short}`] : []];

/** Shell that sets `offer` from `command`, `before` and `word`; to `/` for files. */
const CHOOSE = `  case $command in
${
  CASES.map(({ name, flags, words }) =>
    `    ${name || "*"})
      case $before in
${
      flags.filter(({ values }) => values !== undefined).map((flag) =>
        `        ${spellings(flag).join("|")}) offer='${flag.values}' ;;`
      ).join("\n")
    }
        *) case $word in
          -*) offer='${flags.map(({ name }) => `--${name}`).join(" ")}' ;;
          *) ${
      name ? `offer='${words ?? "/"}'` : `[ -n "$command" ] || offer='${NAMES}'`
    } ;;
        esac ;;
      esac ;;`
  ).join("\n")
}
  esac`;

const SCRIPTS: Record<string, () => string> = {
  bash: () =>
    `_tickedoff() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]} command= offer=
  ((COMP_CWORD > 1)) && command=\${COMP_WORDS[1]}
  [ "$word" = = ] && word=
  [ "$before" = = ] && before=\${COMP_WORDS[COMP_CWORD-2]}
${CHOOSE}
  if [ "$offer" = / ]; then
    compopt -o default 2>/dev/null
    COMPREPLY=()
  else
    COMPREPLY=($(compgen -W "$offer" -- "$word"))
  fi
}
complete -F _tickedoff tickedoff`,
  zsh: () =>
    `#compdef tickedoff
_tickedoff() {
  local word=$PREFIX before=\${words[CURRENT-1]} command= offer=
  ((CURRENT > 2)) && command=\${words[2]}
  [[ $word == --*=* ]] && before=\${word%%=*} && compset -P 1 '*='
${CHOOSE}
  if [[ $offer == / ]]; then _files; else compadd -- \${=offer}; fi
}
if [[ $funcstack[1] == _tickedoff ]]; then _tickedoff; else compdef _tickedoff tickedoff; fi`,
  fish() {
    const quoted = (text: string) => `'${text.replace(/['\\]/g, "\\$&")}'`;
    return [
      "complete -c tickedoff -f",
      "complete -c tickedoff -n __fish_use_subcommand -a 'help version'",
      ...[...COMMANDS].map(([name, { summary }]) =>
        `complete -c tickedoff -n __fish_use_subcommand -a ${name} -d ${
          quoted(summary)
        }`
      ),
      ...CASES.flatMap(({ name, flags, words }) => {
        const start = `complete -c tickedoff -n '${
          name
            ? `__fish_seen_subcommand_from ${name}`
            : `not __fish_seen_subcommand_from ${NAMES}`
        }'`;
        return [
          ...words === "" ? [] : [`${start} ${words ? `-a '${words}'` : "-F"}`],
          ...flags.map(({ name, short, help, values }) =>
            `${start} -l ${name}${short ? ` -s ${short}` : ""}${
              values === undefined ? "" : ` -x -a '${values}'`
            } -d ${quoted(help)}`
          ),
        ];
      }),
    ].join("\n");
  },
};

export function run(words: string[]): number {
  const shell = words.join(" ");
  if (!Object.hasOwn(SCRIPTS, shell)) {
    throw new UsageError(
      `The shells are ${Object.keys(SCRIPTS).join(", ")}, not ${quote(shell)}`,
    );
  }
  print(`${SCRIPTS[shell]()}\n`);
  return DONE;
}
