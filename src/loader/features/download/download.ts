/** Saving the file, a copy of it, or an attachment. */
import { onAbort } from '../../../helper/base/cancellation.js';
import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';
import { attachmentsLocked, needsAttachmentPassword } from '../../../helper/document/copies.js';
import { isEarlierVersion } from '../../../helper/document/earlier-version.js';
import type { Attachment } from '../../../helper/document/page-content.js';
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import { extensionOf, safeFileName } from '../../../helper/source/file-name.js';
import type { CopyChoice } from '../../core/actions.js';
import { askHost } from '../../core/base/events.js';
import { notPermitted } from '../../core/base/permissions.js';
import type { Viewer } from '../../core/viewer.js';
import { sandboxLacks } from '../../host/sandbox.js';
import type { StringKey } from '../../ui/language/tables/en.js';
import { Draft } from '../forms/draft.js';
import { draftOf, markSaved } from '../forms/feature.js';
import { shownFile } from './shown-file.js';

/** How long a download's URL stays valid. Safari asks the user first, and reads the URL only afterwards. */
const URL_LIFE_MS = 60_000;

/** Saves the file that is shown, or one of its copies. */
export async function download(
  viewer: Viewer,
  { filled, highlighted, unlocked }: CopyChoice,
  beforeSaving: () => void,
): Promise<void> {
  const { actions } = viewer;
  const file = await (filled || highlighted
    ? ifAllowed(viewer, () => (filled ? actions.getFilledCopy() : actions.getHighlightedCopy()))
    : unlocked
      ? withAttachmentPassword(viewer, () => actions.getUnlockedCopy())
      : shownFile(viewer));
  const kind = filled
    ? 'nameFilled'
    : highlighted
      ? 'nameHighlighted'
      : unlocked
        ? 'nameUnlocked'
        : undefined;
  beforeSaving();
  if (!filled) warnOfLeftOutValues(viewer);
  // A subclass may return a different blob from the one that we made. Then mark the last copy as saved.
  if (save(viewer, file, fileName(viewer, file, kind)) && filled)
    markSaved(viewer, Draft.isCopy(file) ? file : undefined);
}

/** Warns that this file lacks what the user has typed, so that they do not submit it in place of the filled copy. */
export function warnOfLeftOutValues(viewer: Viewer): void {
  if (draftOf(viewer)?.hasChanges) viewer.notify(viewer.words.localize('withoutFormValues'));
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

async function ifAllowed(viewer: Viewer, read: (document: PagedDocument) => Promise<Blob>): Promise<Blob> {
  const document = await viewer.session.ready();
  if (viewer.options.noDownload) throw notPermitted('saved');
  return read(document);
}

function withAttachmentPassword(viewer: Viewer, read: () => Promise<Blob>): Promise<Blob> {
  return ifAllowed(viewer, async (document) => {
    if (needsAttachmentPassword(document) && !(await viewer.session.require().askForAttachments()))
      throw attachmentsLocked();
    return read();
  });
}

/** The name to save under. A copy of some `kind`, or of the signed version, says so, so that it is not taken for the original. */
export function fileName(viewer: Viewer, file: Blob, kind?: StringKey): string {
  const { document, words } = viewer;
  const isSignedVersion = document && isEarlierVersion(document);
  const original = originalName(viewer, file);
  const dot = original.lastIndexOf('.');
  let name = dot > 0 ? original.slice(0, dot) : original;
  const extension = original.slice(name.length);
  for (const key of [isSignedVersion ? 'nameSigned' : undefined, kind] as const)
    if (key) name = words.localize(key, { name });
  return safeFileName(name + extension);
}

/** The `filename` option, or else the `File`'s name, or else the name from the server or the source. */
function originalName({ options, session }: Viewer, file: Blob): string {
  const { sourceName, current } = session;
  const served = current?.servedName;
  const pdfName = served ? (extensionOf(served) === 'pdf' ? served : `${served}.pdf`) : sourceName;
  const own = file instanceof File ? file.name : extensionOf(pdfName) === 'pdf' ? pdfName : 'document.pdf';
  const name = safeFileName(options.filename || own);
  return extensionOf(name) === extensionOf(own) ? name : `${name}.${extensionOf(own)}`;
}

/**
 * Hands a file to the host, or else to the browser's downloads, and returns whether the download went ahead. Its URL lasts
 * a minute, or until the document is locked or closed.
 */
export function save({ element, options, signal }: Viewer, file: Blob, name: string): boolean {
  if (options.noDownload) throw notPermitted('saved');
  if (!askHost(element, 'pdf-download', { blob: file, filename: name })) return false;
  if (sandboxLacks('allow-downloads'))
    throw new SecurePdfError('not-permitted', 'To save files, a sandboxed frame needs allow-downloads.');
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
  return true;
}
