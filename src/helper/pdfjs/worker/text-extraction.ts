import { findOverprints, type PlacedGlyph } from '../../content/text/overprints.js';
import { seam, type Evaluator, type TextRequest, type Wrapper } from './core/seam.js';

/**
 * Leaves out of a page's text the glyphs that are drawn twice. pdf.js joins glyphs into runs as it reads them, so text
 * that turns out to have any is read again without them.
 */
export const removeOverprints: Wrapper<Evaluator['getTextContent']> = (getTextContent) =>
  async function (request) {
    const { task, sink } = request;
    // A form is read as a part of its page.
    if (task.skipsGlyph || !sink) return getTextContent.call(this, request);
    // Decompress it once, for both passes.
    const bytes = request.stream.isAsync ? await request.stream.asyncGetBytes() : null;
    const stream = bytes ? new seam.Stream(bytes, 0, bytes.length, request.stream.dict) : request.stream;
    const withHook = (skipsGlyph: TextRequest['task']['skipsGlyph']) =>
      Object.assign(Object.create(task) as typeof task, { skipsGlyph });

    const glyphs: PlacedGlyph[] = [];
    const chunks: Parameters<typeof sink.enqueue>[] = [];
    await getTextContent.call(this, {
      ...request,
      stream,
      // pdf.js empties a chunk once it has handed it over.
      sink: {
        desiredSize: Infinity,
        ready: Promise.resolve(),
        enqueue: (chunk, size) => chunks.push([{ ...chunk }, size]),
      },
      task: withHook((text, [a = 0, b = 0, c = 0, d = 0, x = 0, y = 0], advance) => {
        glyphs.push({
          text,
          x,
          y,
          width: Math.abs(advance) * Math.sqrt(a * a + b * b),
          size: Math.sqrt(c * c + d * d),
        });
        return false;
      }),
    });
    const overprints = findOverprints(glyphs);
    if (overprints.size === 0) return chunks.forEach((chunk) => sink.enqueue(...chunk));

    let index = 0;
    stream.reset();
    return getTextContent.call(this, { ...request, stream, task: withHook(() => overprints.has(index++)) });
  };

const RIGHT_TO_LEFT = /^[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+$/;

/**
 * pdf.js reverses right-to-left text letter by letter, and so misspells every ligature. Reversing each ligature first
 * cancels that. Letters lose their shaped forms too, so that the text is what a user would type.
 */
export function installLigatureOrder(): void {
  const spell = (glyph: string) =>
    RIGHT_TO_LEFT.test(glyph) ? Array.from(glyph.normalize('NFKC')).reverse().join('') : glyph;
  seam.joinGlyphs = (glyphs) => glyphs.map(spell).join('');
}
