/** Where focus is, through shadow roots and frames. */

export function focusedElement(root: DocumentOrShadowRoot): Element | null {
  let focused = root.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** In such a frame, focusing anything would take focus away from the outer page. */
export function isInUnfocusedFrame(): boolean {
  return window !== top && !document.hasFocus();
}

export function isTypingElsewhere(): boolean {
  try {
    const page = (isInUnfocusedFrame() && top?.document) || document;
    const fields = ':read-write, select, iframe, input:is([type=radio], [type=color], [type=range])';
    return focusedElement(page)?.matches(fields) ?? false;
  } catch {
    // The top page is cross-origin and cannot be inspected, so assume that the user is typing there.
    return true;
  }
}
