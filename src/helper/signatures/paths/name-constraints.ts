/** Whether each name in a path is one that the authorities above it may certify (RFC 5280, 4.2.1.10). */
import { childrenOf, malformed, taggedIn } from '../pki/asn1.js';
import type { ParsedCertificate } from '../pki/certificates.js';
import { directoryName, FORMS, readGeneralName, readGeneralNames, type GeneralName } from '../pki/names.js';
import type { Chain } from './certificate-pool.js';

/** For each supported kind of name, a test of whether a name is within a subtree. */
const IS_WITHIN: Partial<Record<number, (name: string, base: string) => boolean>> = {
  [FORMS.directory]: (name, base) => name.startsWith(base),
  [FORMS.dns]: (name, base) => !base || isOnHost(name, base) || isOnHost(name, `.${base}`),
  [FORMS.email]: isMailboxWithin,
  [FORMS.uri]: (name, base) => isOnHost(new URL(name).hostname || malformed(), base),
  [FORMS.ip]: isAddressWithin,
};

export function meetsNameConstraints(path: Chain): boolean {
  return path.slice(1).every((authority, at) => {
    const constraints = authority.extensionSet.get('nameConstraints');
    if (!constraints) return true;
    const [permitted = [], excluded = []] = [0, 1].map((tag) =>
      childrenOf(taggedIn(constraints, tag)).map((subtree) => readGeneralName(childrenOf(subtree)[0])),
    );
    const isAllowed = ({ form, value }: GeneralName) => {
      const [inside = [], outside = []] = [permitted, excluded].map((all) =>
        all.filter((base) => base.form === form),
      );
      if (inside.length + outside.length === 0) return true;
      const isWithin = IS_WITHIN[form];
      if (!isWithin) return !authority.extensionSet.isCritical('nameConstraints');
      const holds = (base: GeneralName) => isWithin(value, base.value);
      return (inside.length === 0 || inside.some(holds)) && !outside.some(holds);
    };
    // Name constraints skip a self-issued certificate, with which an authority certifies its own new key.
    const bound = path.slice(0, at + 1).filter((each, index) => index === 0 || !each.isSelfIssued);
    return bound.flatMap(namesOf).every(isAllowed);
  });
}

function namesOf({ subjectName, emails, extensionSet }: ParsedCertificate): GeneralName[] {
  return [
    ...(subjectName ? [directoryName(subjectName)] : []),
    ...emails.map((value) => ({ form: FORMS.email, value })),
    ...readGeneralNames(extensionSet.get('subjectAltName')),
  ];
}

/** A base that starts with a full stop means the hosts below that domain. */
function isOnHost(host: string, base: string): boolean {
  const [name = '', wanted = ''] = [host, base].map((each) => each.toLowerCase().replace(/\.$/, ''));
  return wanted.startsWith('.') ? name.endsWith(wanted) : name === wanted;
}

function isMailboxWithin(mailbox: string, base: string): boolean {
  const [at, baseAt] = [mailbox.lastIndexOf('@'), base.lastIndexOf('@')];
  if (at < 0) malformed();
  const isSameUser = baseAt <= 0 || mailbox.slice(0, at) === base.slice(0, baseAt);
  return !base || (isSameUser && isOnHost(mailbox.slice(at + 1), base.slice(baseAt + 1)));
}

/** The base is an address and then its mask. */
function isAddressWithin(address: string, base: string): boolean {
  const matchesAt = (_: string, at: number) =>
    ((address.charCodeAt(at) ^ base.charCodeAt(at)) & base.charCodeAt(address.length + at)) === 0;
  return base.length === 2 * address.length && Array.from(address).every(matchesAt);
}
