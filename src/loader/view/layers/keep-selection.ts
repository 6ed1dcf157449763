import { selectionIn } from './selected-range.js';

type Position = [node: Node, offset: number];

/** Runs `change`, which may replace the nodes inside the runs of `layer`, and puts back a selection or a caret that was in them. */
export function keepingSelection<Result>(layer: HTMLElement, change: () => Result): Result {
  const { selection, ends } = selectionIn(layer) ?? {};
  if (!selection || !ends) return change();
  const isBackward =
    selection.direction === 'backward' ||
    (selection.anchorNode === ends.endContainer && selection.anchorOffset === ends.endOffset);
  const start = remember(layer, [ends.startContainer, ends.startOffset]);
  const end = remember(layer, [ends.endContainer, ends.endOffset]);
  const result = change();
  if (start.isLost() || end.isLost()) {
    const [anchor, focus] = isBackward ? [end, start] : [start, end];
    selection.setBaseAndExtent(...anchor.find(), ...focus.find());
  }
  return result;
}

function remember(layer: HTMLElement, position: Position): { isLost(): boolean; find(): Position } {
  const [node] = position;
  const run = (node instanceof Element ? node : node.parentElement)?.closest('.run');
  if (!run || !layer.contains(run)) return { isLost: () => false, find: () => position };
  const length = charactersBefore(run, position);
  const { firstChild } = run;
  return { isLost: () => run.firstChild !== firstChild, find: () => positionAfter(run, length) };
}

export function charactersBefore(run: Element, position: Position): number {
  const before = new Range();
  before.setStart(run, 0);
  before.setEnd(...position);
  return before.toString().length;
}

export function positionAfter(run: Element, characters: number): Position {
  const texts = document.createTreeWalker(run, NodeFilter.SHOW_TEXT);
  for (let left = characters; texts.nextNode();) {
    const { length } = texts.currentNode as Text;
    if (left <= length) return [texts.currentNode, left];
    left -= length;
  }
  return [run, run.childNodes.length];
}
