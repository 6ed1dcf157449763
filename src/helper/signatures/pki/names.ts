/** Names in a form that `===` can compare (RFC 5280, 7.1). pkijs compares by the device's locale, and loses how a name's parts are grouped. */
import { BaseStringBlock, type AsnType } from 'asn1js';
import { asOid, childrenOf, contentOf, malformed } from './asn1.js';

/** The tags of `GeneralName`. */
export const FORMS = { email: 1, dns: 2, directory: 4, uri: 6, ip: 7 };

export interface GeneralName {
  form: number;
  /** A directory name's key, or else one character for each byte. */
  value: string;
}

/** A name's key has the key of each of its ancestors as a prefix, so `startsWith` tests for a subtree. */
export const nameKey = (name: AsnType | undefined): string => childrenOf(name).map(relativeNameKey).join('');

export function relativeNameKey(part: AsnType): string {
  const attributes = childrenOf(part).map((attribute) => {
    const [type, value = malformed()] = childrenOf(attribute);
    const comparable =
      value instanceof BaseStringBlock
        ? value.getValue().normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
        : Array.from(value.valueBeforeDecodeView);
    return JSON.stringify([asOid(type), comparable]);
  });
  return `${attributes.sort().join('+')}\n`;
}

export function readGeneralName(name: AsnType = malformed()): GeneralName {
  const form = name.idBlock.tagNumber;
  if (form === FORMS.directory) return { form, value: nameKey(childrenOf(name)[0] ?? malformed()) };
  const bytes = name.idBlock.isConstructed ? name.valueBeforeDecodeView : contentOf(name);
  return { form, value: Array.from(bytes, (byte) => String.fromCharCode(byte)).join('') };
}

export const readGeneralNames = (names: AsnType | undefined): GeneralName[] =>
  childrenOf(names).map((name) => readGeneralName(name));

export const directoryName = (key: string): GeneralName => ({ form: FORMS.directory, value: key });

export const shareAName = (some: GeneralName[], others: GeneralName[]): boolean =>
  some.some((a) => others.some((b) => a.form === b.form && a.value === b.value));
