import { textAt } from '../../base/text-at.js';

export type ImageType = 'image/png' | 'image/jpeg' | 'image/webp' | 'image/jp2' | 'image/j2c';

const SIGNATURES: [RegExp, ImageType][] = [
  [/^.PNG\r\n/s, 'image/png'],
  [/^ÿØÿ/, 'image/jpeg'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^\0{3}\fjP {2}\r\n/, 'image/jp2'],
  // A JPEG 2000 codestream, with no file around it.
  [/^ÿOÿQ/, 'image/j2c'],
];

export function imageTypeOf(bytes: Uint8Array): ImageType | undefined {
  const start = textAt(bytes, 0, 12);
  return SIGNATURES.find(([pattern]) => pattern.test(start))?.[1];
}
