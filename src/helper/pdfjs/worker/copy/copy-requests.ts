import { DecryptError, type SecurityHandler } from '../../../../decrypt/index.js';
import type { ToWorker } from '../../protocol.js';
import { mainThread, sendHeartbeat } from '../core/main-thread.js';
import type { PdfDocument } from '../core/seam.js';
import { FileCopy } from './file-copy.js';
import { highlightObject } from './highlight-objects.js';

/**
 * Answers the main thread's requests for copies, in the order that they come. `documents` is keyed by pdf.js's
 * document ID.
 */
export function serveCopies(
  documents: ReadonlyMap<string, PdfDocument>,
  handler: () => SecurityHandler | undefined,
): void {
  const write = async ({ id, isProtected, highlights }: Extract<ToWorker, { kind: 'write-copy' }>) => {
    const document = documents.get(id);
    if (!document) throw new Error('There is no such document.');
    await document.pdfManager.requestLoadedStream();
    const copy = new FileCopy(document, handler(), isProtected);
    for (const highlight of highlights) {
      const target = await document.getPage(highlight.page - 1);
      copy.annotate(
        target.ref,
        highlightObject(highlight, target, (dict, content) => copy.add(dict, content)),
      );
    }
    return copy.write(sendHeartbeat);
  };
  let queue = Promise.resolve();
  mainThread.on('write-copy', (request) => {
    queue = queue.then(async () => {
      try {
        const bytes = await write(request);
        mainThread.send({ kind: 'copy', result: bytes }, [bytes.buffer]);
      } catch (error) {
        const needsPassword = error instanceof DecryptError && error.code === 'locked';
        mainThread.send({ kind: 'copy', result: needsPassword ? 'locked' : 'damaged-pdf' });
      }
    });
  });
}
