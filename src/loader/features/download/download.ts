/** Saving and sharing the file, a copy of it, or an attachment. */
import { onAbort } from '../../../helper/base/cancellation.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { attachmentsLocked, needsAttachmentPassword } from '../../../helper/document/copies.js';
import type { Attachment } from '../../../helper/document/page-content.js';
import { extensionOf, safeFileName } from '../../../helper/source/source-name.js';
import { notPermitted } from '../../core/permissions.js';
import type { Viewer } from '../../core/viewer.js';

/** Safari asks the user first, and reads the URL only then. */
const URL_LIFE_MS = 60_000;

/** Saves the original file, or one of its copies. */
export async function download(
  viewer: Viewer,
  { unlocked, highlighted }: Partial<Record<'unlocked' | 'highlighted', boolean>>,
): Promise<void> {
  const { actions } = viewer;
  const copy = () => (highlighted ? actions.getHighlightedCopy() : actions.getUnlockedCopy());
  const file = await (unlocked || highlighted ? withAttachmentPassword(viewer, copy) : actions.getOriginal());
  save(viewer, file, fileName(viewer, file));
}

export async function downloadAttachment(
  viewer: Viewer,
  { id, name }: Pick<Attachment, 'id' | 'name'>,
): Promise<void> {
  save(
    viewer,
    await withAttachmentPassword(viewer, () => viewer.actions.getAttachment(id)),
    safeFileName(name),
  );
}

/** Resolves to whether the file was shared: the user can cancel. */
export async function share(viewer: Viewer): Promise<boolean> {
  const file = await viewer.actions.getOriginal();
  if (viewer.options.noDownload) throw notPermitted('shared');
  if (!canShareFiles()) throw new SecurePdfError('unsupported-browser', 'This browser cannot share files.');
  try {
    await navigator.share(shareData(file, fileName(viewer, file)));
    return true;
  } catch (cause) {
    if (cause instanceof DOMException && cause.name === 'AbortError') return false;
    throw new SecurePdfError('not-permitted', 'The browser did not let the document be shared.', { cause });
  }
}

export function canShareFiles(): boolean {
  return (
    'canShare' in navigator &&
    navigator.canShare(shareData(new Blob(['%PDF-'], { type: 'application/pdf' }), 'document.pdf'))
  );
}

function shareData(file: Blob, name: string): ShareData {
  return { files: [new File([file], name, { type: file.type })] };
}

async function withAttachmentPassword(viewer: Viewer, read: () => Promise<Blob>): Promise<Blob> {
  const document = await viewer.session.ready();
  if (viewer.options.noDownload) throw notPermitted('saved');
  if (needsAttachmentPassword(document) && !(await viewer.session.require().askForAttachments()))
    throw attachmentsLocked();
  return read();
}

/** The host's choice, or else the file's own name, or else that of a PDF's source. */
export function fileName({ options, session: { sourceName } }: Viewer, file: Blob): string {
  const own =
    file instanceof File ? file.name : extensionOf(sourceName) === 'pdf' ? sourceName : 'document.pdf';
  const name = safeFileName(options.filename || own);
  return extensionOf(name) === extensionOf(own) ? name : `${name}.${extensionOf(own)}`;
}

/** Hands a file to the browser's downloads. Its URL lasts a minute, or until the document is locked or closed. */
export function save({ options, signal }: Viewer, file: Blob, name: string): void {
  if (options.noDownload) throw notPermitted('saved');
  const href = URL.createObjectURL(file);
  const revoke = () => {
    URL.revokeObjectURL(href);
    clearTimeout(timer);
    signal.removeEventListener('abort', revoke);
  };
  const timer = setTimeout(revoke, URL_LIFE_MS);
  // The link is outside the page, so that the host's router and analytics never see the click.
  Object.assign(document.createElement('a'), { href, download: name }).click();
  onAbort(signal, revoke);
}
