// The certificates, revocation lists and OCSP responses that tests add to a signed fixture.
import { deflateSync } from 'node:zlib';
import { BitString } from 'asn1js';
import {
  Certificate,
  CertificateRevocationList,
  Extension,
  Extensions,
  GeneralName,
  GeneralNames,
} from 'pkijs';

export const BEFORE_SIGNING = new Date('2020-03-01');
const AFTER_SIGNING = new Date('2020-09-01');
/** After the certificate `expired` has. */
const YEARS_LATER = '2024-01-01';

const UNKNOWN_CRITICAL = { extensions: ['1.2.3.4=critical,ASN1:NULL'] };
const HOLD = [BEFORE_SIGNING, 'holdInstruction', 'holdInstructionNone'];
const number = (value) => `2.5.29.20=ASN1:INTEGER:${value}`;

export function validationData(authority) {
  const certificates = [
    'bank',
    'issuer',
    'next-issuer',
    'false-issuer',
    'list-signer',
    'twin-root',
    'twin',
    'twin-without-lists',
    'twin-next-key',
  ];
  return {
    ...Object.fromEntries(certificates.map((name) => [`${name}.cer`, authority.der(name)])),
    ...lists(authority),
    ...suspensions(authority),
    'good.ocsp': authority.ocsp('bank', 'responder'),
    'revoked.ocsp': authority.ocsp('bank', 'issuer', BEFORE_SIGNING),
    'revoked-by-responder.ocsp': authority.ocsp('bank', 'responder', BEFORE_SIGNING),
    'invalid-earlier.ocsp': authority.ocsp('bank', 'issuer', [AFTER_SIGNING, 'keyTime', '20200301000000Z']),
    'revoked-by-root-responder.ocsp': authority.ocsp('bank', 'root-responder', BEFORE_SIGNING),
    'released.ocsp': authority.ocsp('bank', 'issuer', [BEFORE_SIGNING, 'removeFromCRL']),
    'forged.ocsp': authority.ocsp('bank', 'officer'),
    'expired-in-time.ocsp': authority.ocsp('expired', 'responder'),
    'expired-late.ocsp': authority.at(YEARS_LATER, () => authority.ocsp('expired', 'responder')),
  };
}

function lists(authority) {
  const bank = { bank: BEFORE_SIGNING };
  const late = (extensions) => authority.at(YEARS_LATER, () => authority.crl('issuer', {}, { extensions }));
  return {
    'root.crl': authority.crl('root'),
    'good.crl': authority.crl('issuer'),
    'stale.crl': authority.crl('issuer', {}, { days: 30 }),
    'sha1.crl': authority.crl('issuer', {}, { hash: 'sha1' }),
    'critical.crl': authority.crl('issuer', {}, UNKNOWN_CRITICAL),
    'late.crl': late([]),
    'late-with-expired.crl': late(['2.5.29.60=ASN1:GENERALIZEDTIME:20200101000000Z']),
    'revoked.crl': authority.crl('issuer', bank),
    'revoked-critical.crl': authority.crl('issuer', bank, UNKNOWN_CRITICAL),
    'revoked-sha3.crl': authority.crl('issuer', bank, { hash: 'sha3-256' }),
    'revoked-md5.crl': authority.crl('issuer', bank, { hash: 'md5' }),
    'long.crl.deflated': deflateSync(authority.crl('issuer', bank, { padding: 70_000 }), { level: 9 }),
    'revoked-later.crl': authority.crl('issuer', { bank: AFTER_SIGNING }),
    'invalid-earlier.crl': authority.crl('issuer', { bank: [AFTER_SIGNING, 'keyTime', '20200301000000Z'] }),
    'revoked-issuer.crl': authority.crl('root', { issuer: BEFORE_SIGNING }),
    'revoked-responder.crl': authority.crl('issuer', { responder: BEFORE_SIGNING }, { days: 30 }),
    'stolen-clock.crl': authority.crl('clock-root', { clock: [AFTER_SIGNING, 'keyCompromise'] }),
    'retired-clock.crl': authority.crl('clock-root', { clock: [AFTER_SIGNING, 'cessationOfOperation'] }),
    'next-key.crl': authority.crl('next-issuer', bank),
    'next-key-good.crl': authority.crl('next-issuer'),
    'twin-root.crl': authority.crl('twin-root'),
    'twin-next-key.crl': authority.crl('twin-next-key'),
    'odd-number.crl': authority.crl('issuer', {}, { extensions: [number(-5)] }),
    'indirect.crl': indirectList(authority, 'issuer'),
    'indirect-other-issuer.crl': indirectList(authority, 'root'),
    'forged.crl': authority.crl('false-issuer', bank),
  };
}

function suspensions(authority) {
  const on = (time, ...details) => authority.at(time, () => authority.crl('issuer', ...details));
  const delta = { extensions: [number(2), '2.5.29.27=critical,ASN1:INTEGER:1'] };
  return {
    'hold-in-march.crl': on('2020-03-02', { bank: HOLD }, { days: 30 }),
    'hold-in-june.crl': on('2020-06-02', { bank: HOLD }, { days: 30, extensions: [number(1)] }),
    'good-in-august.crl': on('2020-08-01'),
    'good-in-2110.crl': on('2110-01-01'),
    'released-delta.crl': on('2020-08-01', { bank: [BEFORE_SIGNING, 'removeFromCRL'] }, delta),
    'empty-delta.crl': on('2020-08-01', {}, delta),
  };
}

/** It revokes the serial number of `indirect`, as a certificate of `issuer`. OpenSSL cannot write that in an entry. */
function indirectList(authority, issuer) {
  const extensions = ['issuingDistributionPoint=critical,@scope', '[scope]', 'indirectCRL=TRUE'];
  const list = CertificateRevocationList.fromBER(
    authority.crl('list-signer', { indirect: BEFORE_SIGNING }, { extensions }),
  );
  const name = new GeneralName({ type: 4, value: Certificate.fromBER(authority.der(issuer)).subject });
  const extnValue = new GeneralNames({ names: [name] }).toSchema().toBER();
  list.revokedCertificates[0].crlEntryExtensions = new Extensions({
    extensions: [new Extension({ extnID: '2.5.29.29', critical: true, extnValue })],
  });
  const body = Buffer.from(list.encodeTBS().toBER());
  list.signatureValue = new BitString({ valueHex: authority.signBare('list-signer', body, 'sha256') });
  return Buffer.from(list.toSchema(true).toBER());
}
