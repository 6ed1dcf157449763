// The options of scripts/test.js, which reach each test file's process through the environment.
import { createHash } from 'node:crypto';

export const SELECTION = { share: 1, seed: '1', only: '', ...JSON.parse(process.env.TEST_SELECTION ?? '{}') };

/** A 32-bit number that depends only on the seed and the keys. */
export const seededNumber = (seed, ...keys) =>
  createHash('sha256')
    .update([seed, ...keys].join(' '))
    .digest()
    .readUInt32BE();

/** The share of the items that `--sample` asks for, in their order. It is at least one, and by default all. */
export function sample(items, nameOf = String, { share, seed } = SELECTION) {
  const rank = (item) => seededNumber(seed, nameOf(item));
  const chosen = items.toSorted((a, b) => rank(a) - rank(b)).slice(0, Math.ceil(share * items.length));
  return items.filter((item) => chosen.includes(item));
}
