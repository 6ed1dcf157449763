// Signs the demo's statements, and alters one as a forger who knows its password would.
import { execFileSync } from 'node:child_process';
import { createCipheriv, randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, PDFName, PDFString } from '@cantoo/pdf-lib';
import { stream } from '../../test/harness/pdf/handmade.js';
import { findObject, updated } from '../../test/harness/pdf/updates.js';
import { inScratchFolder } from '../scratch-folder.js';
import { Authority, AUTHORITY, SIGNER } from '../../test/fixtures/generators/signed/authority.js';
import { signPdf } from '../../test/fixtures/generators/signed/sign-pdf.js';

const SIGNED_AT = new Date('2026-09-01T06:00:00Z');

export async function withSignatureField(bytes) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const { context } = pdf;
  const entries = {
    Type: 'Annot',
    Subtype: 'Widget',
    FT: 'Sig',
    T: PDFString.of('Bank'),
    Rect: [0, 0, 0, 0],
  };
  const field = context.register(context.obj(entries));
  pdf.getPage(0).node.addAnnot(field);
  pdf.catalog.set(PDFName.of('AcroForm'), context.obj({ SigFlags: 3, Fields: [field] }));
  return pdf.save({ useObjectStreams: false });
}

/** Returns the signed files, and their root as PEM. */
export function signStatements(pdfs) {
  return inScratchFolder((folder) => {
    const authority = new Authority(folder, SIGNED_AT);
    authority.issue('root', '/O=Larkspur Bank/CN=Larkspur Bank Sample Root', AUTHORITY);
    authority.issue('bank', '/O=Larkspur Bank/CN=Larkspur Bank', SIGNER, { issuer: 'root' });
    const sign = (pdf) => signPdf(pdf, findObject(pdf, /\/FT \/Sig/), (data) => authority.sign('bank', data));
    return { root: authority.pem('root'), signed: pdfs.map(sign) };
  });
}

/** Makes the first digit of page 1's closing balance a 9, in an update. The file must use AES-256. */
export function alterBalance(pdf, password) {
  return inScratchFolder((folder) => {
    const path = join(folder, 'in.pdf');
    writeFileSync(path, pdf);
    const qpdf = (...options) =>
      execFileSync('qpdf', [`--password=${password}`, ...options, path], { encoding: 'latin1' });
    const key = /Encryption key = (\w+)/.exec(qpdf('--show-encryption', '--show-encryption-key'))[1];
    const label = Buffer.from('Closing balance').toString('hex').toUpperCase();
    const numbers = /content:([^]*?)page 2/.exec(qpdf('--show-pages'))[1].match(/\d+(?= 0 R)/g);
    const [number, content] = numbers
      .map((each) => [each, qpdf(`--show-object=${each}`, '--filtered-stream-data')])
      .find(([, text]) => text.includes(label));
    // 80 is the euro sign, and 39 a nine.
    const altered = content.replace(new RegExp(`(${label}[^]*?<80)..`), (_, start) => `${start}39`);
    const iv = randomBytes(16);
    const cipher = createCipheriv('aes-256-cbc', Buffer.from(key, 'hex'), iv);
    const data = Buffer.concat([iv, cipher.update(altered, 'latin1'), cipher.final()]);
    return updated(pdf, { [number]: stream(data.toString('latin1')) });
  });
}
