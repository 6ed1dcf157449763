import type { Viewer } from '../../core/viewer.js';
import { copyLater, plainText, transfer, type Copied } from '../../view/layers/clipboard.js';
import { make } from '../../ui/make-element.js';

/** Puts any warning about the signatures above what is copied or dragged out. With none, the browser does the copying. */
export function listenToCopying(viewer: Viewer, scroller: HTMLElement, signal: AbortSignal): void {
  const { document } = viewer;
  const signatures = document?.signatures;
  if (!signatures) return;
  const readSelection = () => {
    const range = signatures.knownWarning(document) && viewer.view.selection;
    const isOurs = range && range.intersectsNode(scroller) && viewer.session.permissions?.copy;
    return isOurs ? writerOf(range, scroller) : undefined;
  };
  const onCopy = (event: ClipboardEvent) => {
    const write = readSelection();
    if (!write) return;
    event.preventDefault();
    transfer(viewer, document, event.clipboardData, write);
    if (!signatures.isSettled) copyLater(viewer, document, ['text/plain', 'text/html'], write);
  };
  const onDrag = ({ dataTransfer }: DragEvent) => {
    const write = readSelection();
    if (write) transfer(viewer, document, dataTransfer, write);
  };
  // Listen on the window: some browsers send the event to the selection's start, and others to the focused element or
  // the body.
  addEventListener('copy', onCopy, { signal, capture: true });
  scroller.addEventListener('dragstart', onDrag, { signal });
}

function writerOf(range: Range, scroller: HTMLElement): (warning: string | undefined) => Copied {
  const root = scroller.getRootNode() as ShadowRoot & { getSelection?: () => Selection | null };
  // Unlike a range's text, the selection's text has line breaks, and tabs between table cells.
  const text = (root.getSelection?.() ?? getSelection())?.toString() || range.toString();
  const markup = markupOf(range, scroller);
  return (warning) => ({
    ...plainText(text, warning),
    'text/html':
      (warning ? make('p', { dir: 'auto' }, make('b', {}, `[${warning}]`)).outerHTML : '') + markup,
  });
}

/** The selection's HTML, wrapped in copies of its ancestors, so that selected rows still paste as a table. */
function markupOf(range: Range, scroller: HTMLElement): string {
  let content: Node = range.cloneContents();
  let holder: Node | null = range.commonAncestorContainer;
  for (; holder && !holder.contains(scroller); holder = holder.parentNode) {
    if (!(holder instanceof Element)) continue;
    const copy = holder.cloneNode();
    copy.appendChild(content);
    content = copy;
  }
  return make('div', {}, content).innerHTML;
}
