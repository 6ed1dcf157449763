import type { Size } from '../../../base/geometry.js';
import { page } from '../core/page-channel.js';
import { seam, type EvalState, type Matrix } from '../core/seam.js';

/** How large an image comes out on a page that is drawn at `scale`. */
export interface Placement {
  scale: number;
  drawn: Size;
}

interface PlacedState extends EvalState {
  pageScale?: number;
}

/** Follows the transformation matrix from a page down through its forms, which pdf.js leaves to the drawing side. */
export function installImagePlacement(): void {
  const scales = new Map<number, number>();
  page.on('page-scale', ({ pageIndex, scale }) => scales.set(pageIndex, scale));

  const evaluator = seam.PartialEvaluator.prototype;
  const { getOperatorList } = evaluator;
  evaluator.getOperatorList = function (request) {
    const { initialState: formState, operatorList, stream } = request;
    const scale = scales.get(this.pageIndex);
    if (formState) {
      const matrix = stream.dict?.getArray('Matrix');
      if (isMatrix(matrix)) formState.ctm = seam.Util.transform(formState.ctm, matrix);
    } else if (operatorList._streamSink && scale !== undefined) {
      // Only a page's own list is streamed to the drawing side.
      const pageState: PlacedState = new seam.EvalState();
      pageState.pageScale = scale;
      return getOperatorList.call(this, { ...request, initialState: pageState });
    }
    return getOperatorList.call(this, request);
  };
}

/** Of an image that is painted in this graphics state. It is unknown inside patterns, glyphs and annotations. */
export function placementIn({ ctm, pageScale: scale }: PlacedState): Placement | undefined {
  if (scale === undefined) return undefined;
  const [a = 0, b = 0, c = 0, d = 0] = Array.from(ctm);
  return { scale, drawn: { width: Math.hypot(a, b) * scale, height: Math.hypot(c, d) * scale } };
}

function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && value.length === 6 && value.every((entry) => typeof entry === 'number');
}
