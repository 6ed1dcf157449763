/** Select All. Only the mounted pages can be selected, so that selection stands for the whole document while it lasts. */
import { selectedRange } from './selected-range.js';

/** By scroller: the first and last run that were selected. */
const selected = new WeakMap<HTMLElement, [first: Element, last: Element]>();

export function selectAll(scroller: HTMLElement): void {
  const runs = [...scroller.querySelectorAll('.run')];
  const [first, last] = [runs[0], runs.at(-1)];
  if (!first || !last) return;
  getSelection()?.setBaseAndExtent(first, 0, last, last.childNodes.length);
  selected.set(scroller, [first, last]);
}

/** Call it when the user starts another selection, which may cover the same runs. */
export function endSelectAll(scroller: HTMLElement): void {
  selected.delete(scroller);
}

/** Whether the selection is still the one that `selectAll` made. */
export function isAllSelected(scroller: HTMLElement): boolean {
  const [first, last] = selected.get(scroller) ?? [];
  const range = first && selectedRange(scroller);
  if (!range || !last || !first.isConnected || !last.isConnected) return false;
  // A browser may move the ends into the runs' text nodes, so compare the text that is left out.
  const [before, after] = [new Range(), new Range()];
  before.setStart(first, 0);
  before.setEnd(range.startContainer, range.startOffset);
  after.setEnd(last, last.childNodes.length);
  after.setStart(range.endContainer, range.endOffset);
  return !(before.toString() + after.toString()).trim();
}
