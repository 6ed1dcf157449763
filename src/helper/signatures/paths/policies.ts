/**
 * Certificate policies (RFC 5280, 6.1). The host accepts any policy, so they matter only where an authority requires
 * one. In place of the policy tree, which can grow exponentially, this keeps the policies that its deepest nodes expect.
 */
import type { AsnType } from 'asn1js';
import { asCount, asOid, childrenOf, taggedIn } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { topOf, type Chain } from './certificate-pool.js';

const ANY_POLICY = '2.5.29.32.0';

/** How many more certificates may follow before each rule applies. */
type Countdowns = Record<'requirePolicy' | 'inhibitMapping' | 'inhibitAny', number>;

export function meetsPolicyConstraints(path: Chain): boolean {
  const hasRules = ({ extensionSet }: ParsedCertificate) =>
    extensionSet.bytesOf('policyConstraints') ?? extensionSet.bytesOf('policyMappings');
  if (path.length === 1 || !path.some(hasRules)) return true;
  let expected = new Set([ANY_POLICY]);
  let left = limitsOf(topOf(path));
  for (const authority of path.slice(1, -1).toReversed()) {
    const valid = validPolicies(authority, expected, left.inhibitAny > 0 || authority.isSelfIssued);
    const mappings = mappingsOf(authority);
    if (mappings.flat().includes(ANY_POLICY) || (valid.size === 0 && left.requirePolicy <= 0)) return false;
    expected = mapPolicies(valid, mappings, left.inhibitMapping > 0);
    left = countDown(left, authority);
  }
  const [signer] = path;
  const isRequired = left.requirePolicy <= 1 || limitsOf(signer).requirePolicy === 0;
  return !isRequired || validPolicies(signer, expected, left.inhibitAny > 0).size > 0;
}

/** 6.1.3 (d) and (e). */
function validPolicies(
  certificate: ParsedCertificate,
  expected: Set<string>,
  mayUseAny: boolean,
): Set<string> {
  const stated = childrenOf(certificate.extensionSet.get('certificatePolicies')).map((each) =>
    asOid(childrenOf(each)[0]),
  );
  const named = stated.filter(
    (policy) => policy !== ANY_POLICY && (expected.has(policy) || expected.has(ANY_POLICY)),
  );
  return new Set([...named, ...(mayUseAny && stated.includes(ANY_POLICY) ? expected : [])]);
}

/** 6.1.4 (b). */
function mapPolicies(valid: Set<string>, mappings: [string, string][], mayMap: boolean): Set<string> {
  const expected = new Set(valid);
  for (const [from] of mappings) expected.delete(from);
  for (const [from, to] of mappings)
    if (mayMap && (valid.has(from) || valid.has(ANY_POLICY))) expected.add(to);
  return expected;
}

/** 6.1.4 (h) to (j). */
function countDown(left: Countdowns, authority: ParsedCertificate): Countdowns {
  const limits = limitsOf(authority);
  const next = (rule: keyof Countdowns) =>
    Math.min(left[rule] - (authority.isSelfIssued ? 0 : 1), limits[rule]);
  return {
    requirePolicy: next('requirePolicy'),
    inhibitMapping: next('inhibitMapping'),
    inhibitAny: next('inhibitAny'),
  };
}

function mappingsOf({ extensionSet }: ParsedCertificate): [string, string][] {
  return childrenOf(extensionSet.get('policyMappings')).map((mapping) => {
    const [from, to] = childrenOf(mapping);
    return [asOid(from), asOid(to)];
  });
}

function limitsOf({ extensionSet }: ParsedCertificate): Countdowns {
  const constraints = extensionSet.get('policyConstraints');
  const limit = (value: AsnType | undefined) => (value ? Number(asCount(value)) : Infinity);
  return {
    requirePolicy: limit(taggedIn(constraints, 0)),
    inhibitMapping: limit(taggedIn(constraints, 1)),
    inhibitAny: limit(extensionSet.get('inhibitAnyPolicy')),
  };
}
