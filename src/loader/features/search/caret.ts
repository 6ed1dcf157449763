import { charactersBefore, positionAfter } from '../../view/layers/keep-selection.js';

/**
 * Notes where the current match starts, in the pages or the reader mode. The returned function puts the caret there, even
 * once the match's mark has gone, so that the keyboard and screen readers go on from the match.
 */
export function caretAtMatch(root: ParentNode): (() => void) | undefined {
  const marks = [...root.querySelectorAll('mark[part~=current-match]')];
  const mark = marks.find((each) => each.textContent && each.getClientRects().length > 0);
  const parent = mark?.parentElement;
  if (!mark || !parent) return undefined;
  const length = charactersBefore(parent, [mark, 0]);
  return () => {
    const position = positionAfter(parent, length);
    if (parent.isConnected) getSelection()?.setBaseAndExtent(...position, ...position);
  };
}
