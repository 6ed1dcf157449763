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
  // The event goes to the selection's start in some browsers, and to the focus or the body in others.
  addEventListener('copy', onCopy, { signal, capture: true });
  scroller.addEventListener('dragstart', onDrag, { signal });
}

function writerOf(range: Range, scroller: HTMLElement): (warning: string | undefined) => Copied {
  const root = scroller.getRootNode() as ShadowRoot & { getSelection?: () => Selection | null };
  // Only the selection's own text has the line breaks and the tabs of a table.
  const text = (root.getSelection?.() ?? getSelection())?.toString() || range.toString();
  const markup = markupOf(range, scroller);
  return (warning) => ({
    ...plainText(text, warning),
    'text/html':
      (warning ? make('p', { dir: 'auto' }, make('b', {}, `[${warning}]`)).outerHTML : '') + markup,
  });
}

/** Inside the elements that hold it, so that some rows of a table are still a table. */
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
