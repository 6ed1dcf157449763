import { assetMissing } from '../../base/assets/missing-assets.js';
import { unlessAborted } from '../../base/cancellation.js';
import { SecurePdfError } from '../../base/secure-pdf-error.js';
import { toPdfBlob } from '../../document/copies.js';
import type { DocumentForm } from '../../document/form.js';
import type { WorkerChannel } from './connection/channel.js';
import type { Outcome } from '../protocol/messages.js';

/** Has the worker read and fill in a form. Both wait for downloads, of code and of the rest of the file, so they have no timeout. */
export function pdfjsForm(worker: WorkerChannel, id: string): DocumentForm {
  const unwrap = async <Result extends object>(reply: Promise<{ result: Outcome<Result> }>) => {
    const { result } = await unlessAborted(reply, worker.ended);
    if (!result) throw new SecurePdfError('damaged-pdf', "The document's form is damaged.");
    if ('missingAsset' in result) throw assetMissing(result.missingAsset);
    return result;
  };
  return {
    read: () => unwrap(worker.requestWithoutTimeout({ kind: 'read-form', id }, 'form')),
    async write(values) {
      const { bytes, ...flaws } = await unwrap(
        worker.requestWithoutTimeout({ kind: 'write-form', id, values }, 'filled-copy'),
      );
      return { ...flaws, blob: toPdfBlob(bytes) };
    },
  };
}
