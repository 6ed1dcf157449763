// The worker's polyfills against core-js, each in a realm that lacks what they add.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createContext, runInContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { OLDEST_BROWSERS } from '../../../../scripts/oldest-browsers.js';
import { ROOT } from '../../../../scripts/paths.js';
import { newerBuiltins, removalScript } from '../../../harness/newer-apis.js';

const removal = removalScript(
  Object.entries(OLDEST_BROWSERS).flatMap((browser) => newerBuiltins(...browser)),
);

const [ours, coreJs] = ['engine/worker/core', 'base/browser'].map((folder) => {
  const entryPoints = [`src/helper/${folder}/polyfills.ts`];
  const [{ text }] = buildSync({ absWorkingDir: ROOT, entryPoints, bundle: true, write: false }).outputFiles;
  const realm = createContext({ URL: class extends URL {}, structuredClone });
  runInContext(removal + text, realm);
  return (code) => runInContext(`(async () => JSON.stringify(await (${code})))()`, realm);
});

const VALUES = 'new Set([3, 0, 8]).values()';
const USES = [
  `${VALUES}.map((value, index) => value + index).filter((value) => value > 1).toArray()`,
  `[...${VALUES}.flatMap((value) => [value, -value])]`,
  `[${VALUES}.find((value) => value < 1), ${VALUES}.find((value) => value > 9)]`,
  `[${VALUES}.some((value) => value === 0), ${VALUES}.some((value) => value > 9)]`,
  `[${VALUES}.every((value) => value > 0), ${VALUES}.every((value) => value < 9)]`,
  `[${VALUES}.reduce((a, b) => a - b), ${VALUES}.reduce((a, b) => a - b, 1)]`,
  `((seen) => (${VALUES}.forEach((...entry) => seen.push(entry)), seen))([])`,
  `Iterator.prototype.isPrototypeOf(${VALUES}.map(String))`,
  `[Map, WeakMap].map((Kind) => ((map) => [map.getOrInsert(Math, 0), map.getOrInsert(Math, 1), map.getOrInsertComputed(Math, () => 2), map.getOrInsertComputed(JSON, String)])(new Kind()))`,
  `[[...new Set([1, 2]).union(new Set([3, 2]))], [...new Set([1, 2]).intersection(new Set([2, 3]))]]`,
  `Promise.all([Promise.try((a, b) => a + b, 1, 2), Promise.try(() => { throw 7; }).catch(String)])`,
  `Promise.all(['resolve', 'reject'].map((how) => ((all) => (all[how](1), all.promise.catch(String)))(Promise.withResolvers())))`,
  `Math.sumPrecise(${VALUES})`,
  `[2, 5].map((length) => [...new Uint8Array(Uint8Array.of(1, 2, 3).buffer.transferToFixedLength(length))])`,
  `Uint8Array.of(0, 10, 255).toHex()`,
];
for (const use of USES) test(use, async () => assert.equal(await ours(use), await coreJs(use)));
