import { DecryptError, type SecurityHandler } from '../../../../decrypt/index.js';
import type { ToWorker } from '../../protocol.js';
import { page, showLife } from '../core/page-channel.js';
import type { PdfDocument } from '../core/seam.js';
import { FileCopy } from './file-copy.js';
import { highlightObject } from './highlight-objects.js';

/** Answers the page's requests for copies, in the order that they come. `documents` are by pdf.js's name for each. */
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
    return copy.write(showLife);
  };
  let turns = Promise.resolve();
  page.on('write-copy', (request) => {
    turns = turns.then(async () => {
      try {
        const bytes = await write(request);
        page.send({ kind: 'copy', result: bytes }, [bytes.buffer]);
      } catch (error) {
        const needsPassword = error instanceof DecryptError && error.code === 'locked';
        page.send({ kind: 'copy', result: needsPassword ? 'locked' : 'damaged-pdf' });
      }
    });
  });
}
