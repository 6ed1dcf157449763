// Signatures that `openssl cms` cannot write. pkijs puts them together, and OpenSSL still signs.
import { createHash } from 'node:crypto';
import { Constructed, fromBER, ObjectIdentifier, OctetString, Sequence, UTCTime } from 'asn1js';
import {
  AlgorithmIdentifier,
  Attribute,
  Certificate,
  ContentInfo,
  createECDSASignatureFromCMS,
  IssuerAndSerialNumber,
  SignedAndUnsignedAttributes,
  SignedData,
} from 'pkijs';
import { SIGNED_AT } from '../../test/fixtures/signed.js';

const DIGESTS = { sha256: 1, sha512: 3, 'sha3-512': 10, shake256: 12 };

const attribute = (type, value) => new Attribute({ type, values: [value] });

/** `change` gets the signer's part of a signature, and the whole. */
function edited(signature, change) {
  const envelope = ContentInfo.fromBER(signature);
  const data = new SignedData({ schema: envelope.content });
  change(data.signerInfos[0], data);
  envelope.content = data.toSchema();
  return envelope.toSchema().toBER();
}

function signAttributes(signer, attributes, sign) {
  signer.signedAttrs = new SignedAndUnsignedAttributes({ type: 0, attributes });
  // They are signed as a SET.
  const bytes = Buffer.from(signer.signedAttrs.toSchema().toBER()).fill(0x31, 0, 1);
  signer.signature = new OctetString({ valueHex: sign(bytes) });
}

export function contentOf(signature) {
  return Buffer.from(
    new SignedData({ schema: ContentInfo.fromBER(signature).content }).encapContentInfo.eContent.getValue(),
  );
}

export function withContent(signature, text) {
  return edited(signature, (_, { encapContentInfo }) => {
    encapContentInfo.eContent = new OctetString({ valueHex: Buffer.from(text) });
  });
}

/** `stamp` gets the signature's value, and returns a token. */
export function withTimestamp(signature, stamp) {
  return edited(signature, (signer) => {
    const token = fromBER(stamp(signer.signature.valueBlock.valueHexView)).result;
    const attributes = [attribute('1.2.840.113549.1.9.16.2.14', token)];
    signer.unsignedAttrs = new SignedAndUnsignedAttributes({ type: 1, attributes });
  });
}

/** In Adobe's attribute, which is signed. */
export function withList(authority, signature, crl) {
  return edited(signature, (signer) => {
    const lists = new Constructed({
      idBlock: { tagClass: 3, tagNumber: 0 },
      value: [new Sequence({ value: [fromBER(crl).result] })],
    });
    const archive = attribute('1.2.840.113583.1.1.8', new Sequence({ value: [lists] }));
    signAttributes(signer, [...signer.signedAttrs.attributes, archive], (bytes) =>
      authority.signBare('bank', bytes, 'sha256'),
    );
  });
}

/** `algorithm` is an object identifier. With `plainBytes`, ECDSA's two numbers are written side by side, at that size. */
export function composed(authority, name, data, options) {
  const { hash = 'sha256', algorithm = '1.2.840.113549.1.1.1', hasContentType = true, plainBytes } = options;
  return edited(authority.sign('bank', data), (signer, whole) => {
    whole.certificates = [name, ...authority.chain(name)].map((each) =>
      Certificate.fromBER(authority.der(each)),
    );
    const [{ issuer, serialNumber }] = whole.certificates;
    signer.sid = new IssuerAndSerialNumber({ issuer, serialNumber });
    signer.digestAlgorithm = new AlgorithmIdentifier({
      algorithmId: `2.16.840.1.101.3.4.2.${DIGESTS[hash]}`,
    });
    whole.digestAlgorithms = [signer.digestAlgorithm];
    signer.signatureAlgorithm = new AlgorithmIdentifier({ algorithmId: algorithm });
    const digest = createHash(hash, hash === 'shake256' ? { outputLength: 64 } : {})
      .update(data)
      .digest();
    const attributes = [
      attribute('1.2.840.113549.1.9.3', new ObjectIdentifier({ value: whole.encapContentInfo.eContentType })),
      attribute('1.2.840.113549.1.9.5', new UTCTime({ valueDate: SIGNED_AT })),
      attribute('1.2.840.113549.1.9.4', new OctetString({ valueHex: digest })),
    ];
    signAttributes(signer, attributes.slice(hasContentType ? 0 : 1), (bytes) => {
      const value = authority.signBare(name, bytes, name.startsWith('ed') ? undefined : hash);
      return plainBytes ? createECDSASignatureFromCMS(fromBER(value).result, plainBytes) : value;
    });
  });
}
