/** Decides which glyphs can be seen, from what is drawn under and over them. An uncertain glyph counts as visible. */
import { toPagePoint, type Point } from '../../../base/geometry.js';
import { boundsOf, holdsBox, holdsPoint, meets, type Box } from '../../base/boxes.js';
import { count } from '../../base/lists.js';
import type { DrawnPage, DrawnShape, Glyph, GlyphRun } from './glyph.js';

const WHITE = 0xffffff;
/** Text that is painted more faintly than this leaves no trace. */
export const FAINTEST = 0.02;
/** Colours whose channels all differ by less than this look the same. */
const SAME_COLOR = 6;
/** A glyph is judged at these points. Each is a fraction of its width, and a height in font sizes. */
const PROBES = [0.25, 0.75].flatMap((along) => [0.08, 0.33, 0.6].map((rise) => ({ along, rise })));
/** In font sizes. */
const DIGIT_HEIGHT = 0.7;
/** The most comparisons with a shape on one page. After that, what is drawn under or over a glyph is ignored. */
const MAX_COMPARISONS = 30_000_000;
/** Text may be printed on one of these, as a white number is on a black disc. */
const SYMBOL = /[\p{So}\p{Co}•\ufffd]/u;

function looksSame(a: number | undefined, b: number | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  const differs = (shift: number) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255)) >= SAME_COLOR;
  return !(differs(0) || differs(8) || differs(16));
}

export function pointOn({ left, right, run }: Glyph, along = 0.5, rise = 0.33): Point {
  return toPagePoint(left + along * (right - left), run.baseline - rise * run.size, run.angle);
}

/** The box that digits would fill between two positions on a run's baseline. It holds their probes. */
export function coreOf({ baseline, size, angle }: GlyphRun, left: number, right: number): Box {
  const top = baseline - DIGIT_HEIGHT * size;
  const upright = { left, right, top, bottom: baseline };
  return angle === 0 ? upright : turned(upright, angle);
}

function turned({ left, right, top, bottom }: Box, angle: number): Box {
  const corners = [left, right].flatMap((along) => [top, bottom].map((y) => toPagePoint(along, y, angle)));
  return boundsOf(corners);
}

export class Visibility {
  readonly #page: DrawnPage;
  /** The indexes of the shapes that hide what is below them, from the last drawn. */
  readonly #covers: number[] = [];
  readonly #backgrounds = new Set<number | undefined>([WHITE]);
  readonly #mayBlendIn = new Map<number | undefined, boolean>();
  #backdrops: Glyph[] | undefined;
  #comparisons = 0;

  constructor(page: DrawnPage) {
    this.#page = page;
    page.shapes.forEach(({ cover, color }, index) => {
      if (!cover) return;
      this.#covers.push(index);
      this.#backgrounds.add(color);
    });
    this.#covers.reverse();
  }

  /** Returns a test for the glyphs of a run, or `undefined` if all of them are plainly seen. */
  testFor(run: GlyphRun): ((glyph: Glyph) => boolean) | undefined {
    if (run.alpha < FAINTEST) return () => false;
    const core = coreOf(run, run.left, run.right);
    const over = this.#coversOver(run, core);
    const behind = this.#hasBackgroundColor(run) ? this.shapesAt(core, run.order) : undefined;
    const top = behind?.at(-1);
    const under = top && holdsBox(top, core) && !looksSame(run.color, top.color) ? undefined : behind;
    return holdsBox(run.clip, core) && !over && !under ? undefined : this.#probing(run, over, under);
  }

  #probing(run: GlyphRun, over: readonly Box[] | undefined, under: readonly DrawnShape[] | undefined) {
    const { clip } = run;
    return (glyph: Glyph) => {
      if (!this.#spend(PROBES.length * ((over?.length ?? 0) + (under?.length ?? 0)))) return true;
      const inClip = PROBES.map(({ along, rise }) => pointOn(glyph, along, rise)).filter((point) =>
        holdsPoint(clip, point),
      );
      const open = inClip.filter((point) => !over?.some((box) => holdsPoint(box, point)));
      if (open.length === 0 || 2 * open.length < inClip.length) return false;
      const contrasting = count(open, (point) => !under || standsOut(run.color, point, under));
      return 2 * contrasting >= open.length || this.#isOnGlyph(glyph);
    };
  }

  /** The shapes that touch a box, among the first `end`. `undefined` once the page has taken too much work. */
  shapesAt(box: Box, end = Infinity): DrawnShape[] | undefined {
    const { shapes } = this.#page;
    if (!this.#spend(shapes.length)) return undefined;
    return shapes.filter((shape, index) => index < end && meets(shape, box));
  }

  #coversOver({ order }: GlyphRun, core: Box): Box[] | undefined {
    let found: Box[] | undefined;
    for (const index of this.#covers) {
      if (index < order || !this.#spend(1)) break;
      const cover = this.#page.shapes[index]?.cover;
      if (cover && meets(cover, core)) (found ??= []).push(cover);
    }
    return found;
  }

  #hasBackgroundColor({ color }: GlyphRun): boolean {
    let mayBlendIn = this.#mayBlendIn.get(color);
    if (mayBlendIn === undefined && this.#spend(this.#backgrounds.size)) {
      mayBlendIn = [...this.#backgrounds].some((background) => looksSame(color, background));
      this.#mayBlendIn.set(color, mayBlendIn);
    }
    return mayBlendIn ?? false;
  }

  #isOnGlyph(glyph: Glyph): boolean {
    this.#backdrops ??= this.#page.glyphs.filter(
      ({ text, run }) => run.alpha >= FAINTEST && SYMBOL.test(text),
    );
    if (!this.#spend(this.#backdrops.length)) return true;
    const middle = pointOn(glyph);
    return this.#backdrops.some(
      ({ left, right, run }) =>
        !looksSame(run.color, glyph.run.color) && holdsPoint(coreOf(run, left, right), middle),
    );
  }

  #spend(comparisons: number): boolean {
    return (this.#comparisons += comparisons) < MAX_COMPARISONS;
  }
}

/** Whether ink of this colour differs from what is already painted at a point. */
function standsOut(color: number | undefined, point: Point, shapes: readonly DrawnShape[]): boolean {
  const top = shapes.findLast((shape) =>
    looksSame(color, shape.color) ? shape.cover && holdsPoint(shape.cover, point) : holdsPoint(shape, point),
  );
  return !looksSame(color, top ? top.color : WHITE);
}
