// Writes bytes in the forms in which back ends send them.
import { fromLatin1, latin1 } from '../../../harness/files.js';

export const hexOf = (bytes, prefix = '', joint = '') =>
  Array.from(bytes, (byte) => prefix + byte.toString(16).padStart(2, '0')).join(joint);
export const wrap = (text, joint) => text.match(/.{1,76}/g).join(joint);
export const signed = (bytes) => Array.from(new Int8Array(bytes));
export const part = (headers, body) => `--uuid:5f1c\r\n${headers}\r\n\r\n${body}\r\n`;
export const multipart = (...parts) => fromLatin1(`${parts.join('')}--uuid:5f1c--\r\n`);
export const pdfPart = (bytes) => part('Content-Type: application/pdf', latin1(bytes));
export const envelope = (length) =>
  part('Content-Type: application/xop+xml', `<Envelope>${' '.repeat(length)}</Envelope>`);
