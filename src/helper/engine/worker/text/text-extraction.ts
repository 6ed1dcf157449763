import { Baselines } from '../../../analysis/layout/baselines.js';
import { findOverprints, type PlacedGlyph } from '../../../analysis/layout/overprints.js';
import { hooks } from '../core/hooks.js';
import { seam, type Evaluator, type TextRequest, type Wrapper } from '../core/seam.js';
import { placeGlyph } from './glyph-placement.js';
import { sinkInto, withHooks } from './text-hooks.js';

/**
 * Leaves out of a page's text the glyphs that are drawn twice. pdf.js joins glyphs into runs as it reads them, so text
 * that may have any is read again to find them, and once more without them.
 */
export const removeOverprints: Wrapper<Evaluator['getTextContent']> = (getTextContent) =>
  async function (request) {
    const { task, sink } = request;
    // A form is read as a part of its page.
    if (task.skipsGlyph || !sink) return getTextContent.call(this, request);
    // Decompress it once, for every pass.
    const bytes = request.stream.isAsync ? await request.stream.asyncGetBytes() : null;
    const stream = bytes ? new seam.Stream(bytes, 0, bytes.length, request.stream.dict) : request.stream;
    const read = (callbacks: TextRequest['task'], enqueue: typeof sink.enqueue) =>
      getTextContent.call(this, {
        ...request,
        stream,
        sink: sinkInto(enqueue),
        task: withHooks(task, callbacks),
      });

    const seeing = (see: (glyph: PlacedGlyph) => unknown): TextRequest['task'] => ({
      skipsGlyph(text, matrix, advance) {
        see(placeGlyph(text, matrix, advance));
        return false;
      },
    });

    const baselines = new Baselines();
    const chunks: Parameters<typeof sink.enqueue>[] = [];
    await read(
      { ...seeing(({ x, y, width, size }) => baselines.add(x, y, width, size)), baselines },
      // pdf.js empties a chunk once it has handed it over.
      (chunk, size) => chunks.push([{ ...chunk }, size]),
    );
    const glyphs: PlacedGlyph[] = [];
    if (baselines.overlap()) {
      await read(
        seeing((glyph) => glyphs.push(glyph)),
        () => undefined,
      );
    }
    const overprints = findOverprints(glyphs);
    if (overprints.size === 0) return chunks.forEach((chunk) => sink.enqueue(...chunk));

    let index = 0;
    return read({ skipsGlyph: () => overprints.has(index++) }, (...chunk) => sink.enqueue(...chunk));
  };

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const ALL_RIGHT_TO_LEFT = new RegExp(`^${RIGHT_TO_LEFT.source}+$`);

/**
 * pdf.js reverses right-to-left text letter by letter, and so misspells every ligature. Reversing each ligature first
 * cancels that. Letters lose their shaped forms too, so that the text is what a user would type.
 */
export function installLigatureOrder(): void {
  const spell = (glyph: string) =>
    ALL_RIGHT_TO_LEFT.test(glyph) ? Array.from(glyph.normalize('NFKC')).reverse().join('') : glyph;
  hooks.joinGlyphs = (glyphs) => {
    let text = '';
    for (const glyph of glyphs) text += glyph;
    return RIGHT_TO_LEFT.test(text) ? glyphs.map(spell).join('') : text;
  };
}
