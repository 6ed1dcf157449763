import { imageDimensionsFromData } from 'image-dimensions';
import type { Bytes } from '../../../decrypt/base/bytes.js';
import { readJpxHeader } from '../../../decrypt/jpx/codestream.js';
import { rotateSize, type Size } from '../../base/geometry.js';
import { describeCount, LIMITS, tooLarge } from '../../base/limits.js';
import { SecurePdfError, unsupportedType } from '../../base/secure-pdf-error.js';
import { describeRefused } from '../../source/sniff/describe-bytes.js';
import { textAt } from '../../base/text-at.js';
import { imageTypeOf, type ImageType } from './image-type.js';
import { readJpegHeaders } from './jpeg-headers.js';

/** Its size is the displayed one, after any rotation. */
export interface Image extends Size {
  bytes: Bytes;
  /** It has EXIF data, whose orientation only some browsers apply. So only decoding gives its size. */
  mayBeTurned: boolean;
  isJpx: boolean;
}

/** Reads an image's headers, so that one which is cut short or too large is refused before it is decoded. */
export function inspectImage(bytes: Bytes, label: string): Image {
  const type = imageTypeOf(bytes);
  if (!type) {
    const kind = describeRefused(bytes) ?? 'not a PNG, JPEG, WebP or JPEG 2000 image';
    throw unsupportedType(`${label} is ${kind}`);
  }
  const damaged = (how: string) =>
    new SecurePdfError('damaged-pdf', `The document is damaged: ${label} ${how}.`);
  // A browser may show the top of such an image with no complaint, and leave out a cheque's amount.
  if (!isWhole(bytes, type)) throw damaged('was cut short');
  const isJpx = type === 'image/jp2' || type === 'image/j2c';
  const { width = 0, height = 0 } = (isJpx ? jpxSize(bytes) : imageDimensionsFromData(bytes)) ?? {};
  if (!(width > 0 && height > 0)) throw damaged('has no size');
  if (width * height > LIMITS.colorPixels)
    throw tooLarge(`${label} has over ${describeCount(LIMITS.colorPixels)} pixels`);
  const isSideways = type === 'image/jpeg' && readJpegHeaders(bytes).isSideways;
  const mayBeTurned =
    type === 'image/png'
      ? textAt(bytes, 0, 2 ** 16).includes('eXIf')
      : type === 'image/webp' && hasWebpExif(bytes);
  return { bytes, isJpx, mayBeTurned, ...rotateSize({ width, height }, isSideways ? 90 : 0) };
}

function hasWebpExif(bytes: Bytes): boolean {
  return textAt(bytes, 12, 4) === 'VP8X' && ((bytes[20] ?? 0) & 0x08) !== 0;
}

function jpxSize(bytes: Bytes): Size | undefined {
  const header = readJpxHeader(bytes);
  return header && { width: header.right - header.left, height: header.bottom - header.top };
}

function isWhole(bytes: Bytes, type: ImageType): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 'image/webp') return view.getUint32(4, true) + 8 <= bytes.length;
  if (type === 'image/png') return hasMarker(bytes, [0, 0, 0, 0, 0x49, 0x45, 0x4e, 0x44]); // An empty IEND chunk.
  // A JPEG's headers may hold a thumbnail, with an end marker of its own.
  return hasMarker(bytes.subarray(type === 'image/jpeg' ? readJpegHeaders(bytes).end : 0), [0xff, 0xd9]);
}

/** Searches from the end. */
function hasMarker(bytes: Bytes, marker: number[]): boolean {
  for (let at = bytes.length - marker.length; at >= 0; at--)
    if (bytes[at] === marker[0] && marker.every((byte, index) => bytes[at + index] === byte)) return true;
  return false;
}
