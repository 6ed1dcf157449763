/** Checks that a widget lies in empty space, and not over something that its page shows. */
import { boxAround, type Box } from '../../pdf/boxes.js';
import type { FieldNode } from '../../pdf/field-tree.js';
import { get, numbersIn, type Value } from '../../pdf/values.js';
import type { PrintedShape, SignedFile } from '../file/signed-file.js';
import { lookOf } from './field-look.js';
import type { Annotation, Parts } from './parts.js';

/** In points. A field often touches its label, or the next field. */
const MAX_OVERLAP = 2;
/** In points. A shorter line or rectangle may be a stroke of a digit. */
const MIN_RULE_LENGTH = 12;
/** Underscores or dots to write on. The same run of text may hold a label, but not a number. */
const WRITING_LINE = /_{3}|(\. ?){4}|…{2}/;

export class FreeSpace {
  readonly #printed = new Map<number, Promise<Box[]>>();

  /** `parts` is the signed revision, and `file` gives the current pages. If those differ, that is reported elsewhere. */
  constructor(
    readonly parts: Parts,
    readonly file: SignedFile,
  ) {}

  async isUnder(widget: FieldNode): Promise<boolean> {
    const box = this.#boxOf(widget.dictionary);
    for (const [index, annotations] of [...this.parts.pages.values()].entries()) {
      if (!annotations.some(({ id }) => id === widget.id)) continue;
      if ((await this.#printedOn(index)).some((each) => overlap(box, each))) return false;
      for (const other of annotations)
        if (other.id !== widget.id && overlap(box, this.#boxOf(other.value)) && (await this.#shows(other)))
          return false;
      await this.file.pause();
    }
    return true;
  }

  async #shows({ id, value }: Annotation): Promise<boolean> {
    const { fields, form, revision } = this.parts;
    const field = fields.get(id);
    if (field) return (await lookOf(form, field)) !== 'blank';
    return get(revision, value, 'Subtype') !== 'Link' || Boolean(get(revision, value, 'AP'));
  }

  #printedOn(pageIndex: number): Promise<Box[]> {
    const boxes =
      this.#printed.get(pageIndex) ??
      this.file
        .contentOf(pageIndex)
        .then(({ runs, shapes }) => [
          ...runs.filter(({ text }) => !isWritingLine(text)).map(({ bounds }) => bounds),
          ...shapes.filter((shape) => !isRuleOrTint(shape)).map(({ bounds }) => bounds),
        ]);
    this.#printed.set(pageIndex, boxes);
    return boxes;
  }

  #boxOf(annotation: Value): Box {
    const { revision } = this.parts;
    const [x1 = NaN, y1 = NaN, x2 = NaN, y2 = NaN] = numbersIn(revision, get(revision, annotation, 'Rect'));
    return boxAround([x1, x2], [y1, y2]);
  }
}

const isWritingLine = (text: string) => WRITING_LINE.test(text) && !/\p{N}/u.test(text);

/** Any other shape may show an amount, as a scan does, or text that was turned into outlines. */
function isRuleOrTint({ kind, color, bounds: [left, bottom, right, top] }: PrintedShape): boolean {
  const isPlain = (kind === 'line' || kind === 'fill') && color !== undefined;
  return isPlain && Math.max(right - left, top - bottom) >= MIN_RULE_LENGTH;
}

/** Whether they overlap by more than `MAX_OVERLAP`. A box that cannot be read overlaps every other. */
function overlap([left, bottom, right, top]: Box, other: Box): boolean {
  const gaps = [other[0] - right, left - other[2], other[1] - top, bottom - other[3]];
  return !gaps.some((gap) => gap >= -MAX_OVERLAP);
}
