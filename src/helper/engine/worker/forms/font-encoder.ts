/** Lets the form code write new text in one of the file's own fonts, which only pdf.js can parse. */
import type { Encoder } from '../../../forms/acroform/form-file.js';
import type { Value } from '../../../pdf/values.js';
import { toPdfjsValue } from '../adapter/values.js';
import { seam, type Font, type PdfDocument } from '../core/seam.js';

export async function loadEncoder(document: PdfDocument, font: Value): Promise<Encoder> {
  const evaluator = (await document.getPage(0))._createPartialEvaluator(document.pdfManager.handler);
  const task = { ensureNotTerminated: () => undefined };
  const loaded = await evaluator.loadFont(null, toPdfjsValue(font, document.xref), new seam.Dict(), task);
  return encoderOf(loaded.font);
}

/** A character is usable only if its code maps back to that character, and to a glyph that has a width. */
function encoderOf(font: Font): Encoder {
  if (!(font instanceof seam.Font) || font.isType3Font || font.vertical) return () => undefined;
  return (character) => {
    const [code = '', unencoded] = font.encodeString(character);
    const [glyph, other] = unencoded ? [] : font.charsToGlyphs(code);
    return glyph?.unicode === character && glyph.width > 0 && !other
      ? { code, width: glyph.width / 1000 }
      : undefined;
  };
}
