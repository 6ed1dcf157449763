/** Follows the operators that pdf.js passes over as it reads text: paths, colours, clipping and marked content. */
import type { Bounds, DrawnShape, Paint, TextPaint } from '../../protocol/layout.js';
import { asDict, readName } from '../core/pdf-objects.js';
import {
  seam,
  type Dict,
  type EvalState,
  type Matrix,
  type Preprocessor,
  type Stream,
} from '../core/seam.js';
import { isPlainSpace, toColor } from './colors.js';
import {
  boundsOf,
  coverage,
  filledOutlines,
  intersection,
  isThin,
  strokedOutlines,
  type Outline,
  type PathPoint,
} from './paths.js';

/** Beyond this many, as on a map, further shapes are recorded as one. */
const MAX_SHAPES = 20_000;

const INITIAL = {
  fill: 0 as number | undefined,
  stroke: 0 as number | undefined,
  isFillPlain: true,
  isStrokePlain: true,
  fillAlpha: 1,
  strokeAlpha: 1,
  /** Of the transparency groups that enclose the content. */
  groupAlpha: 1,
  /** With a blend mode or a soft mask, what is painted may not look like its colour. */
  isBlended: false,
  isMasked: false,
  lineWidth: 1,
  textMode: 0,
  clip: [-Infinity, -Infinity, Infinity, Infinity] as Bounds,
  isClipRectangular: true,
};
type Graphics = typeof INITIAL;
type Marks = Pick<Paint, 'layers' | 'isWatermark'>;

/** pdf.js saves and restores `graphics` with the rest of the state. */
interface State extends EvalState {
  graphics?: Graphics;
  font?: { name?: string; bold?: boolean; isType3Font?: boolean } | null;
}

