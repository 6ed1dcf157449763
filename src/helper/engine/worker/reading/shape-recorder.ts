/** Records a page's paths, images and gradients, and follows its clipping. */
import { boundsOf, intersection, type Box } from '../../../analysis/base/boxes.js';
import type { DrawnShape } from '../../../analysis/layout/glyphs/glyph.js';
import { seam, type Dict } from '../core/seam.js';
import { colorOnPage, type GraphicsState } from './graphics-state.js';
import type { Marks } from './marks.js';
import {
  coverage,
  FILLED,
  filledOutlines,
  isThin,
  solidPart,
  strokedOutlines,
  type Outline,
  type PathPoint,
} from './paths.js';

/** Beyond this many, as on a map, further shapes are recorded as one. */
const MAX_SHAPES = 20_000;
/** In pixels for each point. An image with fewer cannot show legible text. */
const DETAILED = 0.7;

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
/** An image with any of these entries may let what is below it show through. */
const MASKS = ['SMask', 'Mask', 'SMaskInData', 'ImageMask', 'IM'];

export class ShapeRecorder {
  readonly shapes: DrawnShape[] = [];
  #path: PathPoint[][] = [];
  #isClipping = false;

  /** Follows an operator that builds, paints or clips to a path. Returns false for any other. */
  follow(operator: number, numbers: readonly number[], state: GraphicsState, marks: Marks): boolean {
    switch (operator) {
      case OPS.moveTo:
        this.#path.push(pointsOf(numbers, state));
        return true;
      case OPS.lineTo:
      case OPS.curveTo:
      case OPS.curveTo2:
      case OPS.curveTo3:
        this.#path.at(-1)?.push(...pointsOf(numbers, state, operator !== OPS.lineTo));
        return true;
      case OPS.closePath:
        this.#closePath();
        return true;
      case OPS.rectangle:
        this.#path.push(rectangleOf(numbers, state));
        return true;
      case OPS.clip:
      case OPS.eoClip:
        return (this.#isClipping = true);
      case OPS.shadingFill:
        this.#add({ kind: 'other', bounds: state.clip, cover: undefined }, undefined, 1, state, marks);
        return true;
      default:
        if (operator < OPS.stroke || operator > OPS.endPath) return false;
        this.#paintPath(operator, state, marks);
        return true;
    }
  }

  addImage(image: Dict, state: GraphicsState, marks: Marks): void {
    const corners = rectangleOf([0, 0, 1, 1], state);
    const bounds = boundsOf(corners);
    const isMasked = MASKS.some((key) => image.has(key) && image.getRaw(key) !== false);
    const isOpaque = !isMasked && coverage(corners, bounds) > FILLED.square;
    const isDetailed = Number(image.get('W', 'Width')) >= DETAILED * Math.hypot(state.ctm[0], state.ctm[1]);
    const outline = {
      kind: isThin(bounds) ? 'line' : 'image',
      bounds,
      cover: isOpaque ? bounds : undefined,
    } as const;
    // A thin one may be a slice of lettering, so it must not pass for a rule of one colour.
    const isStencil = outline.kind === 'image' && image.get('IM', 'ImageMask') === true;
    const shape = this.#add(outline, isStencil ? state.fill : undefined, state.fillAlpha, state, marks);
    if (shape) shape.isDetailed = isDetailed;
  }

  /** A box that pdf.js fills with a colour of its own, such as a field's background. */
  addCover(bounds: Box, state: GraphicsState, marks: Marks): void {
    this.#add({ kind: 'fill', bounds, cover: bounds }, undefined, 1, state, marks);
  }

  #closePath(): void {
    const points = this.#path.at(-1);
    if (points?.[0]) points.push(points[0]);
  }

  #paintPath(operator: number, state: GraphicsState, marks: Marks): void {
    if (CLOSES.includes(operator)) this.#closePath();
    const path = this.#path;
    if (FILLS.includes(operator))
      for (const outline of filledOutlines(path)) {
        if (state.isFillPattern) outline.cover = undefined;
        this.#add(outline, state.fill, state.fillAlpha, state, marks);
      }
    if (STROKES.includes(operator)) {
      const { 0: a, 1: b, 2: c, 3: d } = state.ctm;
      const width = state.lineWidth * Math.sqrt(Math.abs(a * d - b * c));
      for (const outline of strokedOutlines(path, width, state.hasLineCaps)) {
        if (state.isDashed || state.isStrokePattern) outline.cover = undefined;
        this.#add(outline, state.stroke, state.strokeAlpha, state, marks);
      }
    }
    if (this.#isClipping && path.length > 0) clipTo(path.flat(), path.length === 1, state);
    this.#isClipping = false;
    if (path.length > 0) this.#path = [];
  }

  #add(
    { kind, bounds, cover }: Outline,
    color: number | undefined,
    alpha: number,
    state: GraphicsState,
    marks: Marks,
  ): DrawnShape | undefined {
    const { clip, solidClip, groupAlpha, isBlended, isMasked } = state;
    const box = intersection(bounds, clip);
    const { left, right, top, bottom } = box;
    if (marks.isOff || !(left <= right && top <= bottom && alpha * groupAlpha > 0)) return undefined;
    const isSolid = alpha * groupAlpha >= 1 && !isBlended && !isMasked && !state.isOverprinting;
    const shape: DrawnShape = {
      left,
      right,
      top,
      bottom,
      // Borders are often drawn as a large fill, clipped to a strip.
      kind: kind === 'fill' && isThin(box) ? 'line' : kind,
      color: colorOnPage(state, color),
      cover: cover && solidClip && isSolid ? intersection(cover, solidClip) : undefined,
      isDetailed: false,
      isOverlay: marks.isWatermark || marks.isAnnotation,
    };
    const rest = this.shapes[MAX_SHAPES];
    if (rest) Object.assign(rest, around(rest, box), { kind: 'other', color: undefined, cover: undefined });
    else this.shapes.push(shape);
    return shape;
  }
}

const around = (a: Box, b: Box) =>
  boundsOf(
    [a, b].flatMap(({ left, right, top, bottom }) => [
      { x: left, y: top },
      { x: right, y: bottom },
    ]),
  );

function pointsOf(numbers: readonly number[], { ctm }: GraphicsState, isCurved = false): PathPoint[] {
  const points: PathPoint[] = [];
  for (let at = 0; at < numbers.length; at += 2) {
    const x = numbers[at] ?? 0;
    const y = numbers[at + 1] ?? 0;
    points.push({ x: ctm[0] * x + ctm[2] * y + ctm[4], y: ctm[1] * x + ctm[3] * y + ctm[5], isCurved });
  }
  return points;
}

function rectangleOf([x = 0, y = 0, width = 0, height = 0]: readonly number[], state: GraphicsState) {
  return pointsOf([x, y, x + width, y, x + width, y + height, x, y + height, x, y], state);
}

function clipTo(points: readonly PathPoint[], isOnePart: boolean, state: GraphicsState): void {
  const bounds = boundsOf(points);
  state.clip = intersection(state.clip, bounds);
  const solid = isOnePart ? solidPart(points, bounds, coverage(points, bounds)) : undefined;
  state.solidClip &&= solid && intersection(state.solidClip, solid);
}

/** Clips to a form's `/BBox`. pdf.js ignores an empty one. */
export function clipToBox(box: unknown, state: GraphicsState): void {
  const [left = 0, bottom = 0, right = 0, top = 0] = [box].flat().map(Number);
  if (right !== left && top !== bottom && Number.isFinite(left + bottom + right + top))
    clipTo(rectangleOf([left, bottom, right - left, top - bottom], state), true, state);
}
