/** Answers the main thread's requests for copies. `helper/copies` writes them. */
import type { Bytes } from '../../../../decrypt/base/bytes.js';
import { DecryptError } from '../../../../decrypt/index.js';
import { warningOf } from '../../../document/warning.js';
import type { ToWorker } from '../../protocol/messages.js';
import { findShownPage, parseRelatedFile, toPdfFile } from '../adapter/files.js';
import { toLenientRevision } from '../adapter/revisions.js';
import { toFailure } from '../core/asset-loading.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { wholeFile, type OpenFile } from '../core/open-files.js';
import { seam } from '../core/seam.js';
import { checkSignatures } from '../signatures/signature-requests.js';

type Request<Kind> = Extract<ToWorker, { kind: Kind }>;

const HEARTBEAT_INTERVAL_MS = 1000;

export function serveCopies(): void {
  answerInOrder('write-copy', async (request) => {
    try {
      const bytes = await writeCopy(request);
      mainThread.send({ kind: 'copy', result: { bytes } }, [bytes.buffer]);
    } catch (error) {
      const needsPassword = error instanceof DecryptError && error.code === 'locked';
      mainThread.send({ kind: 'copy', result: needsPassword ? 'locked' : toFailure(error) });
    }
  });
  answerInOrder('write-warning', async (request) =>
    mainThread.send({ kind: 'warned-copy', result: await writeWarning(request).catch(toFailure) }),
  );
}

async function writeCopy({ id, highlights }: Request<'write-copy'>): Promise<Bytes> {
  const [source, copies] = await Promise.all([wholeFile(id), importCopies()]);
  const file = toPdfFile(source);
  return highlights
    ? copies.writeHighlightedCopy(file, highlights, (number) => findShownPage(source.document, number))
    : copies.writeUnlockedCopy({ ...file, current: toLenientRevision(source) });
}

async function writeWarning({ id, bytes, roots, stamp }: Request<'write-warning'>) {
  const [source, copies] = await Promise.all([wholeFile(id), importCopies()]);
  const copy = parseCopy(source, bytes);
  if (roots) {
    const { checked } = await checkSignatures(copy, roots);
    if (warningOf(checked.map(({ signature }) => signature))) return { bytes: undefined };
  }
  return { bytes: await copies.writeWarnedCopy(toPdfFile(copy), stamp) };
}

/** The main thread ends a worker that is silent while it writes a copy. A slow download must not count as that. */
function importCopies() {
  const timer = setInterval(sendHeartbeat, HEARTBEAT_INTERVAL_MS);
  return importModule('copies.js').finally(() => clearInterval(timer));
}

function parseCopy(source: OpenFile, bytes: Bytes): OpenFile {
  const parse = (isRepaired: boolean) =>
    parseRelatedFile(source, new seam.Stream(bytes, 0, 0, undefined), isRepaired);
  try {
    return parse(false);
  } catch {
    return parse(true);
  }
}
