/** Whether the certificates of a path are meant for signing documents, or for timestamps. */
import type { Chain } from '../paths/certificate-pool.js';
import { KEY_USAGE, type ParsedCertificate } from '../pki/certificates.js';

const ANY_PURPOSE = '2.5.29.37.0';
const TIME_STAMPING = '1.3.6.1.5.5.7.3.8';
/** Code signing, email, and the document signing purposes of RFC 9336, Microsoft and Adobe. A TLS certificate has none. */
const DOCUMENT_PURPOSES = [
  '1.3.6.1.5.5.7.3.3',
  '1.3.6.1.5.5.7.3.4',
  '1.3.6.1.5.5.7.3.36',
  '1.3.6.1.4.1.311.10.3.12',
  '1.2.840.113583.1.1.5',
];

export function isForDocuments(path: Chain): boolean {
  return maySign(path[0]) && allows(path[0], DOCUMENT_PURPOSES) && issuersAllow(path, DOCUMENT_PURPOSES);
}

/** The purpose must be its only one, and critical (RFC 3161, 2.3). */
export function isForTimestamps(path: Chain): boolean {
  const [service] = path;
  return (
    maySign(service) &&
    service.purposes?.join() === TIME_STAMPING &&
    service.extensionSet.isCritical('extendedKeyUsage') &&
    issuersAllow(path, [TIME_STAMPING])
  );
}

const maySign = (signer: ParsedCertificate) =>
  signer.allowsUsage(KEY_USAGE.digitalSignature | KEY_USAGE.nonRepudiation);

const issuersAllow = (path: Chain, wanted: string[]) =>
  path.slice(1, -1).every((issuer) => allows(issuer, wanted));

/** A certificate that states no purpose allows any. */
function allows({ purposes }: ParsedCertificate, wanted: string[]): boolean {
  return purposes?.some((purpose) => purpose === ANY_PURPOSE || wanted.includes(purpose)) ?? true;
}
