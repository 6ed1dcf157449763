import type { Bytes } from '../../../../decrypt/base/bytes.js';
import { IncrementalUpdate } from '../copy/incremental-update.js';
import { toFailure } from '../core/asset-loading.js';
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { wholeFile, type OpenFile } from '../core/open-files.js';
import { seam } from '../core/seam.js';
import { toFormUpdate } from '../forms/form-update.js';
import { toSignedFile } from '../signatures/revisions.js';
import { checkSignatures } from '../signatures/signature-requests.js';

export function serveWarnings(): void {
  answerInOrder('write-warning', async ({ id, bytes, roots, stamp }) => {
    const write = async () => {
      const [source, { stampPages, warningOf }] = await Promise.all([
        wholeFile(id),
        importModule('stamp.js'),
      ]);
      const copy = parseCopy(source, bytes);
      if (roots) {
        const { checked } = await checkSignatures(copy, roots);
        if (warningOf(checked.map(({ signature }) => signature))) return { bytes: undefined };
      }
      const update = new IncrementalUpdate(copy);
      await stampPages(toSignedFile(copy), toFormUpdate(copy, update), stamp);
      return { bytes: update.write() };
    };
    mainThread.send({ kind: 'warned-copy', result: await write().catch(toFailure) });
  });
}

/** It is not opened as a document, which would stay in memory until the worker ends. */
function parseCopy(source: OpenFile, bytes: Bytes, isRepaired = false): OpenFile {
  try {
    const document = new seam.PDFDocument(
      source.document.pdfManager,
      new seam.Stream(bytes, 0, 0, undefined),
    );
    document.checkHeader();
    document.xref.setStartXRef(document.startXRef);
    document.xref.parse(isRepaired);
    return { document, handler: document.xref.encrypt ? source.handler : undefined, isRepaired };
  } catch (error) {
    if (isRepaired) throw error;
    return parseCopy(source, bytes, true);
  }
}
