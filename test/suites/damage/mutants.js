// Copies of a PDF with one stream damaged, chosen by a seed.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratchFolder } from '../../../scripts/scratch-folder.js';

export const PASSWORD = 'user';

/** qpdf's options for each. */
const CIPHERS = { rc4: ['128', '--use-aes=n'], aes128: ['128', '--use-aes=y'], aes256: ['256'] };
export const VARIANTS = ['plain', 'rc4', 'plain', 'aes128', 'plain', 'aes256'];

/** The file as it is, or encrypted with its streams compressed as they were. */
export function variantOf(path, variant) {
  if (variant === 'plain') return readFileSync(path);
  return inScratchFolder((folder) => {
    const copy = join(folder, 'copy.pdf');
    execFileSync('qpdf', [
      ...['--warning-exit-0', '--no-warn', '--static-id', '--static-aes-iv', '--allow-weak-crypto'],
      ...['--stream-data=preserve', '--encrypt', PASSWORD, 'owner', ...CIPHERS[variant], '--', path, copy],
    ]);
    return readFileSync(copy);
  });
}

/** Flips one bit of one stream. `random(n)` gives a whole number below n. */
export function mutate(original, random) {
  const streams = [
    ...original.toString('latin1').matchAll(/(?<=>>\s*stream\r?\n)[^]+?(?=\r?\n?endstream)/g),
  ].map(({ 0: data, index }) => ({ start: index, length: data.length }));
  // Half are chosen by their size, or the many small streams would leave few turns to fonts and images.
  let byte = random(streams.reduce((sum, { length }) => sum + length, 0));
  const { start, length } = random(2)
    ? streams[random(streams.length)]
    : streams.find((stream) => (byte -= stream.length) < 0);
  const [offset, bit] = [start + random(length), random(8)];
  const bytes = Buffer.from(original);
  bytes[offset] ^= 1 << bit;
  return { bytes, change: `bit ${bit} of byte ${offset}` };
}
