// Lines in order mostly differ from the last only in their time of day. Their
// date and zone need no second look, and their picture has been drawn before.
import type { Template } from "../time/parse/template.ts";
import { Stencil } from "../time/stencil.ts";
import { DAY, modulo, SECOND } from "../time/time.ts";
import type { OffsetLookup } from "../time/zone/offsets.ts";
import { lineAfter } from "./io/input.ts";
import type { Picture, PictureWriter } from "./io/output.ts";

const DAY_SECONDS = DAY / SECOND;
const LONGEST_LINE = 128;
/** So many lines of one day in a row make a stencil worth cutting. */
const STREAK = 3;

export class SameDay {
  /** How many lines `draw` has drawn. */
  drawn = 0;
  readonly #stencil = new Stencil(LONGEST_LINE);
  readonly #pictures: readonly (Picture | undefined)[];
  readonly #target?: OffsetLookup;
  #template?: Template;
  #midnight = NaN;
  #lines = 0;
  #shift = 0;

  /** The pictures are of each minute or second of the day, as far as they are drawn yet. */
  constructor(
    pictures: readonly (Picture | undefined)[],
    target?: OffsetLookup,
  ) {
    this.#pictures = pictures;
    this.#target = target;
  }

  forget(): void {
    this.#template = undefined;
  }

  /** Notes the line that a template has just read, and says whether more of its day are likely. */
  note(template: Template, block: Uint8Array, start: number): boolean {
    if (
      template !== this.#template ||
      !Object.is(template.midnight, this.#midnight)
    ) {
      this.#template = template;
      this.#midnight = template.midnight;
      this.#lines = 0;
    }
    if (++this.#lines === STREAK) this.#keep(template, block, start);
    return this.#lines >= STREAK;
  }

  #keep(template: Template, block: Uint8Array, start: number): void {
    const target = this.#target;
    const dayStart = template.epoch - template.time;
    this.#stencil.clear();
    if (!template.hasEvenDay()) return;
    if (target && target(dayStart) !== target(dayStart + DAY)) return;
    const shift = target ? modulo(dayStart + target(dayStart), DAY) : 0;
    this.#shift = shift / SECOND | 0;
    template.cutDay(this.#stencil, block, start);
  }

  /** Draws such lines from a place on, and says where it stopped. */
  draw(
    block: Uint8Array,
    view: DataView,
    start: number,
    writer: PictureWriter,
  ): number {
    const stencil = this.#stencil;
    const template = this.#template!;
    const pictures = this.#pictures;
    const isByMinute = pictures.length < DAY_SECONDS;
    const shift = this.#shift;
    let count = 0;
    for (; stencil.fits(view, start); count++) {
      const second = template.secondAt(block, start);
      if (second < 0) break;
      let shown = second + shift;
      if (shown >= DAY_SECONDS) shown -= DAY_SECONDS;
      const picture = pictures[isByMinute ? shown / 60 | 0 : shown];
      if (!picture) break;
      writer.write(picture);
      start = lineAfter(block, start + template.length);
    }
    this.drawn = count;
    return start;
  }
}
