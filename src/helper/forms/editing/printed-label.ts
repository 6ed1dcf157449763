/** Finds the words that are printed next to a widget, for one whose author has given it no label. */
import { containsCenterOf, type Rect } from '../../base/geometry.js';
import type { Widget } from '../../document/form.js';
import { boxOf, type TextRun } from '../../document/page-content.js';

/** In points: how far a label may be from its widget, to the side and above. */
const REACH = { beside: 16, above: 10 };
const MAX_LENGTH = 100;
/** Dots or a line that lead to a field, or lie under it. */
const LEADERS = /(?:[._…] *){3,}|…|[\p{So}\p{Co}]/gu;

interface Piece {
  box: Rect;
  text: string;
}

const rightOf = ({ x, width }: Rect) => x + width;
const isOnLineOf = (rect: Rect, { y, height }: Rect) =>
  y + height / 2 > rect.y && y + height / 2 < rect.y + rect.height;

/** `widgets` are all of one page's. One that has no words near it is left out. */
export function findPrintedLabels(widgets: readonly Widget[], runs: readonly TextRun[]): Map<Widget, string> {
  const pieces = runs
    .map((run): Piece => ({ box: boxOf(run), text: run.text }))
    // The fields' own values are among the runs.
    .filter(({ box }) => !widgets.some(({ rect }) => containsCenterOf(rect, box)))
    .sort((a, b) => a.box.x - b.box.x);
  const labels = new Map<Widget, string>();
  for (const widget of widgets.filter(({ rotation }) => rotation === 0)) {
    const { rect } = widget;
    const others = widgets.map((each) => each.rect).filter((each) => each !== rect && isOnLineOf(rect, each));
    const onLine = pieces.filter(({ box }) => isOnLineOf(rect, box));
    const from = Math.max(-Infinity, ...others.filter(({ x }) => x < rect.x).map(({ x }) => x));
    const to = Math.min(...others.filter(({ x }) => x > rect.x).map(({ x }) => x));
    const left = onLine.filter(({ box }) => box.x > from && box.x < rect.x);
    const right = onLine.filter(({ box }) => box.x > rect.x && box.x < to);
    const above = pieces.filter(({ box }) => {
      const gap = rect.y - box.y - box.height;
      return (
        gap > -box.height / 2 && gap < REACH.above && box.x > rect.x - REACH.beside && box.x < rightOf(rect)
      );
    });
    const lastLeft = left.at(-1);
    const candidates = [
      widget.option !== undefined && (right[0]?.box.x ?? Infinity) < rightOf(rect) + REACH.beside
        ? right
        : [],
      lastLeft && rightOf(lastLeft.box) > rect.x - REACH.beside ? left : [],
      above,
      left,
    ];
    const label = candidates.map(join).find((text) => /\p{L}/u.test(text));
    if (label) labels.set(widget, label);
  }
  return labels;
}

function join(pieces: Piece[]): string {
  const text = pieces.map((piece) => piece.text).join(' ');
  return text.replace(LEADERS, ' ').replace(/\s+/g, ' ').trim().slice(0, MAX_LENGTH);
}
