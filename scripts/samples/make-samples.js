// Writes the demo's statements, its form and its cheque. It needs qpdf, mutool, opj_compress, openssl and faketime.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument, PDFName } from '@cantoo/pdf-lib';
import { FORM, STATEMENTS } from '../../demo/statements.js';
import { ROOT } from '../paths.js';
import { chequePdf } from './cheque-pdf.js';
import { disputePdf } from './dispute-pdf.js';
import { mutoolDraw, openJpeg, qpdf } from '../../test/fixtures/generators/programs.js';
import { alterBalance, signStatements, withSignatureField } from './signed-statement.js';
import { statementPdf } from './statement-pdf.js';

const SCAN_DPI = 300;
const protect = (pdf, password, ...cipher) =>
  qpdf(pdf, '--encrypt', password, `${password}-owner`, ...cipher, '--');

const MAKERS = {
  'AES-256': async (statement) => protect(await statementPdf(statement), statement.password, '256'),
  RC4: async (statement) => protect(await statementPdf(statement), statement.password, '128', '--use-aes=n'),
  'JPEG 2000 scan': async (statement) =>
    protect(await scan(await statementPdf(statement, [20, 12])), statement.password, '256'),
  Unprotected: statementPdf,
};

/** Each page as one grey image, fed in a little askew. */
async function scan(original) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (const [index, page] of (await PDFDocument.load(original)).getPages().entries()) {
    const picture = mutoolDraw(original, 'pgm', index + 1, '-r', SCAN_DPI, '-R', index % 2 ? 359.7 : 0.4);
    const [, Width, Height] = picture.toString('latin1', 0, 32).split(/\s/).map(Number);
    const entries = {
      Subtype: 'Image',
      Width,
      Height,
      ColorSpace: 'DeviceGray',
      BitsPerComponent: 8,
      Filter: 'JPXDecode',
    };
    const add = (...stream) => pdf.context.register(pdf.context.stream(...stream));
    const { width, height } = page.getSize();
    const { node } = pdf.addPage([width, height]);
    node.setXObject(PDFName.of('Scan'), add(openJpeg(picture, '-I', '-r', 70), entries));
    node.addContentStream(add(`${width} 0 0 ${height} 0 0 cm /Scan Do`));
  }
  return pdf.save();
}

const write = (name, bytes) => writeFileSync(join(ROOT, 'demo', 'samples', name), bytes);
for (const statement of STATEMENTS.filter(({ isSigned }) => !isSigned))
  write(statement.file, await MAKERS[statement.protection](statement));
write(FORM.file, protect(await disputePdf(), FORM.password, '256'));

const toSign = STATEMENTS.filter(({ isSigned }) => isSigned);
const { root, signed } = signStatements(
  await Promise.all(
    toSign.map(async (each) =>
      protect(await withSignatureField(await statementPdf(each)), each.password, '256'),
    ),
  ),
);
write(
  'root.js',
  `// The sample bank's root certificate, which \`npm run samples\` writes.\nexport default \`${root}\`;\n`,
);
for (const [index, { file, protection, password }] of toSign.entries())
  write(file, protection === 'Signed' ? signed[index] : alterBalance(signed[index], password));

for (const side of [1, 2])
  write(`cheque-${side}.png`, mutoolDraw(await chequePdf(), 'png', side, '-r', SCAN_DPI));
