// Copies of a PDF with one stream damaged, chosen by a seed.
import { readFileSync } from 'node:fs';
import { encrypt } from '../../fixtures/generators/programs.js';

export const PASSWORD = 'user';

/** Half of the copies are not encrypted. */
export const VARIANTS = ['plain', 'rc4', 'plain', 'aes128', 'plain', 'aes256'];

/** The file as it is, or encrypted with its streams compressed as they were. */
export function variantOf(path, variant) {
  const pdf = readFileSync(path);
  const options = ['--static-id', '--static-aes-iv', '--stream-data=preserve'];
  return variant === 'plain' ? pdf : encrypt(pdf, variant, { user: PASSWORD, options });
}

/** Flips one bit of one stream. `random(n)` gives a whole number below n. */
export function mutate(original, random) {
  const streams = [
    ...original.toString('latin1').matchAll(/(?<=>>\s*stream\r?\n)[^]+?(?=\r?\n?endstream)/g),
  ].map(({ 0: data, index }) => ({ start: index, length: data.length }));
  // Half of the time, a stream's chance is in proportion to its size. Otherwise fonts and images would rarely be hit.
  let byte = random(streams.reduce((sum, { length }) => sum + length, 0));
  const { start, length } = random(2)
    ? streams[random(streams.length)]
    : streams.find((stream) => (byte -= stream.length) < 0);
  const [offset, bit] = [start + random(length), random(8)];
  const bytes = Buffer.from(original);
  bytes[offset] ^= 1 << bit;
  return { bytes, change: `bit ${bit} of byte ${offset}` };
}
