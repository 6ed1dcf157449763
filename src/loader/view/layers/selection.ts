import { joinRuns } from '../../../helper/document/page-content.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Viewer } from '../../core/viewer.js';
import { isFormControl } from '../../ui/form-controls.js';
import { copyLater, plainText, transfer } from './clipboard.js';
import { endSelectAll, isAllSelected, selectAll } from './select-all.js';
import { selectedRange } from './selected-range.js';

/** The words of the text layers in a range, and none of the interface's. They are in the order of `getText`, whatever the tags say. */
function textOf(range: Range): string {
  const contents = range.cloneContents();
  for (const other of contents.querySelectorAll('.annotations, .form-fields, .notice')) other.remove();
  const pages = contents.querySelectorAll('.text');
  const text = contents.querySelector('.run')
    ? (pages.length > 0 ? [...pages] : [contents]).map(inReadingOrder).join('')
    : contents.textContent;
  return text.replace(/\n+$/, '');
}

function inReadingOrder(page: ParentNode): string {
  let start = 0;
  const pieces = [...page.querySelectorAll<HTMLElement>('.run, br')].map((element) => {
    // A line break goes with the run before it, but for the last, which ends the page.
    start = element.matches('.page-end') ? Infinity : Number(element.dataset.start ?? start);
    return { start, text: element.matches('br') ? '\n' : element.textContent };
  });
  return pieces
    .sort((a, b) => a.start - b.start)
    .map(({ text }) => text)
    .join('');
}

/** Copies plain text, because the browser would copy invisible positioned spans. After Select All, it copies every page. */
export function listenToSelection(
  viewer: Viewer,
  element: HTMLElement,
  document: PagedDocument,
  signal: AbortSignal,
): void {
  const canCopy = () => element.hasAttribute('data-copy');

  const onKey = (event: KeyboardEvent) => {
    if (
      event.key.toLowerCase() !== 'a' ||
      !(event.ctrlKey || event.metaKey) ||
      !element.contains(event.target as Node) ||
      isFormControl(event.target)
    )
      return;
    event.preventDefault();
    if (canCopy()) selectAll(element);
  };
  const onCopy = (event: ClipboardEvent) => {
    const range = selectedRange(element);
    if (!range) return;
    event.preventDefault();
    if (!canCopy()) return;
    const [text, isAll] = [textOf(range), isAllSelected(element)];
    transfer(viewer, document, event.clipboardData, (warning) => plainText(text, warning));
    const readLater = isAll ? () => allText(document) : () => text;
    if (isAll || document.signatures?.isSettled === false)
      copyLater(viewer, document, ['text/plain'], async (warning) => plainText(await readLater(), warning));
  };
  const onDrag = ({ dataTransfer }: DragEvent) => {
    const range = document.signatures?.knownWarning(document) && canCopy() && selectedRange(element);
    if (range) transfer(viewer, document, dataTransfer, (warning) => plainText(textOf(range), warning));
  };
  const onPointer = ({ type, target }: PointerEvent) => {
    if (type === 'pointerdown') endSelectAll(element);
    element.classList.toggle(
      'selecting',
      type === 'pointerdown' && target instanceof Element && !!target.closest('.run'),
    );
  };

  element.addEventListener('keydown', onKey, { signal });
  element.addEventListener('dragstart', onDrag, { signal });
  element.addEventListener('pointerdown', onPointer, { signal });
  for (const type of ['pointerup', 'pointercancel'] as const)
    addEventListener(type, onPointer, { signal, capture: true });
  // Listen on the window: some browsers send the event to the selection's start, and others to the focused element or
  // the body.
  addEventListener('copy', onCopy, { signal, capture: true });
}

async function allText(document: PagedDocument): Promise<string> {
  const pages: string[] = [];
  for (let page = 1; page <= document.pageCount; page++)
    pages.push(joinRuns(await document.getTextRuns(page)));
  return pages.join('\n');
}