const { OPS } = seam;
const FILLS = [
  OPS.fill,
  OPS.eoFill,
  OPS.fillStroke,
  OPS.eoFillStroke,
  OPS.closeFillStroke,
  OPS.closeEOFillStroke,
];
const CLOSES = [OPS.closeStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
const STROKES = [OPS.stroke, OPS.fillStroke, OPS.eoFillStroke, ...CLOSES];

export class PaintRecorder {
  readonly shapes: DrawnShape[] = [];
  #state: State = { ctm: [1, 0, 0, 1, 0, 0] };
  #marks: Marks[] = [{ layers: [], isWatermark: false }];
  #path: PathPoint[][] = [];
  #isClipping = false;
  #textPaint: TextPaint | undefined;

  /** Call it for the page's content, and for each form as it begins. */
  watch(preprocessor: Preprocessor, resources: Dict, { dict }: Stream): void {
    const outer = this.#marks;
    const marks = outer.slice(-1);
    this.#state = preprocessor.stateManager.state;
    this.#marks = marks;
    if (dict?.has('BBox')) this.#enterForm(dict, resources);
    const { read } = preprocessor;
    preprocessor.read = (operation) => {
      const hasMore = read.call(preprocessor, operation);
      this.#state = preprocessor.stateManager.state;
      this.#marks = marks;
      this.#textPaint = undefined;
      try {
        if (hasMore) this.#follow(operation.fn ?? 0, operation.args ?? [], resources);
      } catch {
        // A damaged resource must not cost the page its text. Its effect on colours is unknown.
        this.#set({ isMasked: true });
      }
      return hasMore;
    };
  }

  /** How the text that is now being shown is painted. */
  get textPaint(): TextPaint {
    const { textMode, clip, fill, fillAlpha, strokeAlpha } = this.#graphics;
    const { font } = this.#state;
    // ISO 32000-2, table 104. Mode 7 only clips, and what is then painted through it shows the text.
    const alpha = textMode === 3 ? 0 : textMode === 0 ? fillAlpha : Math.max(fillAlpha, strokeAlpha);
    return (this.#textPaint ??= {
      ...this.#paint(textMode === 0 && !font?.isType3Font ? fill : undefined, alpha),
      order: this.shapes.length,
      clip,
      isBold: textMode === 2 || /bold|black|heavy|demi|-medi|CMBX/i.test(font?.name ?? ''),
    });
  }

  get #graphics(): Graphics {
    return this.#state.graphics ?? INITIAL;
  }

  #set(change: Partial<Graphics>): void {
    this.#state.graphics = { ...this.#graphics, ...change };
  }

  #follow(operator: number, operands: unknown[], resources: Dict): void {
    const [first, second] = operands;
    const numbers = operands as number[];
    const named = (kind: string) => asDict(resources.get(kind))?.get((first as { name: string }).name);
    switch (operator) {
      case OPS.moveTo:
        return void this.#path.push(this.#points(numbers));
      case OPS.lineTo:
        return void this.#path.at(-1)?.push(...this.#points(numbers));
      case OPS.curveTo:
      case OPS.curveTo2:
      case OPS.curveTo3:
        return void this.#path
          .at(-1)
          ?.push(...this.#points(numbers).map((point) => ({ ...point, isCurved: true })));
      case OPS.closePath:
        return this.#closePath();
      case OPS.rectangle:
        return void this.#path.push(this.#rectangle(numbers));
      case OPS.clip:
      case OPS.eoClip:
        return void (this.#isClipping = true);
      case OPS.setLineWidth:
        return this.#set({ lineWidth: Number(first) });
      case OPS.setTextRenderingMode:
        return this.#set({ textMode: Number(first) });
      case OPS.setFillGray:
      case OPS.setFillRGBColor:
      case OPS.setFillCMYKColor:
        return this.#set({ fill: toColor(operands), isFillPlain: true });
      case OPS.setStrokeGray:
      case OPS.setStrokeRGBColor:
      case OPS.setStrokeCMYKColor:
        return this.#set({ stroke: toColor(operands), isStrokePlain: true });
      case OPS.setFillColorSpace:
        return this.#set({ fill: undefined, isFillPlain: isPlainSpace(first, resources) });
      case OPS.setStrokeColorSpace:
        return this.#set({ stroke: undefined, isStrokePlain: isPlainSpace(first, resources) });
      case OPS.setFillColor:
      case OPS.setFillColorN:
        return this.#set({ fill: this.#graphics.isFillPlain ? toColor(operands) : undefined });
      case OPS.setStrokeColor:
      case OPS.setStrokeColorN:
        return this.#set({ stroke: this.#graphics.isStrokePlain ? toColor(operands) : undefined });
      case OPS.setGState:
        return this.#setParameters(asDict(named('ExtGState')));
      case OPS.shadingFill:
        return this.#add([{ kind: 'other', bounds: this.#graphics.clip, isOpaque: false }], undefined, 1);
      case OPS.paintXObject:
        return readName((named('XObject') as Stream).dict, 'Subtype') === 'Image'
          ? this.#addImage()
          : undefined;
      case OPS.endInlineImage:
        return this.#addImage();
      case OPS.beginMarkedContent:
      case OPS.beginMarkedContentProps:
        return this.#mark((first as { name?: string }).name, second, resources);
      case OPS.endMarkedContent:
        if (this.#marks.length > 1) this.#marks.pop();
        return;
      default:
        if (operator >= OPS.stroke && operator <= OPS.endPath) this.#paintPath(operator);
    }
  }

  #points(numbers: readonly number[], matrix: Matrix = this.#state.ctm): PathPoint[] {
    const [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0] = matrix as number[];
    const points: PathPoint[] = [];
    for (let at = 0; at < numbers.length; at += 2) {
      const [x = 0, y = 0] = [numbers[at], numbers[at + 1]];
      points.push({ x: a * x + c * y + e, y: b * x + d * y + f });
    }
    return points;
  }

  #rectangle([x = 0, y = 0, width = 0, height = 0]: readonly number[]): PathPoint[] {
    return this.#points([x, y, x + width, y, x + width, y + height, x, y + height, x, y]);
  }

  #closePath(): void {
    const points = this.#path.at(-1);
    if (points?.[0]) points.push(points[0]);
  }

  #paintPath(operator: number): void {
    const { fill, stroke, fillAlpha, strokeAlpha, lineWidth } = this.#graphics;
    if (CLOSES.includes(operator)) this.#closePath();
    if (FILLS.includes(operator)) this.#add(filledOutlines(this.#path), fill, fillAlpha);
    if (STROKES.includes(operator)) {
      const [a = 1, b = 0, c = 0, d = 1] = this.#state.ctm as number[];
      this.#add(
        strokedOutlines(this.#path, lineWidth * Math.sqrt(Math.abs(a * d - b * c))),
        stroke,
        strokeAlpha,
      );
    }
    if (this.#isClipping && this.#path.length > 0) this.#clipTo(this.#path.flat(), this.#path.length === 1);
    this.#isClipping = false;
    this.#path = [];
  }

  #clipTo(points: readonly PathPoint[], isOnePart: boolean): void {
    const { clip, isClipRectangular } = this.#graphics;
    this.#set({
      clip: intersection(clip, boundsOf(points)),
      isClipRectangular: isClipRectangular && isOnePart && coverage(points) > 0.999,
    });
  }

  #setParameters(parameters: Dict | undefined): void {
    const { fillAlpha, strokeAlpha, lineWidth, isBlended, isMasked } = this.#graphics;
    const number = (key: string, otherwise: number) => Number(parameters?.get(key) ?? otherwise);
    this.#set({
      fillAlpha: number('ca', fillAlpha),
      strokeAlpha: number('CA', strokeAlpha),
      lineWidth: number('LW', lineWidth),
      isBlended: parameters?.has('BM') ? readName(parameters, 'BM') !== 'Normal' : isBlended,
      isMasked: parameters?.has('SMask') ? readName(parameters, 'SMask') !== 'None' : isMasked,
    });
  }

  #enterForm(form: Dict, resources: Dict): void {
    const [left = 0, bottom = 0, right = 0, top = 0] = [form.getArray('BBox')].flat().map(Number);
    // pdf.js ignores an empty box.
    if (right !== left && top !== bottom)
      this.#clipTo(this.#rectangle([left, bottom, right - left, top - bottom]), true);
    if (form.has('OC')) this.#mark('OC', form.get('OC'), resources);
    const { groupAlpha, fillAlpha, isBlended, isMasked } = this.#graphics;
    // Whatever the content of a group sets, the group as a whole is blended as it was set to be.
    if (form.has('Group'))
      this.#set({
        groupAlpha: groupAlpha * fillAlpha * (isBlended || isMasked ? 0.99 : 1),
        fillAlpha: 1,
        strokeAlpha: 1,
      });
  }

  #mark(tag: string | undefined, properties: unknown, resources: Dict): void {
    const { layers = [], isWatermark = false } = this.#marks.at(-1) ?? {};
    const mark = {
      layers,
      isWatermark: isWatermark || readName(asDict(properties), 'Subtype') === 'Watermark',
    };
    this.#marks.push(mark);
    if (tag === 'OC')
      mark.layers = [...layers, seam.parseMarkedContentProps(resources.xref, properties, resources)];
  }

  #paint(color: number | undefined, alpha: number): Paint {
    const { groupAlpha, isBlended, isMasked } = this.#graphics;
    const { layers = [], isWatermark = false } = this.#marks.at(-1) ?? {};
    return {
      color: isBlended || isMasked ? undefined : color,
      alpha: alpha * groupAlpha,
      layers,
      isWatermark,
    };
  }

  #addImage(): void {
    const bounds = boundsOf(this.#rectangle([0, 0, 1, 1]));
    this.#add(
      [{ kind: isThin(bounds) ? 'line' : 'image', bounds, isOpaque: false }],
      undefined,
      this.#graphics.fillAlpha,
    );
  }

  #add(outlines: readonly Outline[], color: number | undefined, alpha: number): void {
    const { clip, isClipRectangular } = this.#graphics;
    const paint = this.#paint(color, alpha);
    const isSolid = paint.alpha >= 1 && paint.color !== undefined && isClipRectangular;
    for (const { kind, bounds: whole, isOpaque } of outlines) {
      const bounds = intersection(whole, clip);
      if (!(bounds[0] <= bounds[2] && bounds[1] <= bounds[3] && paint.alpha > 0)) continue;
      // Borders are often drawn as a large fill, clipped to a strip.
      const shape = {
        ...paint,
        kind: kind === 'fill' && isThin(bounds) ? 'line' : kind,
        bounds,
        isOpaque: isOpaque && isSolid,
      } as const;
      if (this.shapes.length < MAX_SHAPES) this.shapes.push(shape);
      else
        this.shapes[MAX_SHAPES] = {
          ...shape,
          kind: 'other',
          bounds: INITIAL.clip,
          isOpaque: false,
          layers: [],
        };
    }
  }
}
