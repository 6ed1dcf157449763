/** Puts a document's text on the clipboard, below any warning about its signatures. */
import type { PagedDocument } from '../../../helper/document/paged-document.js';
import type { Warning } from '../../../helper/document/warning.js';
import type { Viewer } from '../../core/viewer.js';

/** By media type. */
export type Copied = Record<string, string>;

/**
 * `write` returns the data to copy, given the warning's text if there is one. The browser needs it synchronously, so
 * until the check has ended, the warning says that the signature could not be checked.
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

/** Replaces what was just copied once the signature check has ended. If the browser refuses, the first copy stays. */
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
