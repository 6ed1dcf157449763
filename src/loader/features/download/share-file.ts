import { SecurePdfError } from '../../../helper/base/secure-pdf-error.js';

const asFiles = (file: Blob, name: string) => ({
  files: [new File([file], name, { type: file.type })],
});

export function canShareFiles(): boolean {
  return (
    'canShare' in navigator &&
    navigator.canShare(asFiles(new Blob(['%PDF-'], { type: 'application/pdf' }), 'document.pdf'))
  );
}

/** Resolves to whether it was shared: the person can cancel. */
export async function shareFile(file: Blob, name: string): Promise<boolean> {
  if (!canShareFiles()) throw new SecurePdfError('unsupported-browser', 'This browser cannot share files.');
  try {
    await navigator.share(asFiles(file, name));
    return true;
  } catch (cause) {
    if (cause instanceof DOMException && cause.name === 'AbortError') return false;
    throw new SecurePdfError('not-permitted', 'The browser did not let the document be shared.', { cause });
  }
}
