import { isDigit, LINE_FEED, RETURN, viewOf } from "../bytes.ts";
import type { ParseResult } from "./result.ts";
import { Template, type Wanted } from "./template.ts";

const MOST_TEMPLATES = 2000;

/** The templates of a run. */
export class Templates {
  readonly #bySkeleton = new Map<number, Template[]>();
  readonly #refused = new Set<number>();
  readonly #wanted: Wanted;
  #count = 0;
  #last?: Template;
  #skeleton = 0;

  constructor(wanted: Wanted) {
    this.#wanted = wanted;
  }

  /** The template that the line at a place fits, if there is one. */
  find(bytes: Uint8Array, view: DataView, start: number): Template | undefined {
    if (this.#last?.fits(bytes, view, start)) return this.#last;
    let hash = 0;
    for (
      let at = start;
      bytes[at] !== LINE_FEED && bytes[at] !== RETURN;
      at++
    ) {
      hash = Math.imul(hash, 31) + (isDigit(bytes[at]) ? 48 : bytes[at]) &
        0x3fffffff;
    }
    const candidates = this.#bySkeleton.get(this.#skeleton = hash);
    for (let i = 0; candidates && i < candidates.length; i++) {
      if (candidates[i].fits(bytes, view, start)) {
        return this.#last = candidates[i];
      }
    }
    return undefined;
  }

  /** Learns from a line that the reader has had to read. */
  learn(
    bytes: Uint8Array,
    start: number,
    text: string,
    parsed: ParseResult,
  ): void {
    const view = viewOf(bytes);
    let template = this.find(bytes, view, start);
    if (!template) {
      const siblings = this.#bySkeleton.get(this.#skeleton) ?? [];
      if (
        this.#count >= MOST_TEMPLATES || siblings.length >= 64 ||
        this.#refused.has(this.#skeleton)
      ) return;
      this.#count++;
      template = Template.of(text, parsed, this.#wanted);
      if (!template?.fits(bytes, view, start)) {
        return void this.#refused.add(this.#skeleton);
      }
      this.#bySkeleton.set(this.#skeleton, [...siblings, template]);
    }
    if (template.learn(bytes, start, parsed)) return;
    this.#last = undefined;
    for (const [skeleton, all] of this.#bySkeleton) {
      if (all.includes(template) && this.#bySkeleton.delete(skeleton)) {
        this.#refused.add(skeleton);
      }
    }
  }
}
