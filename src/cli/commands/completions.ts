// Completion scripts, made from the command table.
import { BUILT_IN } from "../../../renderers/built_in.ts";
import { COLOR_NAMES } from "../../draw/color.ts";
import { quote } from "../../time/quote.ts";
import { type Command, SHARED_FLAGS } from "../command.ts";
import { DONE, UsageError } from "../exit.ts";
import { type FlagName, FLAGS } from "../flags.ts";
import { print } from "../io/output.ts";

const CHOICES: Partial<Record<FlagName, readonly string[]>> = {
  renderer: [...BUILT_IN.keys()],
  color: ["auto", "always", "never"],
  meridiem: ["am", "pm"],
  "round-mode": ["nearest", "down", "up"],
  accent: COLOR_NAMES,
};

interface Flag {
  readonly name: FlagName;
  readonly short?: string;
  readonly help: string;
  /** Unset if it takes no value; empty if any. */
  readonly values?: string;
}

/** One without a name is for drawing. Unset `words` stand for files. */
interface Case {
  readonly name: string;
  readonly summary: string;
  readonly flags: Flag[];
  readonly words?: string;
}

function caseOf(name: string, command: Command): Case {
  const flags = [...command.flags, ...SHARED_FLAGS].map((name) => {
    const flag: { short?: string; value?: string; help: string } = FLAGS[name];
    const values = flag.value &&
      (command.choices?.[name] ?? CHOICES[name] ?? []).join(" ");
    return {
      name,
      short: flag.short,
      help: command.hints?.[name] ?? flag.help,
      values,
    };
  });
  const words = command.usage.includes("FILE")
    ? undefined
    : (command.choices?.words ?? []).join(" ");
  return { name, summary: command.summary, flags, words };
}

const namesIn = (cases: Case[]) =>
  cases.map(({ name }) => name).join(" ").trim();
const spellings = (
  { name, short }: Flag,
) => [`--${name}`, ...short ? [`-${short}`] : []];

/** Shell that sets `offer` from `command`, `before` and `word`; to `/` for files. */
const choosing = (cases: Case[]) =>
  `  case $command in
${
    cases.map(({ name, flags, words }) =>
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
        name
          ? `offer='${words ?? "/"}'`
          : `[ -n "$command" ] || offer='${namesIn(cases)}'`
      } ;;
        esac ;;
      esac ;;`
    ).join("\n")
  }
  esac`;

const SCRIPTS: Record<string, (cases: Case[]) => string> = {
  bash: (cases) =>
    `_tickedoff() {
  local word=\${COMP_WORDS[COMP_CWORD]} before=\${COMP_WORDS[COMP_CWORD-1]} command= offer=
  ((COMP_CWORD > 1)) && command=\${COMP_WORDS[1]}
  [ "$word" = = ] && word=
  [ "$before" = = ] && before=\${COMP_WORDS[COMP_CWORD-2]}
${choosing(cases)}
  if [ "$offer" = / ]; then
    compopt -o default 2>/dev/null
    COMPREPLY=()
  else
    COMPREPLY=($(compgen -W "$offer" -- "$word"))
  fi
}
complete -F _tickedoff tickedoff`,
  zsh: (cases) =>
    `#compdef tickedoff
_tickedoff() {
  local word=$PREFIX before=\${words[CURRENT-1]} command= offer=
  ((CURRENT > 2)) && command=\${words[2]}
  [[ $word == --*=* ]] && before=\${word%%=*} && compset -P 1 '*='
${choosing(cases)}
  if [[ $offer == / ]]; then _files; else compadd -- \${=offer}; fi
}
if [[ $funcstack[1] == _tickedoff ]]; then _tickedoff; else compdef _tickedoff tickedoff; fi`,
  fish(cases) {
    const quoted = (text: string) => `'${text.replace(/['\\]/g, "\\$&")}'`;
    return [
      "complete -c tickedoff -f",
      ...cases.slice(0, -1).map(({ name, summary }) =>
        `complete -c tickedoff -n __fish_use_subcommand -a ${name} -d ${
          quoted(summary)
        }`
      ),
      ...cases.flatMap(({ name, flags, words }) => {
        const start = `complete -c tickedoff -n '${
          name
            ? `__fish_seen_subcommand_from ${name}`
            : `not __fish_seen_subcommand_from ${namesIn(cases)}`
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

/** The table is handed in, since this command is itself in it. */
export function completing(
  commands: ReadonlyMap<string, Command>,
  draw: Command,
): { run(words: string[]): number } {
  const cases = [
    ...[...commands].map(([name, command]) => caseOf(name, command)),
    {
      name: "help",
      summary: FLAGS.help.help,
      flags: [],
      words: [...commands.keys()].join(" "),
    },
    { name: "version", summary: FLAGS.version.help, flags: [], words: "" },
    caseOf("", draw),
  ];
  return {
    run(words) {
      const shell = words.join(" ");
      if (!Object.hasOwn(SCRIPTS, shell)) {
        throw new UsageError(
          `The shells are ${Object.keys(SCRIPTS).join(", ")}, not ${
            quote(shell)
          }`,
        );
      }
      print(`${SCRIPTS[shell](cases)}\n`);
      return DONE;
    },
  };
}
