/** Which timestamps prove that a signature existed at their time. */
import { LIMITS } from '../../base/limits.js';
import type { Signature } from '../../document/signatures.js';
import type { Cms } from '../pki/cms.js';
import { isWeakHash } from '../pki/strength.js';
import type { Trust } from './trust.js';

export const earliest = (a: Date | undefined, b: Date): Date => (a && a < b ? a : b);

export function isReliable({
  integrity,
  identity,
  isWeak,
}: Pick<Signature, 'integrity' | 'identity' | 'isWeak'>): boolean {
  return integrity === 'intact' && identity === 'trusted' && !isWeak;
}

/** The time of the earliest reliable timestamp inside a signature, which is known to have existed at `provenAt`. */
export async function provenTimeOf(cms: Cms, provenAt: Date, trust: Trust): Promise<Date | undefined> {
  let time: Date | undefined;
  for (const token of cms.timestamps.slice(0, LIMITS.signatures)) {
    try {
      const service = await token.findSigner(trust.certificates);
      if (!service) continue;
      const { isMatch, hashes } = await token.stamps(cms.signatureValue, service);
      if (!isMatch || hashes.some(isWeakHash)) continue;
      const statedAt = token.stamp.genTime;
      const identity = await trust.judgeTimestamper(service, { statedAt, provenAt });
      if (isReliable({ ...identity, integrity: 'intact' })) time = earliest(time, statedAt);
    } catch {
      // A token that cannot be checked proves nothing.
    }
  }
  return time;
}
