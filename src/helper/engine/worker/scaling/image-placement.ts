import type { Size } from '../../../base/geometry.js';
import { mainThread } from '../core/main-thread.js';
import { seam, type EvalState, type Evaluator, type Matrix, type Wrapper } from '../core/seam.js';

/** How large an image comes out on a page that is drawn at `scale`. */
export interface Placement {
  scale: number;
  drawn: Size;
}

interface PlacedState extends EvalState {
  pageScale?: number;
}

/** By page index: the scale that the page is about to be drawn at. */
const scales = new Map<number, number>();

export function listenForPageScales(): void {
  mainThread.on('page-scale', ({ pageIndex, scale }) => scales.set(pageIndex, scale));
}

/** Follows the transformation matrix from a page down through its forms. pdf.js itself does so only when it draws. */
export const trackImagePlacement: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  function (request) {
    const { initialState: formState, operatorList, stream } = request;
    const scale = scales.get(this.pageIndex);
    if (formState) {
      const matrix = stream.dict?.getArray('Matrix');
      if (isMatrix(matrix)) formState.ctm = seam.Util.transform(formState.ctm, matrix);
    } else if (operatorList._streamSink && scale !== undefined) {
      // Only a page's own list is streamed to the main thread.
      const pageState: PlacedState = new seam.EvalState();
      pageState.pageScale = scale;
      return getOperatorList.call(this, { ...request, initialState: pageState });
    }
    return getOperatorList.call(this, request);
  };

/**
 * The placement of an image that is painted in this graphics state. It is unknown inside patterns, glyphs and
 * annotations.
 */
export function placementIn({ ctm, pageScale: scale }: PlacedState): Placement | undefined {
  if (scale === undefined) return undefined;
  const [a = 0, b = 0, c = 0, d = 0] = Array.from(ctm);
  return { scale, drawn: { width: Math.hypot(a, b) * scale, height: Math.hypot(c, d) * scale } };
}

function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && value.length === 6 && value.every((entry) => typeof entry === 'number');
}
