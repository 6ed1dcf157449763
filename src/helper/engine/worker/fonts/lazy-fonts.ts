import { seam, type EvalState, type Operation, type Preprocessor, type Wrapper } from '../core/seam.js';

/** Saved and restored with the rest of the graphics state. */
interface FontState extends EvalState {
  chosenFont?: unknown[] | undefined;
  /** The last `Tf` that pdf.js was given. In another stream, its name may mean another font. */
  givenFont?: { reader: Preprocessor; operands: unknown[] } | undefined;
}

const { EvaluatorPreprocessor, OPS } = seam;
const NEED_FONT = [
  OPS.showText,
  OPS.showSpacedText,
  OPS.nextLineShowText,
  OPS.nextLineSetSpacingShowText,
  OPS.paintXObject,
  OPS.setGState,
];

interface Delaying extends Preprocessor {
  /** The operation that needed the font. */
  delayed?: Operation | undefined;
}

/**
 * Delays each `Tf` operator until something needs the font. Report writers start each page with a font that they never
 * use, and pdf.js would fetch and parse it before it drew anything. They also choose the same font again for each cell,
 * and those operators are left out.
 */
export const deferFontLoading: Wrapper<Preprocessor['read']> = (read) =>
  function (this: Delaying, operation) {
    // Its subclasses read a form field's style, where a font is chosen and no text follows.
    if (this.constructor !== EvaluatorPreprocessor) return read.call(this, operation);
    if (this.delayed) {
      operation.fn = this.delayed.fn;
      operation.args = this.delayed.args;
      this.delayed = undefined;
      return true;
    }
    while (read.call(this, operation)) {
      const state: FontState = this.stateManager.state;
      const { fn = 0, args } = operation;
      if (fn === OPS.setFont) {
        state.chosenFont = args ?? undefined;
        operation.args = [];
        continue;
      }
      if (!NEED_FONT.includes(fn)) return true;
      const { chosenFont: operands, givenFont: given } = state;
      const isNew =
        operands && !(given?.reader === this && operands.every((each, at) => each === given.operands[at]));
      state.chosenFont = undefined;
      if (isNew) {
        this.delayed = { fn, args };
        state.givenFont = { reader: this, operands };
        operation.fn = OPS.setFont;
        operation.args = operands.slice();
      }
      // A graphics state can set a font too.
      if (fn === OPS.setGState) state.givenFont = undefined;
      return true;
    }
    return false;
  };
