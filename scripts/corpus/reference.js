// Page 1 as independent programs draw it.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { inScratchFolder } from '../scratch-folder.js';

export const run = (command, ...args) => spawnSync(command, args, { encoding: 'latin1', maxBuffer: 1 << 28 });

const RENDERERS = {
  pdftoppm: (path, password, width) => [
    ...['-png', '-cropbox', '-singlefile', '-upw', password, '-opw', password],
    ...['-scale-dimension-before-rotation', '-scale-to-x', width, '-scale-to-y', -1, path],
  ],
  mutool: (path, password, width) => [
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
    1,
  ],
};

export function requireTools() {
  const missing = [...Object.keys(RENDERERS), 'qpdf'].filter((tool) => spawnSync(tool, ['-v']).error);
  if (missing.length > 0) {
    throw new Error(
      `The corpus run needs ${missing.join(', ')} (Debian: poppler-utils, poppler-data, mupdf-tools, qpdf).`,
    );
  }
}

/** Yields a picture from each renderer that can open the file, by itself or else after qpdf has decrypted it. */
export function* referencePictures(path, entry, width) {
  const passwords = [entry.userPassword ?? '', entry.ownerPassword ?? ''];
  for (const tool of Object.keys(RENDERERS)) {
    const picture =
      passwords.reduce((found, password) => found ?? draw(tool, path, password, width), undefined) ??
      withDecryptedCopy(path, entry, (copy) => draw(tool, copy, '', width));
    if (picture) yield { tool, picture };
  }
}

/** Whether MuPDF or Poppler complains of anything as it draws every page. */
export function isFaultyToOthers(path, { userPassword }) {
  const password = userPassword ?? '';
  return inScratchFolder((folder) =>
    [
      spawnSync('mutool', ['draw', '-q', '-r', '20', '-p', password, '-o', join(folder, '%d.png'), path]),
      spawnSync('pdftoppm', ['-r', '20', '-upw', password, path, join(folder, 'page')]),
    ].some(
      ({ stderr }) =>
        String(stderr)
          .replace(/.*ICC support.*/g, '')
          .trim() !== '',
    ),
  );
}

/** Whether page 1 uses a CID-keyed font that the file leaves out. */
export function lacksCompositeFont(path) {
  return /\bCID .* no +no +(yes|no) /.test(spawnSync('pdffonts', ['-l', '1', path]).stdout);
}

function draw(tool, path, password, width) {
  const { status, stdout } = spawnSync(tool, RENDERERS[tool](path, password, width).map(String), {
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
