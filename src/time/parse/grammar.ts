// Applies rules to terms. Each rule replaces the terms that it matches with one
// new term, so that later rules can refer to "the clock" or "the date". A
// pattern is a regular expression over the names in kinds.ts: `{a}` passes a
// term to the rule, `_` is a space, and `~` is an optional space. The matches
// depend only on the kinds of the terms, so they are cached for each sequence
// of kinds.
import { memoize } from "../memoize.ts";
import type { Draft } from "./draft.ts";
import { GROUPS, type Kind, KINDS, type Term } from "./kinds.ts";

export interface Rule {
  readonly pattern: string;
  readonly becomes: Kind;
  /** The rule is skipped while the text has a term of this kind. */
  readonly unless?: Kind;
  /**
   * Records the meaning of the terms in the draft, or returns false to decline
   * them. A term is undefined if it is optional and absent, or if an earlier
   * rule produced it.
   */
  apply?(terms: Term[], draft: Draft, all: () => Term[]): boolean | void;
}

/** Each kind is written as one character, so that a regular expression can match a list of kinds. */
function letterOf(kind: string): string {
  const index = KINDS.indexOf(kind as Kind);
  return index < 0 ? "" : String.fromCharCode(0xa1 + index);
}

function compile(pattern: string): RegExp {
  const source = pattern.replace(/\w+|[~{}]|\((?!\?)|\s+/g, (piece) => {
    const kinds = GROUPS[piece] ?? (letterOf(piece) ? [piece] : undefined);
    if (kinds) return `[${kinds.map((kind) => letterOf(kind)).join("")}]`;
    const space = letterOf("space");
    const syntax =
      { "_": space, "~": `${space}?`, "{": "(", "}": ")", "(": "(?:" }[piece];
    if (syntax || !piece.trim()) return syntax ?? "";
    throw new SyntaxError(`No kind is called ${piece}`);
  });
  return new RegExp(source, "dg");
}

/**
 * Returns lists of kinds. A pattern can match only a text that has one kind
 * from each list, so most patterns need never be compiled.
 */
const requiredKinds = /* @__PURE__ */ memoize((pattern): string[][] => {
  let plain = pattern;
  for (let before = ""; plain !== before;) {
    plain = (before = plain).replace(/\([^()]*\)[?*+]?/g, " ");
  }
  if (plain.replace(/\{[^}]*\}/g, "").includes("|")) return [];
  return (plain.match(/(?:\{[\w |]+\}|\b[a-z]\w*\b)(?![?*]|[\w |]*\})/g) ?? [])
    .map((names) =>
      names.match(/\w+/g)!.flatMap((name) => GROUPS[name] ?? [name]).map((
        kind,
      ) => letterOf(kind))
    );
});

/** The positions of the original terms that a term covers. */
interface TermRange {
  readonly first: number;
  readonly end: number;
  readonly made?: boolean;
}

/**
 * The next rule that matches. It links to the following match for both
 * outcomes: the rule accepts the terms, or declines them.
 */
interface RuleMatch {
  readonly rule?: Rule;
  readonly captured: number[];
  /** The terms that the rule receives. They are refilled for each text. */
  readonly given: Term[];
  readonly span: TermRange;
  next(isTaken: boolean): RuleMatch;
  taken?: RuleMatch;
  left?: RuleMatch;
  /** After the last rule, the positions of the terms that no rule matched. */
  readonly unmatched: number[];
}

/**
 * A trie of the sequences of kinds that have been seen, which caches their
 * matches.
 */
interface TrieNode {
  readonly next: TrieNode[];
  step?: RuleMatch;
}

const MAX_BRANCHES = 10_000;
const NONE: Term[] = [];

function newNode(): TrieNode {
  return { next: [], step: undefined };
}

function ruleMatch(
  rule: Rule | undefined,
  span: TermRange,
  captured: number[],
  unmatched: number[],
  next: RuleMatch["next"],
): RuleMatch {
  const given = captured.map(() => undefined!);
  return {
    rule,
    span,
    captured,
    given,
    unmatched,
    next,
    taken: undefined,
    left: undefined,
  };
}

/**
 * Returns a function that applies the rules and returns the unmatched terms.
 */
export function createGrammar(
  rules: readonly Rule[],
  ignorable: string,
): (terms: Term[], draft: Draft) => Term[] {
  const patternOf = memoize(compile);

  function findMatch(
    kindString: string,
    slots: TermRange[],
    index: number,
    from: number,
  ): RuleMatch {
    for (; index < rules.length; index++, from = 0) {
      const rule = rules[index];
      if (rule.unless && kindString.includes(letterOf(rule.unless))) {
        continue;
      }
      if (
        !requiredKinds(rule.pattern).every((letters) =>
          letters.some((letter) => kindString.includes(letter))
        )
      ) continue;
      const pattern = patternOf(rule.pattern);
      pattern.lastIndex = from;
      const match = pattern.exec(kindString);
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
      const reduced = kindString.slice(0, start) + letterOf(rule.becomes) +
        kindString.slice(end);
      return ruleMatch(
        rule,
        span,
        captured,
        [],
        (isTaken) =>
          isTaken
            ? findMatch(
              reduced,
              slots.toSpliced(start, end - start, span),
              index,
              0,
            )
            : findMatch(kindString, slots, index, start + 1),
      );
    }
    const marked = kindString.replace(
      patternOf(ignorable),
      (run) => " ".repeat(run.length),
    );
    const unmatched = slots.flatMap(({ first }, i) =>
      marked[i] === " " ? [] : first
    );
    const last: RuleMatch = ruleMatch(
      undefined,
      slots[0],
      [],
      unmatched,
      () => last,
    );
    return last;
  }

  let root = newNode();
  let branches = 0;

  function firstMatch(terms: Term[]): RuleMatch {
    // A server receives arbitrary input, so the cache must have a limit.
    if (branches > MAX_BRANCHES) [root, branches] = [newNode(), 0];
    let branch = root;
    for (let i = 0; i < terms.length; i++) {
      branch = branch.next[terms[i].sense.code] ??= (branches++, newNode());
    }
    return branch.step ??= findMatch(
      terms.map(({ sense }) => letterOf(sense.kind)).join(""),
      terms.map((_, first) => ({ first, end: first + 1 })),
      0,
      0,
    );
  }

  return (terms, draft) => {
    let step = firstMatch(terms);
    const all = () => terms.slice(step.span.first, step.span.end);
    while (step.rule) {
      const { rule, captured, given } = step;
      for (let i = 0; i < captured.length; i++) {
        if (captured[i] >= 0) given[i] = terms[captured[i]];
      }
      step = rule.apply?.(given, draft, all) === false
        ? step.left ??= step.next(false)
        : step.taken ??= step.next(true);
    }
    return step.unmatched.length === 0
      ? NONE
      : step.unmatched.map((at) => terms[at]);
  };
}
