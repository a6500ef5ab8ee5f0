// Applies rules to terms. Each rule replaces the terms that it matches with one,
// so later rules can speak of "the clock" or "the date".
//
// A pattern is a regular expression over the names in kinds.ts. `{a}` hands a
// term to the rule, `_` is a space, and `~` is a space or none.
//
// Which rules match depends only on the kinds of the terms, so that is worked
// out once for each sequence of kinds. That is why no form needs a shortcut.
import { memoize } from "../memoize.ts";
import type { Draft } from "./draft.ts";
import { GROUPS, type Kind, KINDS, type Term } from "./kinds.ts";

export interface Rule {
  /** What people write, with an example. */
  readonly name: string;
  readonly pattern: string;
  readonly becomes: Kind;
  /** The rule rests while a term of this kind is there. */
  readonly unless?: Kind;
  /**
   * Notes in the draft what the terms say, or returns false to leave them. An
   * optional part that is absent, or that another rule made, is undefined.
   */
  read?(terms: Term[], draft: Draft, all: () => Term[]): boolean | void;
}

const LETTERS = new Map<string, string>(
  KINDS.map((kind, i) => [kind, String.fromCharCode(0xa1 + i)]),
);

function compile(pattern: string): RegExp {
  const source = pattern.replace(/\w+|[~{}]|\((?!\?)|\s+/g, (piece) => {
    const kinds = GROUPS[piece] ?? (LETTERS.has(piece) ? [piece] : undefined);
    if (kinds) return `[${kinds.map((kind) => LETTERS.get(kind)).join("")}]`;
    const space = LETTERS.get("space")!;
    const syntax =
      { "_": space, "~": `${space}?`, "{": "(", "}": ")", "(": "(?:" }[piece];
    if (syntax || !piece.trim()) return syntax ?? "";
    throw new SyntaxError(`No kind is called ${piece}`);
  });
  return new RegExp(source, "dg");
}

/** Kinds of which a pattern needs one each. Only what can match is worth compiling. */
const needsOf = memoize((pattern): string[][] => {
  let plain = pattern;
  for (let before = ""; plain !== before;) {
    plain = (before = plain).replace(/\([^()]*\)[?*+]?/g, " ");
  }
  if (plain.replace(/\{[^}]*\}/g, "").includes("|")) return [];
  return (plain.match(/(?:\{[\w |]+\}|\b[a-z]\w*\b)(?![?*]|[\w |]*\})/g) ?? [])
    .map((names) =>
      names.match(/\w+/g)!.flatMap((name) => GROUPS[name] ?? [name]).map((
        kind,
      ) => LETTERS.get(kind) ?? "")
    );
});

/** A term, or those that a rule has replaced, by their places in the text. */
interface Slot {
  readonly first: number;
  readonly end: number;
  readonly made?: boolean;
}

/** The next rule that matches, and what follows if it takes the terms or not. */
interface Step {
  readonly rule?: Rule;
  readonly captured: number[];
  /** The terms at those places, in the text that is being read. */
  readonly given: Term[];
  readonly span: Slot;
  next(isTaken: boolean): Step;
  taken?: Step;
  left?: Step;
  /** At the last step, the terms that no rule took. */
  readonly leftOver: number[];
}

/** A tree of the sequences of kinds that have been seen, by their codes. */
interface Branch {
  readonly next: Branch[];
  step?: Step;
}

const MOST_BRANCHES = 10_000;
const NONE: Term[] = [];

function newBranch(): Branch {
  return { next: [], step: undefined };
}

function stepOf(
  rule: Rule | undefined,
  span: Slot,
  captured: number[],
  leftOver: number[],
  next: Step["next"],
): Step {
  const given = captured.map(() => undefined!);
  return {
    rule,
    span,
    captured,
    given,
    leftOver,
    next,
    taken: undefined,
    left: undefined,
  };
}

/** Gives a function that applies the rules and returns the terms left over. */
export function grammarOf(
  rules: readonly Rule[],
  harmless: string,
): (terms: Term[], draft: Draft) => Term[] {
  const patternOf = memoize(compile);

  function plan(
    shape: string,
    slots: Slot[],
    index: number,
    from: number,
  ): Step {
    for (; index < rules.length; index++, from = 0) {
      const rule = rules[index];
      if (rule.unless && shape.includes(LETTERS.get(rule.unless)!)) continue;
      if (
        !needsOf(rule.pattern).every((letters) =>
          letters.some((letter) => shape.includes(letter))
        )
      ) continue;
      const pattern = patternOf(rule.pattern);
      pattern.lastIndex = from;
      const match = pattern.exec(shape);
      if (!match) continue;
      const [[start, end], ...groups] = match.indices as [number, number][];
      const span = {
        first: slots[start].first,
        end: slots[end - 1].end,
        made: true,
      };
      const captured = groups.map((group) =>
        !group || group[0] === group[1] || slots[group[0]].made
          ? -1
          : slots[group[0]].first
      );
      const reduced = shape.slice(0, start) + LETTERS.get(rule.becomes) +
        shape.slice(end);
      return stepOf(
        rule,
        span,
        captured,
        [],
        (isTaken) =>
          isTaken
            ? plan(reduced, slots.toSpliced(start, end - start, span), index, 0)
            : plan(shape, slots, index, start + 1),
      );
    }
    const marked = shape.replace(
      patternOf(harmless),
      (run) => " ".repeat(run.length),
    );
    const leftOver = slots.flatMap(({ first }, i) =>
      marked[i] === " " ? [] : first
    );
    const last: Step = stepOf(undefined, slots[0], [], leftOver, () => last);
    return last;
  }

  let root = newBranch();
  let branches = 0;

  function firstStep(terms: Term[]): Step {
    // A server is asked about whatever its visitors like.
    if (branches > MOST_BRANCHES) [root, branches] = [newBranch(), 0];
    let branch = root;
    for (let i = 0; i < terms.length; i++) {
      branch = branch.next[terms[i].sense.code] ??= (branches++, newBranch());
    }
    return branch.step ??= plan(
      terms.map(({ sense }) => LETTERS.get(sense.kind)).join(""),
      terms.map((_, first) => ({ first, end: first + 1 })),
      0,
      0,
    );
  }

  return (terms, draft) => {
    let step = firstStep(terms);
    const all = () => terms.slice(step.span.first, step.span.end);
    while (step.rule) {
      const { rule, captured, given } = step;
      for (let i = 0; i < captured.length; i++) {
        if (captured[i] >= 0) given[i] = terms[captured[i]];
      }
      step = rule.read?.(given, draft, all) === false
        ? step.left ??= step.next(false)
        : step.taken ??= step.next(true);
    }
    return step.leftOver.length === 0
      ? NONE
      : step.leftOver.map((at) => terms[at]);
  };
}
