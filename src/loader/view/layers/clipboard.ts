/** Puts a document's text on the clipboard, under any warning about its signatures. */
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Warning } from '../../../helper/document/warning.js';
import type { Viewer } from '../../core/viewer.js';

/** By media type. */
export type Copied = Record<string, string>;

/**
 * `write` gives what is copied, with a warning's text if there is one. A browser wants that at once, so until the
 * check has ended, the text says that it is unchecked.
 */
export function transfer(
  { words }: Viewer,
  document: PagedDocument,
  data: DataTransfer | null,
  write: (warning: string | undefined) => Copied,
): void {
  const warning = document.signatures?.knownWarning(document);
  data?.clearData();
  for (const [type, text] of Object.entries(write(warning && words.localize(warning))))
    data?.setData(type, text);
}

/** Replaces what has just been copied, once the check has ended. Where the browser refuses, the first copy stays. */
export function copyLater(
  { options, words }: Viewer,
  document: PagedDocument,
  types: string[],
  write: (warning: string | undefined) => Copied | Promise<Copied>,
): void {
  if (!('ClipboardItem' in window)) return;
  const checking = Promise.resolve(document.signatures?.warningFor(document, options.trustedRoots));
  const copied = checking.then((warning: Warning | undefined) => write(warning && words.localize(warning)));
  const toBlob = async (type: string) => new Blob([(await copied)[type] ?? ''], { type });
  const item = new ClipboardItem(Object.fromEntries(types.map((type) => [type, toBlob(type)])));
  navigator.clipboard.write([item]).catch(() => undefined);
}

export function plainText(text: string, warning: string | undefined): Copied {
  return { 'text/plain': warning ? `[${warning}]\n${text}` : text };
}
