/**
 * A modal's scroll lock may cancel every wheel or touch movement that is not over a scroller. It cannot see scrollers
 * in a shadow root, so inside a modal, those events are stopped at the element.
 */
export function scrollDespiteLock(host: HTMLElement): void {
  for (const type of ['wheel', 'touchmove']) host.addEventListener(type, keepInside, { passive: true });
}

function keepInside(event: Event): void {
  if (getComputedStyle(document.body).overflowY !== 'hidden') return;
  const path = event.composedPath().filter((each) => each instanceof Element);
  const inside = path.slice(0, path.indexOf(event.currentTarget as Element));
  if (path.some((each) => each.matches('dialog, [role$=dialog]')) && inside.some(isScroller))
    event.stopPropagation();
}

function isScroller(element: Element): boolean {
  return (
    (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth) &&
    /auto|scroll/.test(getComputedStyle(element).overflow)
  );
}
