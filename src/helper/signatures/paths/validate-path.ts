/**
 * Whether a chain to a trust anchor is a valid path (RFC 5280, 6.1), apart from dates and revocation. The anchor's own
 * constraints apply too (RFC 5937). pkijs's engine fails NIST's tests of path lengths, policies and name constraints.
 */
import { signatureHash } from '../pki/algorithm-ids.js';
import { KEY_USAGE, type ParsedCertificate } from '../pki/certificates.js';
import type { ExtensionName } from '../pki/extensions.js';
import { hasWeakKey, isWeakHash } from '../pki/strength.js';
import { topOf, type Chain } from './certificate-pool.js';
import { meetsNameConstraints } from './name-constraints.js';
import { meetsPolicyConstraints } from './policies.js';

const UNDERSTOOD: ExtensionName[] = [
  'keyUsage',
  'extendedKeyUsage',
  'basicConstraints',
  'subjectAltName',
  'issuerAltName',
  'nameConstraints',
  'certificatePolicies',
  'policyMappings',
  'policyConstraints',
  'inhibitAnyPolicy',
  'crlDistributionPoints',
  'qualifiedStatements',
  'ocspNoCheck',
];

export function isValidPath(path: Chain): boolean {
  try {
    return (
      path.every(
        (each, at) =>
          each.extensionSet.areUnderstood(UNDERSTOOD) &&
          (at === 0 || mayIssue(each, path.slice(1, at), each === topOf(path))),
      ) &&
      meetsNameConstraints(path) &&
      meetsPolicyConstraints(path)
    );
  } catch {
    // A malformed extension.
    return false;
  }
}

/** `below` are the authorities between it and the signer. */
function mayIssue(issuer: ParsedCertificate, below: ParsedCertificate[], isAnchor: boolean): boolean {
  // Version 1 has no extensions, so an old root cannot say that it is an authority.
  if (issuer.version === 0) return isAnchor && issuer.isSelfIssued;
  const depth = below.filter(({ isSelfIssued }) => !isSelfIssued).length;
  return depth <= issuer.authorityDepth && issuer.allowsUsage(KEY_USAGE.keyCertSign);
}

/** Nothing relies on the signature in the anchor's own certificate. */
export function isWeakPath(path: Chain): boolean {
  return (
    path.some(hasWeakKey) ||
    path.slice(0, -1).some(({ signed }) => isWeakHash(signatureHash(signed.algorithm)))
  );
}
