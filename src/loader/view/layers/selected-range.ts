import { isFormControl } from '../../ui/form-controls.js';

/** The selection or the caret, as seen from the shadow root that holds `element`. Each engine has its own API for it. */
export function selectionIn(element: HTMLElement): { selection: Selection; ends: AbstractRange } | undefined {
  const root = element.getRootNode() as ShadowRoot & { getSelection?: () => Selection | null };
  const selection = root.getSelection?.() ?? getSelection();
  if (!selection || selection.type === 'None') return undefined;
  const [ends = selection.rangeCount > 0 ? selection.getRangeAt(0) : undefined] =
    'getComposedRanges' in Selection.prototype ? composedRanges(root) : [];
  return ends && { selection, ends };
}

/** What is selected inside `element`. */
export function selectedRange(element: HTMLElement): Range | undefined {
  if (isFormControl(element.querySelector('.form-field > :focus'))) return undefined;
  const { selection, ends } = selectionIn(element) ?? {};
  if (!ends || selection?.type !== 'Range') return undefined;
  if (!element.contains(ends.startContainer) || !element.contains(ends.endContainer)) return undefined;
  const range = new Range();
  range.setStart(ends.startContainer, ends.startOffset);
  range.setEnd(ends.endContainer, ends.endOffset);
  // A field keeps its own selection after it has lost focus.
  return range.commonAncestorContainer.parentElement?.closest('.form-fields') ? undefined : range;
}

function composedRanges(root: ShadowRoot): StaticRange[] {
  try {
    return getSelection()?.getComposedRanges({ shadowRoots: [root] }) ?? [];
  } catch {
    // Safari 17 takes the shadow roots as arguments, not in an options object.
    return getSelection()?.getComposedRanges(root as GetComposedRangesOptions) ?? [];
  }
}
