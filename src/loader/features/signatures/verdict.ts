/** What to tell the user about a document's signatures. */
import { isReassuring } from '../../../helper/document/reassurance.js';
import type {
  Signature,
  SignatureChange,
  SignatureReason,
  Signer,
} from '../../../helper/document/signatures.js';
import { warningOf } from '../../../helper/document/warning.js';
import type { StringKey } from '../../ui/language/tables/en.js';

/** Only `good` tells the user that the document can be relied on. */
export type Tone = 'good' | 'neutral' | 'caution' | 'warning';

export interface Verdict {
  tone: Tone;
  /** The sentences to show. `signedBy` is filled in with `signers`. */
  keys: StringKey[];
  /** Trusted signers only, because anyone can put any name, or any sentence, in a certificate. */
  signers?: Signer[];
}

const CHANGE_KEYS: Record<SignatureChange, StringKey> = {
  'validation-data': 'validationAdded',
  'form-values': 'formValuesChanged',
  signatures: 'signaturesAdded',
  annotations: 'annotationsChanged',
  content: 'contentChanged',
};

const UNCHECKED_KEYS: Partial<Record<SignatureReason, StringKey>> = {
  'unsupported-format': 'uncheckedMethod',
  'unsupported-algorithm': 'uncheckedMethod',
  'no-webcrypto': 'uncheckedHere',
  malformed: 'uncheckedIncomplete',
  'no-certificate': 'uncheckedIncomplete',
};

const isTrusted = ({ integrity, identity }: Signature) => integrity === 'intact' && identity === 'trusted';
const mayBeRevoked = ({ reason }: Signature) => reason === 'unreadable-revocation-data';
const visibleChanges = ({ changes }: Signature) => changes.filter((change) => change !== 'validation-data');

/** The line above the pages. `all` is oldest first. */
export function summarise(all: Signature[]): Verdict {
  const warning = warningOf(all);
  if (warning) return { tone: 'warning', keys: [warning] };
  // Anyone can get any file time-stamped, so a timestamp says nothing about the author.
  const signatures = all.filter(({ kind }) => kind !== 'timestamp');
  const trusted = signatures.filter(isTrusted);
  const first = trusted[0] ?? all[0];
  if (!first) return { tone: 'caution', keys: ['signatureUnchecked'] };

  const changes = visibleChanges(first);
  const notes = changes.map((change) => CHANGE_KEYS[change]);
  const isMarkedUp = changes.some((change) => change !== 'signatures');
  if (trusted.length === 0) {
    const { tone, key } = describeUntrusted(signatures);
    return { tone: isMarkedUp ? 'caution' : tone, keys: [key, ...notes] };
  }
  const signers = trusted.flatMap(({ signer }) => signer ?? []);
  const areAllTrusted =
    trusted.length === signatures.length && all.every(({ integrity }) => integrity === 'intact');
  const isWeak = trusted.some((signature) => signature.isWeak);
  if (isWeak) notes.push('weakSignature');
  if (notes.length === 0)
    return { tone: isReassuring(all) ? 'good' : 'neutral', keys: ['signedBy', 'notChanged'], signers };
  // A later signature is always mentioned, because even a trusted signer's picture can cover an amount.
  const isCountersigned = areAllTrusted && trusted.length > 1 && !isMarkedUp && !isWeak;
  return { tone: isCountersigned ? 'neutral' : 'caution', keys: ['signedBy', ...notes], signers };
}

function describeUntrusted(signatures: Signature[]): { tone: Tone; key: StringKey } {
  const intact = signatures.filter(({ integrity }) => integrity === 'intact');
  if (signatures.length === 0) return { tone: 'neutral', key: 'timestampOnly' };
  // This is a caution, because corrupting the signature is one way to hide a change.
  if (intact.length === 0) return { tone: 'caution', key: 'signatureUnchecked' };
  if (intact.some(({ identity }) => identity === 'expired'))
    return { tone: 'caution', key: 'certificateExpired' };
  return { tone: intact.some(mayBeRevoked) ? 'caution' : 'neutral', key: 'signerUnverified' };
}

/** The line to show while the version that this signature signed is on screen. */
export function summariseVersion(signature: Signature): Verdict {
  const { tone, keys, signers } = summarise([{ ...signature, changes: [], changesAfter: 'none' }]);
  const about = keys.filter((key) => key !== 'notChanged');
  return { tone: tone === 'good' ? 'neutral' : tone, keys: ['viewingSigned', ...about], signers };
}

/** The three answers for one signature: its integrity, its signer, and the changes since. */
export function explain(signature: Signature): Verdict[] {
  const { integrity, reason, isWeak, changes, changesAfter } = signature;
  // Unless the bytes match, nothing ties the certificate to this file, and "not changed" would be untrue.
  if (integrity === 'broken') return [{ tone: 'warning', keys: ['signatureMismatch'] }];
  if (integrity === 'unchecked') {
    const why = reason && UNCHECKED_KEYS[reason];
    const unchecked: Verdict = {
      tone: 'caution',
      keys: why ? ['signatureUnchecked', why] : ['signatureUnchecked'],
    };
    return changes.length > 0 ? [unchecked, explainChanges(signature)] : [unchecked];
  }
  const intact: Verdict = isWeak
    ? { tone: 'caution', keys: ['signatureIntact', 'weakSignature'] }
    : { tone: isTrusted(signature) ? 'good' : 'neutral', keys: ['signatureIntact'] };
  const others = [intact, explainSigner(signature)];
  if (changesAfter !== 'content') return [...others, explainChanges(signature)];
  // Put the warning first, and show no green tick beside it.
  return [
    explainChanges(signature),
    ...others.map(({ tone, keys }) => ({ tone: tone === 'good' ? 'neutral' : tone, keys })),
  ];
}

function explainChanges(signature: Signature): Verdict {
  const { changes, changesAfter, reason } = signature;
  const keys: StringKey[] =
    changes.length > 0 ? changes.map((change) => CHANGE_KEYS[change]) : ['notChanged'];
  if (reason === 'forbidden-change') keys.push('changeForbidden');
  if (changesAfter === 'content') return { tone: 'warning', keys };
  if (visibleChanges(signature).length > 0) return { tone: 'caution', keys };
  return { tone: isTrusted(signature) ? 'good' : 'neutral', keys };
}

function explainSigner(signature: Signature): Verdict {
  const { identity, revocation } = signature;
  if (mayBeRevoked(signature)) return { tone: 'caution', keys: ['revocationUnreadable'] };
  if (identity === 'revoked') return { tone: 'warning', keys: ['certificateRevoked'] };
  if (identity === 'expired') return { tone: 'caution', keys: ['certificateExpired'] };
  if (identity === 'unknown') return { tone: 'neutral', keys: ['certificateUnknown'] };
  return {
    tone: 'good',
    keys: ['certificateTrusted', revocation === 'checked' ? 'notRevoked' : 'noRevocationData'],
  };
}
