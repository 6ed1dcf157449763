import { DecryptError, type SecurityHandler } from '../../../../decrypt/index.js';
import { page, showLife } from '../page-channel.js';
import type { PdfDocument } from '../seam.js';
import { PlainCopy } from './plain-copy.js';

/** Answers the page's requests for a copy of this document with no encryption, in the order that they come. */
export function serveCopies(document: PdfDocument, handler: SecurityHandler): void {
  let turns = Promise.resolve();
  page.on('write-copy', () => {
    turns = turns.then(async () => {
      try {
        await document.pdfManager.requestLoadedStream();
        const bytes = await new PlainCopy(document, handler).write(showLife);
        page.send({ kind: 'copy', result: bytes }, [bytes.buffer]);
      } catch (error) {
        const needsPassword = error instanceof DecryptError && error.code === 'locked';
        page.send({ kind: 'copy', result: needsPassword ? 'locked' : 'damaged-pdf' });
      }
    });
  });
}
