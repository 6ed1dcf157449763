/** Lets the form code, which knows nothing of pdf.js, write objects and use the file's fonts. */
import type { Encoder, FormUpdate } from '../../../forms/acroform/form-file.js';
import { is, type Value } from '../../../pdf/values.js';
import type { IncrementalUpdate } from '../copy/incremental-update.js';
import { loadAsset } from '../core/asset-loading.js';
import { importModule } from '../core/modules.js';
import type { OpenFile } from '../core/open-files.js';
import { seam, type Dict, type Font, type Ref } from '../core/seam.js';

export function toFormUpdate({ document }: OpenFile, update: IncrementalUpdate): FormUpdate {
  const convert = (value: Value): unknown => {
    if (typeof value === 'string') return seam.Name.get(value);
    if (Array.isArray(value)) return value.map(convert);
    if (is('text', value)) return value.decrypted();
    if (is('reference', value)) return seam.Ref.get(value.number, value.generation);
    if (!(value instanceof Map)) return value;
    const dict = new seam.Dict(document.xref);
    for (const [key, each] of value) dict.set(key, convert(each));
    return dict;
  };
  return {
    add(dictionary, content) {
      const { num, gen } = update.add(convert(dictionary) as Dict, content);
      return { kind: 'reference', number: num, generation: gen };
    },
    replace: (reference, dictionary) =>
      update.replace(convert(reference) as Ref, convert(dictionary) as Dict),
    async loadEncoder(font) {
      const evaluator = (await document.getPage(0))._createPartialEvaluator(document.pdfManager.handler);
      const task = { ensureNotTerminated: () => undefined };
      const loaded = (await evaluator.loadFont(null, convert(font), new seam.Dict(), task)) as { font: Font };
      return encoderOf(loaded.font);
    },
    loadAsset,
    loadSubsetter: () => importModule('font-subset.js'),
  };
}

/** A character counts only if its code leads back to it, and to a glyph with a width. */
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
