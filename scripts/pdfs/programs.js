// Other people's programs, each as a function from bytes to bytes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `toArguments` is given the paths of the input and the output. */
function convert(program, bytes, [from, to], toArguments) {
  const folder = mkdtempSync(join(tmpdir(), 'secure-pdf-'));
  const [input, output] = [join(folder, `in.${from}`), join(folder, `out.${to}`)];
  try {
    writeFileSync(input, bytes);
    execFileSync(program, toArguments(input, output).map(String), { stdio: 'pipe' });
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const qpdf = (pdf, ...options) =>
  convert('qpdf', pdf, ['pdf', 'pdf'], (input, output) => ['--allow-weak-crypto', ...options, input, output]);

export const mutoolClean = (pdf, ...options) =>
  convert('mutool', pdf, ['pdf', 'pdf'], (input, output) => ['clean', ...options, input, output]);

/** `format` is one of mutool's, such as png, ppm or txt. */
export const mutoolDraw = (pdf, format, page, ...options) =>
  convert('mutool', pdf, ['pdf', format], (input, output) => ['draw', ...options, '-o', output, input, page]);

/** A PGM or PPM image as a JP2 file. */
export const openJpeg = (image, ...options) =>
  convert('opj_compress', image, ['pnm', 'jp2'], (input, output) => ['-i', input, '-o', output, ...options]);
