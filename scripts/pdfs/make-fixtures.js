// Writes the PDFs of test/fixtures. It needs qpdf, mutool, opj_compress, cjpeg and ppm2tiff; the tests need none of them.
import assert from 'node:assert/strict';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { SCHEMES, SPELLINGS } from '../../test/fixtures/encrypted.js';
import { everyKind } from '../../test/fixtures/forms.js';
import { JPX_PAGES, REFERENCE_WIDTH } from '../../test/fixtures/jpx.js';
import { CJK_TEXT, OWNER_PASSWORD, pageText, USER_PASSWORD } from '../../test/fixtures/target.js';
import { ROOT } from '../paths.js';
import { cjkPdf } from './cjk-pdf.js';
import { codedImages } from './coded-images.js';
import { jpxPdf, pictureJp2 } from './jpx-pdf.js';
import { encryptLegacy } from './legacy-encryption.js';
import { mutoolClean, mutoolDraw, qpdf } from './programs.js';
import { A4, targetPdf } from './target-pdf.js';

const FOLDER = join(ROOT, 'test', 'fixtures', 'files');
const write = (name, bytes) => writeFileSync(join(FOLDER, name), bytes);
const target = async (pages) => (await targetPdf(pages)).save({ useObjectStreams: false });
const compact = (pdf) => qpdf(pdf, '--object-streams=generate');
const protect = (pdf, user, ...options) => qpdf(pdf, '--encrypt', user, OWNER_PASSWORD, ...options, '--');

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER);
const plain = await target([A4, A4, A4]);
write('plain.pdf', plain);

for (const [name, how] of Object.entries(SCHEMES)) {
  let pdf;
  if (how.qpdf) pdf = protect(compact(plain), USER_PASSWORD, ...how.qpdf);
  else if (how.mutool) pdf = mutoolClean(plain, '-E', how.mutool, '-U', USER_PASSWORD, '-O', OWNER_PASSWORD);
  else pdf = await encryptLegacy(plain, how.legacy);
  // qpdf must agree, above all about the files that our own script encrypts.
  for (const password of [USER_PASSWORD, OWNER_PASSWORD]) {
    const text = mutoolDraw(qpdf(pdf, `--password=${password}`, '--decrypt', '--warning-exit-0'), 'txt', 1);
    assert.ok(text.includes(pageText(1)), `qpdf decrypts ${name}`);
  }
  write(`${name}.pdf`, pdf);
}

const onePage = compact(await target([A4]));
for (const [name, { bits, bytes }] of Object.entries(SPELLINGS)) {
  const [user, owner] = [bytes, OWNER_PASSWORD].map((password) => Buffer.from(password).toString('hex'));
  const cipher = bits === 128 ? ['128', '--use-aes=y'] : ['256'];
  write(
    `password-${name}.pdf`,
    qpdf(onePage, '--password-mode=hex-bytes', '--encrypt', user, owner, ...cipher, '--'),
  );
}

const RESTRICTIONS = ['--print=none', '--extract=n', '--modify=none'];
write('form-restricted.pdf', protect(everyKind(), '', '256', '--form=n', '--annotate=n'));
write('restricted.pdf', protect(plain, USER_PASSWORD, '256', ...RESTRICTIONS));
write('no-user-password.pdf', protect(plain, '', '128', '--use-aes=y', ...RESTRICTIONS));

const withAttachment = await PDFDocument.load(plain, { updateMetadata: false });
await withAttachment.attach(Buffer.from('attached'), 'note.txt');
write(
  'attachments-only.pdf',
  await encryptLegacy(await withAttachment.save({ useObjectStreams: false }), {
    filters: { StmF: 'Identity', StrF: 'Identity', EFF: 'Aes' },
  }),
);

// An attachment that does not state its type, and metadata on each page, of which the first page's is left clear.
const sparse = await PDFDocument.load(await withAttachment.save({ useObjectStreams: false }), {
  updateMetadata: false,
});
for (const [, { dict }] of sparse.context.enumerateIndirectObjects())
  if (dict?.get(PDFName.of('Type')) === PDFName.of('EmbeddedFile')) dict.delete(PDFName.of('Type'));
sparse.getPages().forEach(({ node }, index) => {
  const write = index === 2 ? 'stream' : 'flateStream';
  const packet = sparse.context[write](`<?xpacket begin=""?>Page ${index + 1}`, {
    Type: 'Metadata',
    Subtype: 'XML',
  });
  node.set(PDFName.of('Metadata'), sparse.context.register(packet));
});
write(
  'unusual-streams.pdf',
  await encryptLegacy(await sparse.save({ useObjectStreams: false }), {
    filters: { StmF: 'Rc4', StrF: 'Rc4', EFF: 'Aes' },
    clearMetadata: 1,
  }),
);

const twenty = compact(await target(new Array(20).fill(A4)));
write('pages-20.pdf', twenty);
// The same twenty pages a hundred times over, which keeps the file small.
write('pages-2000.pdf', qpdf(twenty, '--pages', '.', new Array(100).fill('1-20').join(), '--'));
const MIXED = [
  A4,
  { size: [842, 595] },
  { ...A4, rotation: 90 },
  { size: [200, 900] },
  { ...A4, rotation: 180 },
  A4,
];
write('mixed.pdf', compact(await target(MIXED)));

const jpx = await jpxPdf();
write('jpx.pdf', protect(jpx, USER_PASSWORD, '256'));
JPX_PAGES.forEach((_, index) =>
  write(`jpx-${index + 1}.png`, mutoolDraw(jpx, 'png', index + 1, '-w', REFERENCE_WIDTH)),
);
write('picture.jp2', pictureJp2());
for (const [name, bytes] of await codedImages()) write(name, bytes);

const cjk = await cjkPdf();
assert.ok(mutoolDraw(cjk, 'txt', 1).includes(CJK_TEXT), 'mutool reads the Japanese');
write('cjk.pdf', protect(cjk, USER_PASSWORD, '256'));
