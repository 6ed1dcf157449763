import type { SignatureReport } from '../../../document/signatures.js';
import { findSignaturesEarly } from '../../../signatures/file/unlisted-signatures.js';
import { toRevision } from '../adapter/revisions.js';
import { toFailure } from '../core/asset-loading.js';
import { answerInOrder, mainThread } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { openFiles, wholeFile, type OpenFile } from '../core/open-files.js';
import type { PdfDocument, Wrapper } from '../core/seam.js';
import { toSignedFile } from './signed-file.js';

/** Tells the main thread that a file is signed, before it opens. This needs none of the cryptography code. */
export const reportSignatures: Wrapper<PdfDocument['checkLastPage']> = (checkLastPage) =>
  async function (recoveryMode) {
    await checkLastPage.call(this, recoveryMode);
    if (!this.xref.root?.has('AcroForm')) return;
    const revision = toRevision(this, this.xref, openFiles.get(this.pdfManager.docId)?.handler);
    const read = () => findSignaturesEarly(revision, this.stream.bytes);
    // Treat a file whose form cannot be read as signed, so that the check runs and reports its failure.
    const fields = await this.pdfManager.ensure({ read }, 'read').catch(() => [{ level: 3 }]);
    if (fields.length > 0)
      mainThread.send({ kind: 'signed', allowsAnnotations: fields.every(({ level }) => level === 3) });
  };

export async function checkSignatures(
  file: OpenFile | Promise<OpenFile>,
  roots: string[],
): Promise<SignatureReport> {
  const [whole, checker] = await Promise.all([file, importModule('signatures.js')]);
  return checker.checkSignatures(toSignedFile(whole), roots, () => importModule('signature-algorithms.js'));
}

export function serveSignatures(): void {
  answerInOrder('check-signatures', async ({ id, roots }) =>
    mainThread.send({
      kind: 'signatures',
      result: await checkSignatures(wholeFile(id), roots).catch(toFailure),
    }),
  );
}
