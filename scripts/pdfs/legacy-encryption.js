// Encrypts in the ways that qpdf and mutool read but do not write: odd key lengths, and mixed crypt filters.
// It shares no code with src/decrypt; the ciphers are OpenSSL's, whose RC4 needs --openssl-legacy-provider.
import { createCipheriv, createHash, randomBytes } from 'node:crypto';
import {
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFRawStream,
  PDFString,
} from '@cantoo/pdf-lib';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../test/fixtures/target.js';

const PAD = Buffer.from('28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a', 'hex');
const FILTERS = { Aes: { CFM: 'AESV2', Length: 16 }, Rc4: { CFM: 'V2', Length: 16 } };

const md5 = (...parts) =>
  createHash('md5')
    .update(Buffer.concat(parts.map((part) => Buffer.from(part))))
    .digest();
const pad = (password) => Buffer.concat([Buffer.from(password, 'latin1'), PAD]).subarray(0, 32);
const hex = (bytes) => PDFHexString.of(Buffer.from(bytes).toString('hex'));
const repeat = (times, step, start) =>
  Array.from({ length: times }).reduce((value, _, round) => step(value, round), start);

function encrypt(name, key, data, iv = null) {
  const cipher = createCipheriv(name, key, iv);
  return Buffer.concat([iv ?? Buffer.alloc(0), cipher.update(data), cipher.final()]);
}

/**
 * Revision 3 with a key of `bits`, or revision 4 if `filters` names Aes, Rc4 or Identity for StmF, StrF and EFF.
 * With `clearPages`, each page's streams opt out through a /Crypt filter of their own.
 * `clearMetadata` sets EncryptMetadata to false, and leaves clear the metadata of the catalog and of that many pages.
 */
export async function encryptLegacy(bytes, { bits = 128, filters, clearPages = false, clearMetadata }) {
  const pdf = await PDFDocument.load(bytes, { updateMetadata: false });
  const { context } = pdf;
  const id = md5(bytes);
  const shorten = (digest) => repeat(50, (value) => md5(value).subarray(0, bits / 8), digest);
  const twentyRounds = (key, data) =>
    repeat(
      20,
      (value, round) =>
        encrypt(
          'rc4',
          key.map((byte) => byte ^ round),
          value,
        ),
      data,
    );
  const owner = twentyRounds(shorten(md5(pad(OWNER_PASSWORD)).subarray(0, bits / 8)), pad(USER_PASSWORD));
  const hasClearMetadata = clearMetadata !== undefined;
  const key = shorten(
    md5(
      pad(USER_PASSWORD),
      owner,
      [0xfc, 0xff, 0xff, 0xff],
      id,
      hasClearMetadata ? [255, 255, 255, 255] : [],
    ).subarray(0, bits / 8),
  );
  const user = Buffer.concat([twentyRounds(key, md5(PAD, id)), Buffer.alloc(16)]);

  const pageStreams = new Set(pdf.getPages().flatMap(({ node }) => node.Contents().asArray()));
  const owners = hasClearMetadata
    ? [
        pdf.catalog,
        ...pdf
          .getPages()
          .slice(0, clearMetadata)
          .map(({ node }) => node),
      ]
    : [];
  const clear = owners.map((dict) => dict.get(PDFName.of('Metadata')));
  const attached = context
    .enumerateIndirectObjects()
    .map(([, object]) => object instanceof PDFDict && object.lookup(PDFName.of('EF'))?.get(PDFName.of('F')));
  for (const [ref, object] of context.enumerateIndirectObjects()) {
    const seal = (data, role) => {
      const filter = filters ? (filters[role] ?? filters.StmF) : 'Rc4';
      if (filter === 'Identity') return data;
      const place = [ref.objectNumber & 255, ref.objectNumber >> 8, 0, 0, 0];
      if (filter === 'Aes') return encrypt('aes-128-cbc', md5(key, place, 'sAlT'), data, randomBytes(16));
      return encrypt('rc4', md5(key, place).subarray(0, key.length + 5), data);
    };
    replaceStrings(object.dict instanceof PDFDict ? object.dict : object, (string) =>
      hex(seal(string.asBytes(), 'StrF')),
    );
    if (!(object instanceof PDFRawStream) || clear.includes(ref)) continue;
    const { dict, contents } = object;
    if (clearPages && pageStreams.has(ref)) {
      const others = [dict.get(PDFName.of('Filter'))].filter(Boolean);
      dict.set(PDFName.of('Filter'), context.obj(['Crypt', ...others]));
      dict.set(PDFName.of('DecodeParms'), context.obj([{ Name: 'Identity' }, ...others.map(() => null)]));
    } else {
      context.assign(ref, PDFRawStream.of(dict, seal(contents, attached.includes(ref) ? 'EFF' : 'StmF')));
    }
  }

  const version = filters ? { V: 4, R: 4, CF: FILTERS, ...filters } : { V: 2, R: 3 };
  const dictionary = { Filter: 'Standard', ...version, Length: bits, P: -4, O: hex(owner), U: hex(user) };
  if (hasClearMetadata) dictionary.EncryptMetadata = false;
  context.trailerInfo.Encrypt = context.register(context.obj(dictionary));
  context.trailerInfo.ID = context.obj([hex(id), hex(id)]);
  return pdf.save({ useObjectStreams: false });
}

function replaceStrings(container, replace) {
  const entries =
    container instanceof PDFDict
      ? container.entries()
      : container instanceof PDFArray
        ? container.asArray().entries()
        : [];
  for (const [key, value] of entries) {
    if (value instanceof PDFString || value instanceof PDFHexString) container.set(key, replace(value));
    else replaceStrings(value, replace);
  }
}
