/** How hard a key or a hash is to break. Every curve that is supported is strong. */
import type { Certificate } from 'pkijs';
import { rsaKeyOf, type Hash } from './algorithm-ids.js';

/** NIST SP 800-131A, section 3. */
const STRONG_RSA_BITS = 2048;
/** Keys of up to 829 bits have been factored in public, and 512 bits takes hours. */
const UNBROKEN_RSA_BITS = 1024;

const rsaBitsOf = ({ subjectPublicKeyInfo }: Certificate) => rsaKeyOf(subjectPublicKeyInfo)?.bits ?? Infinity;

export const isWeakHash = (hash: Hash): boolean => hash === 'SHA-1';
export const hasWeakKey = (certificate: Certificate): boolean => rsaBitsOf(certificate) < STRONG_RSA_BITS;
export const hasBrokenKey = (certificate: Certificate): boolean => rsaBitsOf(certificate) < UNBROKEN_RSA_BITS;
