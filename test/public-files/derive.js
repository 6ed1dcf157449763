// Makes the files that no repository has. Most hold random salts or keys, so they have no checksum.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { withFiles } from '../../scripts/scratch-folder.js';
import { encrypt, qpdf } from '../fixtures/generators/programs.js';

/** For `mutool run`, whose JavaScript is ES5. The arguments are a PDF, which is updated in place, and its password. */
const UPDATE_SCRIPT = `
var pdf = new PDFDocument(scriptArgs[0]);
pdf.authenticatePassword(scriptArgs[1]);
var page = pdf.findPage(0);
page.Contents = pdf.addStream('BT /F9 24 Tf 72 720 Td (Updated revision) Tj ET');
page.Resources = pdf.addObject({ Font: { F9: { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica' } } });
pdf.getTrailer().Info = pdf.addObject({ Title: pdf.newString('Title from the incremental update') });
pdf.save(scriptArgs[0], 'incremental');
`;

const hex = (text) => Buffer.from(text).toString('hex');
const run = (command, ...args) => execFileSync(command, args, { stdio: 'pipe' });

/** By the `by` of an entry's `generated`. */
const RECIPES = {
  /** Page 1, under a password in exactly the entry's bytes. */
  encrypting: ({ generated, userPassword, userPasswordHex, ownerPassword }, pdf) =>
    encrypt(qpdf(pdf, '--decrypt', '--pages', '.', '1', '--'), generated.cipher, {
      user: userPasswordHex ?? hex(userPassword),
      owner: hex(ownerPassword),
      options: ['--password-mode=hex-bytes'],
    }),

  /** An incremental update that replaces page 1 and the title. */
  updating: ({ ownerPassword }, pdf) =>
    withFiles([UPDATE_SCRIPT, pdf], (script, path) => {
      run('mutool', 'run', script, path, ownerPassword);
      return readFileSync(path);
    }),

  /** Encrypted, and then signed by Poppler with a new key. Its certificate is saved beside the file, as a root to trust. */
  signing: ({ generated, password, path }, pdf) =>
    withFiles([encrypt(pdf, generated.cipher, { user: password })], (unsigned) => {
      const [key, certificate, bundle, signed] = ['key', 'pem', 'p12', 'signed'].map(
        (suffix) => `${unsigned}.${suffix}`,
      );
      const database = `sql:${dirname(unsigned)}`;
      const subject = ['-subj', '/CN=Example Bank Test Signer', '-days', '3650'];
      run(
        'openssl',
        'req',
        '-x509',
        '-newkey',
        'rsa:2048',
        '-nodes',
        ...subject,
        '-keyout',
        key,
        '-out',
        certificate,
      );
      run(
        'openssl',
        'pkcs12',
        '-export',
        '-name',
        'bank',
        '-passout',
        'pass:',
        '-inkey',
        key,
        '-in',
        certificate,
        '-out',
        bundle,
      );
      run('certutil', '-N', '--empty-password', '-d', database);
      run('pk12util', '-i', bundle, '-W', '', '-d', database);
      const signature = ['-add-signature', '-new-signature-field-name', 'Bank', '-nick', 'bank'];
      run('pdfsig', '-nssdir', database, '-upw', password, ...signature, unsigned, signed);
      writeFileSync(`${path}.pem`, readFileSync(certificate));
      return readFileSync(signed);
    }),

  /** The version in the header changes after signing, which breaks the signature and nothing else. */
  'signing-and-changing'(entry, pdf) {
    const signed = RECIPES.signing(entry, pdf);
    signed['%PDF-1.'.length] ^= 1;
    return signed;
  },
};

export const derive = (entry, original) => RECIPES[entry.generated.by](entry, original);
