import { seam, type EvalState, type Operation, type Preprocessor, type Wrapper } from '../core/seam.js';

/** Saved and restored with the rest of the graphics state. */
interface FontState extends EvalState {
  chosenFont?: unknown[] | undefined;
}

const { OPS } = seam;
const needsFont = new Set([
  OPS.showText,
  OPS.showSpacedText,
  OPS.nextLineShowText,
  OPS.nextLineSetSpacingShowText,
  OPS.paintXObject,
  OPS.setGState,
]);
const delayed = new WeakMap<Preprocessor, Operation>();

/**
 * Delays each `Tf` operator until something needs the font. Report writers start each page with a font that they never
 * use, and pdf.js would fetch and parse it before it drew anything.
 */
export const deferFontLoading: Wrapper<Preprocessor['read']> = (read) =>
  function (operation) {
    // Its subclasses read a form field's style, where a font is chosen and no text follows.
    if (this.constructor !== seam.EvaluatorPreprocessor) return read.call(this, operation);
    const next = delayed.get(this);
    if (next) return delayed.delete(this) && Boolean(Object.assign(operation, next));
    while (read.call(this, operation)) {
      const state: FontState = this.stateManager.state;
      const { fn = 0, args } = operation;
      if (fn === OPS.setFont) {
        state.chosenFont = args?.splice(0);
        continue;
      }
      if (state.chosenFont && needsFont.has(fn)) {
        delayed.set(this, { fn, args });
        Object.assign(operation, { fn: OPS.setFont, args: [...state.chosenFont] });
        state.chosenFont = undefined;
      }
      return true;
    }
    return false;
  };
