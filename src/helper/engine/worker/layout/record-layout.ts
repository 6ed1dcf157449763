import type { PlacedGlyph } from '../../../analysis/layout/overprints.js';
import type { DrawnWord, ShapesItem, TextPaint, WithWords } from '../../protocol/layout.js';
import type { Evaluator, TextChunk, TextItem, TextRequest, Wrapper } from '../core/seam.js';
import { placeGlyph } from '../text/glyph-placement.js';
import { sinkInto, withHooks } from '../text/text-hooks.js';
import { PaintRecorder } from './paint-recorder.js';

interface Glyph extends PlacedGlyph {
  paint: TextPaint;
}

/**
 * Adds to a page's text where each word lies and how it is painted, and the page's lines and fills. This is far
 * quicker than drawing the page, as no image is decoded. pdf.js passes no option of ours to the worker, so
 * `disableNormalization`, for which we have no other use, asks for it.
 */
export const recordLayout: Wrapper<Evaluator['getTextContent']> = (getTextContent) =>
  async function (request) {
    const { task, sink } = request;
    if (!request.disableNormalization || !sink) return getTextContent.call(this, request);
    const recorder = new PaintRecorder();
    const glyphs: Glyph[] = [];
    const overprints = new Map<string, Glyph[]>();
    const all: TextChunk = { items: [], styles: {} };
    const hooks: TextRequest['task'] = {
      watchContent: (...content) => recorder.watch(...content),
      // Turns off the fast path, so that `skipsGlyph` sees every glyph.
      baselines: undefined,
      skipsGlyph(text, matrix, advance) {
        const glyph = Object.assign(placeGlyph(text, matrix, advance), { paint: recorder.textPaint });
        const isSkipped = task.skipsGlyph?.(text, matrix, advance) ?? false;
        if (isSkipped && !overprints.has(text)) overprints.set(text, []);
        (isSkipped ? overprints.get(text) : glyphs)?.push(glyph);
        return isSkipped;
      },
    };
    await getTextContent.call(this, {
      ...request,
      disableNormalization: false,
      task: withHooks(task, hooks),
      sink: sinkInto(({ items, styles }) => {
        for (const item of items) all.items.push(item);
        Object.assign(all.styles, styles);
      }),
    });
    addWords(all.items, glyphs, overprints);
    const shapes: ShapesItem = { type: 'shapes', shapes: recorder.shapes };
    // The main thread spreads each chunk into a call, so none may be huge.
    for (let at = 0; at < all.items.length; at += 1000)
      sink.enqueue({ items: all.items.slice(at, at + 1000), styles: at === 0 ? all.styles : {} }, 1);
    sink.enqueue({ items: [shapes], styles: {} }, 1);
  };

/** In letters, so that a ligature is as long as its parts. */
const lengthOf = (text: string) =>
  text.length === 1 && text < '\x7f' ? 1 : text.normalize('NFKD').replaceAll(' ', '').length;

/** Items and glyphs come in the same order, and an item starts exactly where its first glyph does. */
function addWords(items: (TextItem & WithWords)[], glyphs: Glyph[], overprints: Map<string, Glyph[]>): void {
  const paintsOf = ({ text, x, y, size, paint }: Glyph) => [
    paint,
    ...(overprints.get(text) ?? [])
      .filter((twin) => Math.hypot(twin.x - x, twin.y - y) < size / 3)
      .map((twin) => twin.paint),
  ];
  let next = 0;
  for (const item of items) {
    if (!item.str?.trim()) continue;
    const [a = 1, b = 0, , , x = 0, y = 0] = item.transform ?? [];
    let at = next;
    while (at < glyphs.length && (glyphs[at]?.x !== x || glyphs[at]?.y !== y)) at++;
    const first = glyphs[at];
    if (!first) continue;
    const along = (glyph: Glyph) => ((glyph.x - x) * a + (glyph.y - y) * b) / Math.hypot(a, b);
    const words: DrawnWord[] = [];
    for (const word of item.dir === 'ltr' ? item.str.trim().split(/ +/) : [item.str]) {
      const own: Glyph[] = [];
      for (let left = lengthOf(word), glyph; left > 0 && (glyph = glyphs[at]); at++) {
        own.push(glyph);
        left -= lengthOf(glyph.text);
      }
      const [start = first, end = first] = [own[0], own.at(-1)];
      const paints = start.paint === end.paint ? paintsOf(start) : [start, end].flatMap(paintsOf);
      words.push({ from: along(start), to: along(end) + end.width, paints });
    }
    const width = item.width ?? 0;
    const isMatched = Math.abs((words.at(-1)?.to ?? 0) - width) < first.size / 2;
    item.words = isMatched ? words : [{ from: 0, to: width, paints: words.flatMap(({ paints }) => paints) }];
    next = isMatched ? at : glyphs.indexOf(first, next) + 1;
  }
}
