import { imageDimensionsFromData } from 'image-dimensions';
import type { Bytes } from '../../../decrypt/bytes.js';
import { readJpxHeader } from '../../../decrypt/jpx/codestream.js';
import type { PixelSize } from '../../../decrypt/jpx/resolution.js';
import { describeCount, LIMITS, tooLarge } from '../../limits.js';
import { SecurePdfError } from '../../secure-pdf-error.js';
import { describeBytes } from '../../sniff/describe-content.js';
import { imageTypeOf, type ImageType } from './image-type.js';

export interface Image extends PixelSize {
  bytes: Bytes;
  isJpx: boolean;
}

/** Reads an image's headers, so that one which is cut short or too large is refused before it is decoded. */
export function inspectImage(bytes: Bytes, label: string): Image {
  const type = imageTypeOf(bytes);
  if (!type) {
    const kind = describeBytes(bytes) ?? 'not a PNG, JPEG, WebP or JPEG 2000 image';
    throw new SecurePdfError('unsupported-type', `The document cannot be shown: ${label} is ${kind}.`);
  }
  const damaged = (how: string) =>
    new SecurePdfError('damaged-pdf', `The document is damaged: ${label} ${how}.`);
  // A browser may show the top of such an image with no complaint, and leave out a cheque's amount.
  if (!isWhole(bytes, type)) throw damaged('was cut short');
  const isJpx = type === 'image/jp2' || type === 'image/j2c';
  const { width = 0, height = 0 } = (isJpx ? jpxSize(bytes) : imageDimensionsFromData(bytes)) ?? {};
  if (!(width > 0 && height > 0)) throw damaged('has no size');
  if (width * height > LIMITS.imagePixels)
    throw tooLarge(`${label} has over ${describeCount(LIMITS.imagePixels)} pixels`);
  return { bytes, width, height, isJpx };
}

function jpxSize(bytes: Bytes): PixelSize | undefined {
  const header = readJpxHeader(bytes);
  return header && { width: header.right - header.left, height: header.bottom - header.top };
}

function isWhole(bytes: Bytes, type: ImageType): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 'image/webp') return view.getUint32(4, true) + 8 <= bytes.length;
  if (type === 'image/png') return includes(bytes, [0, 0, 0, 0, 0x49, 0x45, 0x4e, 0x44]); // An empty IEND chunk.
  // A JPEG's headers may hold a thumbnail, with an end marker of its own.
  let at = 2;
  while (type === 'image/jpeg' && at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== 0xda)
    at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2);
  return includes(bytes.subarray(at), [0xff, 0xd9]);
}

/** It looks from the end. */
function includes(bytes: Bytes, marker: number[]): boolean {
  for (let at = bytes.length - marker.length; at >= 0; at--)
    if (bytes[at] === marker[0] && marker.every((byte, index) => bytes[at + index] === byte)) return true;
  return false;
}
