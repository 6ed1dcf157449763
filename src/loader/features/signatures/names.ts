import type { Signer } from '../../../helper/document/signatures.js';

/** The longest that X.509 allows for a common name. */
const MAX_LENGTH = 64;

/** Makes a certificate's text safe to show: it cannot add a line break or change the direction of the text around it. */
export function displayName(text: string): string {
  const letters = Array.from(text.replace(/[\p{Cc}\p{Z}\p{Bidi_Control}]+/gu, ' ').trim());
  const short = letters.length > MAX_LENGTH ? `${letters.slice(0, MAX_LENGTH).join('')}…` : letters.join('');
  // The isolate lets a name in another script keep its own direction.
  return `\u2068${short}\u2069`;
}

export function signerName({ name, organization }: Signer): string {
  const isImplied = !organization || name.includes(organization) || organization.includes(name);
  return isImplied ? displayName(name) : `${displayName(name)} (${displayName(organization)})`;
}
