// Writes test/fixtures/signed. OpenSSL makes every certificate, signature, timestamp and revocation list.
import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OctetString } from 'asn1js';
import { NEW, OBJECTS, ref, SIGNED_AT, unsignedStatement } from '../../test/fixtures/signed.js';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../test/fixtures/target.js';
import { line, stream } from '../../test/harness/handmade.js';
import { findObject, updated } from '../../test/harness/updates.js';
import { ROOT } from '../paths.js';
import { inScratchFolder } from '../scratch-folder.js';
import { Authority } from './authority.js';
import { composed, withContent, withList } from './cms-edits.js';
import { qpdf } from './programs.js';
import { signPdf } from './sign-pdf.js';
import { issueCertificates } from './signed-certificates.js';
import { laterSteps } from './signed-later-steps.js';
import { statusLayerFiles } from './signed-status-layers.js';
import { timestampedFiles } from './signed-timestamps.js';
import { BEFORE_SIGNING, validationData } from './signed-validation-data.js';

const write = (name, bytes) => writeFileSync(join(ROOT, 'test/fixtures/signed', name), bytes);

inScratchFolder((folder) => {
  const authority = new Authority(folder, SIGNED_AT);
  const signers = issueCertificates(authority);
  const by = (name, options) => (data) => authority.sign(name, data, options);
  const signed = (sign, options, pdf = unsignedStatement()) => signPdf(pdf, OBJECTS.bank, sign, options);
  const files = {
    ...Object.fromEntries(signers.map((name) => [name, signed(by(name))])),
    ...formats(authority, by, signed),
    ...algorithms(authority, by, signed),
    ...timestampedFiles(authority, by, signed),
    ...laterSignatures(by, signed),
    ...preparedFiles(by, signed),
    ...laterSteps(by, signed),
    ...statusLayerFiles(by, signed),
    ...encryptedFiles(by),
  };
  for (const [name, pdf] of Object.entries(files)) write(`${name}.pdf`, pdf);
  for (const name of ['root', 'issuer', 'clock-root', 'old-clock', 'root-responder', 'bank'])
    write(`${name}.pem`, authority.pem(name));
  for (const [name, bytes] of Object.entries(validationData(authority))) write(name, bytes);
});

function formats(authority, by, signed) {
  const sha1 = (data) => createHash('sha1').update(data).digest();
  const bare = (hash) =>
    signed((data) => new OctetString({ valueHex: authority.signBare('bank', data, hash) }).toBER(), {
      format: 'adbe.x509.rsa_sha1',
      entries: `/M(D:20200601140000+02'00')/Cert[${['bank', 'issuer'].map((name) => `<${authority.der(name).toString('hex')}>`).join('')}]`,
    });
  return {
    cades: signed(by('bank', '-cades -md sha512'), {
      format: 'ETSI.CAdES.detached',
      entries: '/Name(Central Bank)',
    }),
    'cades-without-certificate': signed(by('bank'), { format: 'ETSI.CAdES.detached' }),
    'no-content-type': signed((data) => composed(authority, 'bank', data, { hasContentType: false })),
    'detached-with-content': signed((data) => withContent(by('bank')(data), 'Balance 9,999.99')),
    'no-attributes': signed(by('bank', '-noattr')),
    'key-id': signed(by('bank', '-keyid')),
    'no-certificate': signed(by('bank', '-nocerts')),
    sha1: signed(by('bank', '-md sha1')),
    // Streaming makes it BER, with indefinite lengths.
    'pkcs7-sha1': signed((data) => authority.sign('bank', sha1(data), '-nodetach -stream'), {
      format: 'adbe.pkcs7.sha1',
    }),
    'bare-sha1': bare('sha1'),
    'bare-sha256': bare('sha256'),
    'bare-md5': bare('md5'),
    'other-format': signed(by('bank'), { format: 'example.other' }),
    'list-inside': signed((data) =>
      withList(authority, by('bank')(data), authority.crl('issuer', { bank: BEFORE_SIGNING })),
    ),
  };
}

function algorithms(authority, by, signed) {
  const pss = '-keyopt rsa_padding_mode:pss';
  const compose = (name, options) => signed((data) => composed(authority, name, data, options));
  return {
    pss: signed(by('bank', pss)),
    'pss-key': signed(by('pss-key', pss)),
    'pss-two-hashes': signed(by('bank', `${pss} -keyopt rsa_mgf1_md:sha512`)),
    'pss-sha224': signed(by('bank', `-md sha224 ${pss}`)),
    sha224: signed(by('bank', '-md sha224')),
    sha3: signed(by('bank', '-md sha3-256')),
    'ecdsa-sha3': compose('p-256', { hash: 'sha3-512', algorithm: '2.16.840.1.101.3.4.3.12' }),
    'plain-ecdsa': compose('brainpool', { algorithm: '0.4.0.127.0.7.1.1.4.1.3', plainBytes: 32 }),
    // It names RSA with SHA-512, and signs with SHA-256.
    'misnamed-hash': compose('bank', { algorithm: '1.2.840.113549.1.1.13' }),
    ed25519: compose('ed25519', { hash: 'sha512', algorithm: '1.3.101.112' }),
    ed448: compose('ed448', { hash: 'shake256', algorithm: '1.3.101.113' }),
  };
}

function laterSignatures(by, signed) {
  const reference = (method, parameters) => ({
    entries: `/Reference[<</TransformMethod/${method}/TransformParams<<${parameters}>>/Data ${ref('catalog')}>>]`,
  });
  const bank = signed(by('bank'));
  const altered = updated(bank, { [OBJECTS.content]: stream(line('Balance 9,234.56')) });
  return {
    countersigned: signPdf(bank, OBJECTS.spare, by('officer')),
    'altered-and-signed': signPdf(altered, OBJECTS.spare, by('impostor')),
    ...Object.fromEntries(
      [1, 2, 3].map((level) => [
        `certified-${level}`,
        signed(by('bank'), reference('DocMDP', `/P ${level}`)),
      ]),
    ),
    'note-locked': signed(by('bank'), reference('FieldMDP', '/Action/Include/Fields[(note)]')),
  };
}

/** Each has a part that a test then changes. */
function preparedFiles(by, signed) {
  const prepared = (changes) => signed(by('bank'), {}, unsignedStatement(changes));
  return {
    'with-attachment': prepared({
      catalog: ['/Pages', '/Names<</EmbeddedFiles<</Names[(a)<</F(a)>>]>>>>/Pages'],
    }),
    'missing-object': prepared({
      page: [`/Contents ${ref('content')}`, `/Contents[${ref('content')} ${ref(NEW)}]`],
    }),
    'catalog-as-resources': prepared({
      page: ['/Resources<<', `/Resources<</XObject ${ref('catalog')}`],
      content: [/[^]+/, stream(`${line('Balance 1,234.56')}/Metadata Do`)],
    }),
  };
}

function encryptedFiles(by) {
  const ciphers = { rc4: ['128', '--use-aes=n'], 'aes-128': ['128', '--use-aes=y'], 'aes-256': ['256'] };
  const encrypted = Object.entries(ciphers).map(([name, cipher]) => {
    const pdf = qpdf(unsignedStatement(), '--encrypt', USER_PASSWORD, OWNER_PASSWORD, ...cipher, '--');
    return [name, signPdf(pdf, findObject(pdf, /\/Rect \[ 0 0 0 0 \]/), by('bank'))];
  });
  return Object.fromEntries(encrypted);
}
