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

/** `widgets` must be all the widgets of one page. One that has no words near it gets no label. */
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
    const isAligned = Math.abs((above[0]?.box.x ?? Infinity) - rect.x) < REACH.above;
    const candidates =
      widget.option === undefined
        ? [isAligned ? above : [], leadingTo(left, rect.x), above]
        : [following(right, rightOf(rect)), leadingTo(left, rect.x)];
    const label = candidates.map(join).find((text) => /\p{L}{2}/u.test(text));
    if (label) labels.set(widget, label);
  }
  return labels;
}

/** The pieces to the right of an edge, up to the first wide gap. */
function following(pieces: Piece[], edge: number): Piece[] {
  const gap = pieces.findIndex(({ box }, index) => {
    const before = pieces[index - 1];
    return before ? box.x - rightOf(before.box) > box.height : box.x - edge > REACH.beside;
  });
  return gap < 0 ? pieces : pieces.slice(0, gap);
}

/** The pieces to the left of an edge. Once they include a word, they stop at the next wide gap. */
function leadingTo(pieces: Piece[], edge: number): Piece[] {
  const taken: Piece[] = [];
  for (const piece of pieces.slice().reverse()) {
    const gap = (taken[0]?.box.x ?? edge) - rightOf(piece.box);
    if (gap > REACH.beside && /\p{L}{2}/u.test(join(taken))) break;
    taken.unshift(piece);
  }
  return taken;
}

function join(pieces: Piece[]): string {
  const text = pieces.map((piece) => piece.text).join(' ');
  return text.replace(LEADERS, ' ').replace(/\s+/g, ' ').trim().slice(0, MAX_LENGTH);
}
