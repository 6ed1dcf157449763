/** Answers the main thread's requests to read and write a form. `helper/forms` does the work. */
import { toBytes } from '../../../../decrypt/base/bytes.js';
import type { FormFile, FormPage } from '../../../forms/acroform/form-file.js';
import { findShownPage, toPdfFile } from '../adapter/files.js';
import { loadAsset, toFailure } from '../core/asset-loading.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { importModule } from '../core/modules.js';
import { wholeFile, type OpenFile } from '../core/open-files.js';
import { loadEncoder } from './font-encoder.js';

const NO_FORM = { fields: [], widgets: [], hasCalculations: false, isFinal: false };

export function serveForms(): void {
  answerInOrder('read-form', async ({ id }) =>
    mainThread.send({ kind: 'form', result: await read(id).catch(toFailure) }),
  );
  answerInOrder('write-form', async ({ id, values }) => {
    const write = async () => {
      const [file, { FormWriter, StoredForm }] = await Promise.all([wholeFile(id), importModule('forms.js')]);
      return new FormWriter(new StoredForm(await toFormFile(file))).write(values);
    };
    mainThread.send({ kind: 'filled-copy', result: await write().catch(toFailure) });
  });
}

async function read(id: string) {
  const file = await wholeFile(id);
  // This key encrypts the user's values while the document is locked. With no password, there is no secret to use.
  const key = file.handler?.deriveKey(toBytes('form values')) ?? new Uint8Array(32);
  if (!file.document.xref.root?.has('AcroForm')) return { ...NO_FORM, key };
  const { StoredForm } = await importModule('forms.js');
  return { ...new StoredForm(await toFormFile(file)).describe(), key };
}

async function toFormFile(file: OpenFile): Promise<FormFile> {
  const { document } = file;
  const pages: FormPage[] = [];
  for (let number = 1; number <= document.numPages; number++) {
    // A damaged page is skipped. The viewer reports it when it draws the page.
    const page = await findShownPage(document, number).catch(() => undefined);
    if (page) pages.push({ ...page, number });
    sendHeartbeat();
  }
  return {
    ...toPdfFile(file),
    pages,
    xfaValue: (name) => document.xfaDatasets?.getValue(name),
    loadEncoder: (font) => loadEncoder(document, font),
    loadAsset,
    loadSubsetter: () => importModule('font-subset.js'),
  };
}
