// Other people's programs, each as a function from bytes to bytes.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder } from '../scratch-folder.js';

/** `toArguments` is given the paths of the input and the output. */
function convert(program, bytes, [from, to], toArguments) {
  return inScratchFolder((folder) => {
    const [input, output] = [join(folder, `in.${from}`), join(folder, `out.${to}`)];
    writeFileSync(input, bytes);
    execFileSync(program, toArguments(input, output).map(String), { stdio: 'pipe' });
    return readFileSync(output);
  });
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

/** A PPM image as a JPEG. */
export const jpegOf = (image, ...options) =>
  convert('cjpeg', image, ['ppm', 'jpg'], (input, output) => [...options, '-outfile', output, input]);

/** A PBM image in a fax encoding. libtiff writes that between a file's header and its directory. */
export function faxOf(image, compression) {
  const tiff = convert('ppm2tiff', image, ['pbm', 'tif'], (input, output) => [
    '-r',
    9999,
    '-c',
    compression,
    input,
    output,
  ]);
  return tiff.subarray(8, tiff.readUInt32LE(4));
}
