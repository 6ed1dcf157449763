import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { union, type Rect } from '../../../base/geometry.js';
import { splitRun } from '../../../analysis/layout/words.js';
import {
  sortByVisibility,
  type PaintedShape,
  type PaintedWord,
} from '../../../analysis/layout/visibility.js';
import type { FormEdits } from '../../../document/form.js';
import { withOffsets } from '../../../document/page-content.js';
import type { PageLayout, PlacedWord } from '../../../document/page-layout.js';
import type { Bounds, Paint, ShapesItem, WithWords } from '../../protocol/layout.js';
import { readTextRuns } from './read-text.js';

type LayerConfig = Awaited<ReturnType<PDFDocumentProxy['getOptionalContentConfig']>>;

/** A length that means no clipping. `Infinity` would become NaN in a transform. */
const FAR = 1e6;

export async function readLayout(
  pdf: PDFDocumentProxy,
  page: PDFPageProxy,
  edits: FormEdits | undefined,
): Promise<Omit<PageLayout, 'hasLostText'>> {
  // The worker takes `disableNormalization` as the request for the layout.
  const content = page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const runs: (PlacedWord & WithWords)[] = withOffsets(await readTextRuns(page, edits, content));
  const drawn = ((await content).items.at(-1) as Partial<ShapesItem> | undefined)?.shapes ?? [];
  const paints = runs.flatMap(({ words = [] }) => words.flatMap((word) => word.paints));
  const hasLayers = [...drawn, ...paints].some(({ layers }) => layers.length > 0);
  const config: LayerConfig | undefined = hasLayers ? await pdf.getOptionalContentConfig() : undefined;
  const alphaOf = ({ alpha, layers }: Paint) =>
    layers.every((layer) => config?.isVisible(layer)) ? alpha : 0;

  const viewport = page.getViewport({ scale: 1 });
  const toRect = (bounds: Bounds): Rect => {
    const [left = 0, bottom = 0, right = 0, top = 0] = bounds.map((edge) =>
      Math.min(FAR, Math.max(-FAR, edge)),
    );
    const corner = (x: number, y: number) => {
      const [across = 0, down = 0] = viewport.convertToViewportPoint(x, y) as number[];
      return { x: across, y: down, width: 0, height: 0 };
    };
    return union(
      left > right || bottom > top ? [corner(-FAR, -FAR)] : [corner(left, bottom), corner(right, top)],
    );
  };
  const shapes = drawn.map((shape): PaintedShape => {
    const { kind, bounds, color, isOpaque, isWatermark } = shape;
    return { ...toRect(bounds), kind, color, isOpaque, isShown: alphaOf(shape) > 0, isWatermark };
  });
  const clips = new Map(paints.map(({ clip }) => [clip, undefined as Rect | undefined]));
  for (const clip of clips.keys()) clips.set(clip, toRect(clip));

  const words = runs.flatMap(({ words: own = [], ...run }): PaintedWord[] => {
    const spans = own.map(({ from, to }) => [from * page.userUnit, to * page.userUnit] as const);
    return splitRun(run, spans).map((word, index, all) => {
      const wordPaints =
        all.length === own.length ? (own[index]?.paints ?? []) : own.flatMap((each) => each.paints);
      return {
        word: { ...word, isBold: wordPaints[0]?.isBold ?? false },
        paints: wordPaints.map((paint) => ({ ...paint, alpha: alphaOf(paint), clip: clips.get(paint.clip) })),
      };
    });
  });
  const size = { width: viewport.width, height: viewport.height };
  return { size, ...sortByVisibility(words, shapes, size) };
}
