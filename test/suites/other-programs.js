// What qpdf, Poppler and MuPDF make of a file.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { inScratchFolder } from '../../scripts/scratch-folder.js';

export const run = (command, ...args) => spawnSync(command, args, { encoding: 'latin1', maxBuffer: 1 << 28 });

const RENDERERS = {
  pdftoppm: (path, password, width, page) => [
    ...['-png', '-cropbox', '-singlefile', '-f', page, '-l', page, '-upw', password, '-opw', password],
    ...['-scale-dimension-before-rotation', '-scale-to-x', width, '-scale-to-y', -1, path],
  ],
  mutool: (path, password, width, page) => [
    'draw',
    '-q',
    '-F',
    'png',
    '-o',
    '-',
    '-p',
    password,
    '-w',
    width,
    '-h',
    100 * width,
    path,
    page,
  ],
};

export function requireTools() {
  const missing = [...Object.keys(RENDERERS), 'qpdf'].filter((tool) => spawnSync(tool, ['-v']).error);
  if (missing.length > 0) {
    throw new Error(
      `This suite needs ${missing.join(', ')} (Debian: poppler-utils, poppler-data, mupdf-tools, qpdf).`,
    );
  }
}

/** Yields page 1 from each renderer that can open the file. */
export function* referencePictures(path, entry, width) {
  for (const tool of Object.keys(RENDERERS)) {
    const picture = drawReference(tool, path, entry, width, 1);
    if (picture) yield { tool, picture };
  }
}

/** From the file itself, or else after qpdf has decrypted it. */
export function drawReference(tool, path, entry, width, page) {
  const passwords = [entry.userPassword ?? '', entry.ownerPassword ?? ''];
  return (
    passwords.reduce((found, password) => found ?? draw(tool, path, password, width, page), undefined) ??
    withDecryptedCopy(path, entry, (copy) => draw(tool, copy, '', width, page))
  );
}

/** Warnings about how the renderer was built, or about harmless syntax. They do not mean that content is lost. */
const HARMLESS = /.*(ICC support|line feed missing|\.\.\. repeated).*/g;

/** What MuPDF and Poppler complain of as they draw one page, or every page. Empty if they draw it whole. */
export function complaintsOf(path, { userPassword }, page) {
  const password = userPassword ?? '';
  const [range, limits] = page ? [[page], ['-f', page, '-l', page]] : [[], []];
  return inScratchFolder((folder) =>
    [
      run('mutool', 'draw', '-q', '-r', 20, '-p', password, '-o', join(folder, '%d.png'), path, ...range),
      run('pdftoppm', '-r', 20, '-upw', password, ...limits, path, join(folder, 'page')),
    ]
      .map(({ stderr }) => stderr.replace(HARMLESS, '').trim())
      .filter(Boolean)
      .join('\n'),
  );
}

/** One line for each signature, such as "Signature Validation: Signature is Valid." */
export const pdfsigVerdicts = (path, password) => [
  ...(run('pdfsig', '-no-ocsp', '-nocert', '-upw', password, path).stdout.match(
    /Signature Validation: .*/g,
  ) ?? []),
];

/** Whether page 1 uses a CID-keyed font that the file leaves out. */
export function lacksCompositeFont(path) {
  return /\bCID .* no +no +(yes|no) /.test(spawnSync('pdffonts', ['-l', '1', path]).stdout);
}

function draw(tool, path, password, width, page) {
  const { status, stdout } = spawnSync(tool, RENDERERS[tool](path, password, width, page).map(String), {
    maxBuffer: 1 << 28,
  });
  const picture = status === 0 && stdout.length > 0 ? PNG.sync.read(stdout) : undefined;
  // pdftoppm answers a page that it cannot read with a single pixel.
  return picture?.width > 1 ? picture : undefined;
}

/** `undefined` if qpdf cannot decrypt the file. */
export function withDecryptedCopy(path, { userPassword, userPasswordHex, ownerPassword }, use) {
  return inScratchFolder((folder) => {
    const copy = join(folder, 'copy.pdf');
    const hex = userPasswordHex ?? Buffer.from(userPassword ?? ownerPassword ?? '').toString('hex');
    const { status } = spawnSync('qpdf', [
      '--warning-exit-0',
      '--password-mode=hex-bytes',
      `--password=${hex}`,
      '--decrypt',
      path,
      copy,
    ]);
    return status === 0 ? use(copy) : undefined;
  });
}
