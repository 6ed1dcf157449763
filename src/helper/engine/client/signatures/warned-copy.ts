import { assetMissing } from '../../../base/assets/missing-assets.js';
import { unlessAborted } from '../../../base/cancellation.js';
import { SecurePdfError } from '../../../base/secure-pdf-error.js';
import { toPdfBlob } from '../../../document/copies.js';
import type { Warning, WarningContext } from '../../../document/warning.js';
import type { WorkerChannel } from '../connection/channel.js';
import { prepareStamp } from './warning-stamp.js';

export interface CopyToWarn {
  /** pdf.js's ID for the document that it was made from. */
  id: string;
  copy: Blob;
  /** Given if the copy keeps the signatures. It is then left as it is, if they give a warning under these roots. */
  roots: string[] | undefined;
}

/** Has the worker write a warning on each page of a copy. It waits for code to download, so it has no timeout. */
export async function writeWarning(
  worker: WorkerChannel,
  { id, copy, roots }: CopyToWarn,
  warning: Warning,
  context: WarningContext,
): Promise<Blob> {
  const bytes = new Uint8Array(await copy.arrayBuffer());
  const message = { kind: 'write-warning', id, bytes, roots, stamp: prepareStamp(warning, context) } as const;
  const { result } = await unlessAborted(worker.requestWithoutTimeout(message, 'warned-copy'), worker.ended);
  if (!result) throw new SecurePdfError('damaged-pdf', 'The document is too damaged to be copied.');
  if ('missingAsset' in result) throw assetMissing(result.missingAsset);
  return result.bytes ? toPdfBlob(result.bytes) : copy;
}
