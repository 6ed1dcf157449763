import type { PixelSize } from '../../../../decrypt/index.js';
import { page } from '../page-channel.js';
import { seam, type EvalState, type Matrix } from '../seam.js';

/** How large an image comes out on a page that is drawn at `scale`. */
export interface Placement {
  pageIndex: number;
  scale: number;
  drawn: PixelSize;
}

interface PlacedState extends EvalState {
  target?: { pageIndex: number; scale: number };
}

/**
 * Follows the transformation matrix from a page down through its forms, which pdf.js leaves to the drawing
 * side. Returns a function that gives the placement of the image being painted. That is unknown inside
 * patterns, glyphs and annotations.
 */
export function trackImagePlacement(): () => Placement | undefined {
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
      pageState.target = { pageIndex: this.pageIndex, scale };
      return getOperatorList.call(this, { ...request, initialState: pageState });
    }
    return getOperatorList.call(this, request);
  };

  // pdf.js builds an image in the same task as it reads the operator that paints it.
  let current: PlacedState | undefined;
  const preprocessor = seam.EvaluatorPreprocessor.prototype;
  const { preprocessCommand } = preprocessor;
  preprocessor.preprocessCommand = function (operator, operands) {
    preprocessCommand.call(this, operator, operands);
    current = this.stateManager.state;
  };

  return () => {
    if (!current?.target) return undefined;
    const [a = 0, b = 0, c = 0, d = 0] = Array.from(current.ctm);
    const { scale } = current.target;
    return {
      ...current.target,
      drawn: { width: Math.hypot(a, b) * scale, height: Math.hypot(c, d) * scale },
    };
  };
}

function isMatrix(value: unknown): value is Matrix {
  return Array.isArray(value) && value.length === 6 && value.every((entry) => typeof entry === 'number');
}
