import { substitutePath } from '../../../document/substitute-fonts.js';
import { reportFault } from '../damage/page-faults.js';
import { seam, type Evaluator, type Font, type Outlines, type Wrapper } from '../core/seam.js';

/** The bit of the text rendering mode that adds text to the clipping path (ISO 32000-2, table 104). */
const CLIPS = 4;

export function outlinesOf(trueType: Uint8Array | ArrayBuffer): Outlines {
  return seam.FontRendererFactory.create({ data: trueType });
}

export function hasOutline({ cmap }: Outlines, text: string): boolean {
  return Array.from(text).length === 1 && seam.lookupCmap(cmap, text).glyphId !== 0;
}

const shapes = new WeakMap<Font, { loadedName: string; renderer: Outlines }>();

/**
 * Text that clips needs outlines, and a canvas gives none for system fonts. pdf.js would leave such text out,
 * with all that is painted through it. This takes the outlines from the nearest of our own fonts.
 */
export const outlineClippingText: Wrapper<Evaluator['handleText']> = (handleText) =>
  function (text, state) {
    const glyphs = handleText.call(this, text, state);
    const { font, textRenderingMode } = state;
    if (!(font instanceof seam.Font && font.missingFile && textRenderingMode & CLIPS)) return glyphs;
    const { fallbackName: generic, bold: isBold, italic: isItalic, loadedName } = font;
    const shape = shapes.get(font) ?? {
      loadedName,
      renderer: outlinesOf(seam.fetchSync(substitutePath({ generic, isBold, isItalic }, 'full'))),
    };
    shapes.set(font, shape);
    seam.PartialEvaluator.buildFontPaths(shape, glyphs, this.handler, this.options);
    if (glyphs.some(({ fontChar }) => fontChar.trim() && !hasOutline(shape.renderer, fontChar)))
      reportFault(this.pageIndex, 'font-missing');
    return glyphs;
  };
