/** Which CRLs apply to a certificate (RFC 5280, 6.3.3 b and d). */
import type { AsnType } from 'asn1js';
import { asFlags, childrenOf, contentOf, parseEach, taggedIn } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import {
  directoryName,
  FORMS,
  readGeneralNames,
  relativeNameKey,
  shareAName,
  type GeneralName,
} from '../pki/names.js';
import { ALL_REASONS } from './answers.js';
import type { Crl } from './crl.js';

/** The tags in `IssuingDistributionPoint`. */
const SCOPE = { name: 0, onlyUsers: 1, onlyAuthorities: 2, reasons: 3, isIndirect: 4, onlyAttributes: 5 };

interface DistributionPoint {
  names: GeneralName[];
  reasons: number;
  /** Those who issue the list, if the certificate's issuer does not. */
  crlIssuers: GeneralName[] | undefined;
}

/**
 * The revocation reasons for which `crl` covers the certificate, as flags. It is 0 if the CRL has the right issuer but
 * covers other certificates, and `undefined` if it has no authority over this one.
 */
export function reasonsCovered(crl: Crl, certificate: ParsedCertificate): number | undefined {
  const points = pointsServedBy(crl.issuerName, certificate);
  if (points.length === 0) return undefined;
  const scope = crl.extensions.get('issuingDistributionPoint');
  const says = (flag: keyof typeof SCOPE) => contentOf(taggedIn(scope, SCOPE[flag])).some(Boolean);
  const usable = points.filter(({ crlIssuers }) => !crlIssuers || says('isIndirect'));
  if (usable.length === 0 || says('onlyAttributes')) return undefined;
  if (says(certificate.authorityDepth < 0 ? 'onlyAuthorities' : 'onlyUsers')) return 0;
  const names = namesOf(taggedIn(scope, SCOPE.name), [directoryName(crl.issuerName)]);
  const reasons = usable
    .filter((point) => !names || shareAName(point.names, names))
    .reduce((flags, point) => flags | point.reasons, 0);
  return reasons & reasonsOf(taggedIn(scope, SCOPE.reasons));
}

/** The certificate's distribution points whose lists come from this issuer. */
export function pointsServedBy(crlIssuer: string, certificate: ParsedCertificate): DistributionPoint[] {
  return pointsOf(certificate).filter(({ crlIssuers = [directoryName(certificate.issuerName)] }) =>
    shareAName(crlIssuers, [directoryName(crlIssuer)]),
  );
}

/** The distribution points that the certificate lists, and a default one for its issuer. */
function pointsOf({ extensionSet, issuerName }: ParsedCertificate): DistributionPoint[] {
  const issuer = [
    directoryName(issuerName),
    ...parseEach([extensionSet], (set) => readGeneralNames(set.get('issuerAltName'))).flat(),
  ];
  const [points] = parseEach([extensionSet], (set) => set.get('crlDistributionPoints'));
  const stated = parseEach(childrenOf(points), (point) => {
    const others = taggedIn(point, 2);
    const crlIssuers = others && readGeneralNames(others);
    const names = namesOf(taggedIn(point, 0), crlIssuers ?? [directoryName(issuerName)]) ?? crlIssuers ?? [];
    return { names, reasons: reasonsOf(taggedIn(point, 1)), crlIssuers };
  });
  return [...stated, { names: issuer, reasons: ALL_REASONS, crlIssuers: undefined }];
}

/** A point has full names, or one that is relative to the list's issuer. */
function namesOf(point: AsnType | undefined, crlIssuers: GeneralName[]): GeneralName[] | undefined {
  const relative = taggedIn(point, 1);
  if (!relative) return point && readGeneralNames(taggedIn(point, 0));
  return crlIssuers.flatMap(({ form, value }) =>
    form === FORMS.directory ? directoryName(value + relativeNameKey(relative)) : [],
  );
}

const reasonsOf = (flags: AsnType | undefined) => (flags ? asFlags(flags) & ALL_REASONS : ALL_REASONS);
