import { toBytes } from '../../../../decrypt/base/bytes.js';
import type { FormFile, FormPage } from '../../../forms/acroform/form-file.js';
import { IncrementalUpdate } from '../copy/incremental-update.js';
import { toFailure } from '../core/asset-loading.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { freshXRef, wholeFile, type OpenFile } from '../core/open-files.js';
import { toRevision } from '../signatures/revisions.js';
import { toFormUpdate } from './form-update.js';

const NO_FORM = { fields: [], widgets: [], hasCalculations: false, isFinal: false };

export function serveForms(): void {
  answerInOrder('read-form', async ({ id }) =>
    mainThread.send({ kind: 'form', result: await read(id).catch(toFailure) }),
  );
  answerInOrder('write-form', async ({ id, values }) => {
    const write = async () => {
      const [file, { FormWriter, StoredForm }] = await Promise.all([wholeFile(id), importModule('forms.js')]);
      const update = new IncrementalUpdate(file);
      const writer = new FormWriter(new StoredForm(await toFormFile(file)), toFormUpdate(file, update));
      return { ...(await writer.write(values)), bytes: update.write() };
    };
    mainThread.send({ kind: 'filled-copy', result: await write().catch(toFailure) });
  });
}

async function read(id: string) {
  const file = await wholeFile(id);
  // A file that has no password has no secret to seal with.
  const key = file.handler?.deriveKey(toBytes('form values')) ?? new Uint8Array(32);
  if (!file.document.xref.root?.has('AcroForm')) return { ...NO_FORM, key };
  const { StoredForm } = await importModule('forms.js');
  return { ...new StoredForm(await toFormFile(file)).describe(), key };
}

async function toFormFile({ document, handler }: OpenFile): Promise<FormFile> {
  const pages: FormPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    // A damaged page shows its own notice.
    const page = await document.getPage(number - 1).catch(() => undefined);
    if (!page?.ref) continue;
    const { ref, view, rotate, userUnit } = page;
    pages.push({
      number,
      reference: { kind: 'reference', number: ref.num, generation: ref.gen },
      view,
      rotate,
      userUnit,
    });
    sendHeartbeat();
  }
  return {
    revision: toRevision(document, freshXRef(document), handler),
    pages,
    xfaValue: (name) => document.xfaDatasets?.getValue(name),
    keepAlive: sendHeartbeat,
  };
}
