/** Converts between ranges of a page's text and rectangles on the page. */
import { boxOf, withOffsets, type TextRun } from '../../../helper/document/page-content.js';
import { containsCenterOf, overlaps, union, type Rect } from '../../../helper/base/geometry.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { textWidth } from '../../view/layers/text-layer.js';
import type { NewHighlight } from './mark-list.js';

/** The box of some of a run's characters. */
function partOf(run: TextRun, from: number, to: number): Rect {
  const share = (index: number) =>
    textWidth(run.text.slice(0, index), run.family) / (textWidth(run.text, run.family) || 1);
  return run.isRightToLeft ? boxOf(run, 1 - share(to), 1 - share(from)) : boxOf(run, share(from), share(to));
}

/** Turns a selection into one highlight for each of its pages, and clears the selection. */
export async function takeSelection(
  range: Range,
  root: ParentNode,
  document: PagedDocument,
  style: Pick<NewHighlight, 'color' | 'opacity'>,
): Promise<NewHighlight[]> {
  const parts = await rectsOfSelection(range, root, document);
  getSelection()?.removeAllRanges();
  return parts.map((part) => ({ ...style, ...part }));
}

/** The rectangles of a selection, by page. An element's `data-start` is the offset of its text in the page's text. */
async function rectsOfSelection(
  range: Range,
  root: ParentNode,
  document: PagedDocument,
): Promise<{ page: number; rects: Rect[] }[]> {
  const parts = new Map<number, { from: number; to: number }[]>();
  for (const span of root.querySelectorAll<HTMLElement>('[data-start]')) {
    if (!range.intersectsNode(span)) continue;
    const lengthTo = (node: Node, offset: number) => {
      const before = new Range();
      before.setStart(span, 0);
      before.setEnd(node, offset);
      return before.toString().length;
    };
    const from = span.contains(range.startContainer) ? lengthTo(range.startContainer, range.startOffset) : 0;
    const to = span.contains(range.endContainer)
      ? lengthTo(range.endContainer, range.endOffset)
      : span.textContent.length;
    const start = Number(span.dataset.start);
    const page = Number(span.closest<HTMLElement>('[data-page]')?.dataset.page);
    if (from < to) parts.set(page, [...(parts.get(page) ?? []), { from: start + from, to: start + to }]);
  }
  const onPage = async ([page, own]: [number, { from: number; to: number }[]]) => {
    const rects: Rect[] = [];
    for (const run of withOffsets(await document.getTextRuns(page))) {
      // In the reader mode, an element may hold a part of a run, or several runs.
      const inRun = own.filter(({ from, to }) => to > run.start && from < run.start + run.text.length);
      if (inRun.length === 0) continue;
      const from = Math.max(0, Math.min(...inRun.map((part) => part.from)) - run.start);
      const to = Math.min(run.text.length, Math.max(...inRun.map((part) => part.to)) - run.start);
      const [rect, last] = [partOf(run, from, to), rects.at(-1)];
      // One band for a line, across the gaps between its cells.
      if (last && Math.abs(last.y - rect.y) < rect.height / 3 && run.angle === 0)
        rects[rects.length - 1] = union([last, rect]);
      else rects.push(rect);
    }
    return { page, rects };
  };
  return (await Promise.all([...parts].map(onPage))).filter(({ rects }) => rects.length > 0);
}

interface MeasuredRun {
  run: TextRun & { start: number };
  box: Rect;
  characters?: Rect[];
}

/** Measuring text is slow, so it is done once for all the highlights of a page. */
const measured = new WeakMap<readonly TextRun[], MeasuredRun[]>();

function measure(runs: readonly TextRun[]): MeasuredRun[] {
  const known = measured.get(runs) ?? withOffsets(runs).map((run) => ({ run, box: boxOf(run) }));
  measured.set(runs, known);
  return known;
}

/** The rectangles of a range of a page's text: one for each run that it touches. */
export function rectsOfRange(
  { start, end }: { start: number; end: number },
  runs: readonly TextRun[],
): Rect[] {
  return measure(runs)
    .filter(({ run }) => end > run.start && start < run.start + run.text.length)
    .map(({ run }) => partOf(run, Math.max(0, start - run.start), end - run.start));
}

/** The offsets of the text that some rectangles cover. */
export function rangesUnder(
  rects: readonly Rect[],
  runs: readonly TextRun[],
): { start: number; end: number }[] {
  return measure(runs).flatMap((each) => {
    const { run, box } = each;
    const near = rects.filter((rect) => overlaps(rect, box));
    if (near.length === 0) return [];
    each.characters ??= Array.from({ length: run.text.length }, (_, index) => partOf(run, index, index + 1));
    const isCovered = each.characters.map((character) =>
      near.some((rect) => containsCenterOf(rect, character)),
    );
    return isCovered.includes(true)
      ? [{ start: run.start + isCovered.indexOf(true), end: run.start + isCovered.lastIndexOf(true) + 1 }]
      : [];
  });
}
