// Builds secure-pdf.single.js: the worker with its assets, as a string inside the page's code.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { STANDALONE } from '../paths.js';
import { virtualModules } from './assets.js';

/** `bundle` runs esbuild, and `classic` has its options for a classic script. Returns the two results. */
export async function buildSingleFile(bundle, classic, assetPaths) {
  const build = (modules, options) =>
    bundle({
      ...classic,
      ...options,
      write: false,
      plugins: [virtualModules(modules), ...classic.plugins],
    });
  const packed = assetPaths.map((path) => [
    path,
    gzipSync(readFileSync(join(STANDALONE, path)), { level: 9 }).toString('base64'),
  ]);
  const worker = await build(
    {
      'built:embedded-assets': `export const EMBEDDED_ASSETS = ${JSON.stringify(Object.fromEntries(packed))};`,
    },
    { entryPoints: ['src/helper/engine/worker/embedded.ts'] },
  );
  const page = await build(
    {
      'built:assets': 'export const BUNDLED_ASSETS = {};',
      'built:worker-source': `export const WORKER_SOURCE = ${JSON.stringify(worker.outputFiles[0].text)};`,
    },
    { entryPoints: ['src/loader/single.ts'], globalName: 'securePdf' },
  );
  writeFileSync(join(STANDALONE, 'secure-pdf.single.js'), safeInHtml(page.outputFiles[0].text));
  return [worker, page];
}

/**
 * Escapes non-ASCII characters, and each `<` that could end a script, so that the code can be pasted between script tags in
 * a page of any charset. They occur only in strings, templates and regular expressions, where an escape means the same.
 */
function safeInHtml(code) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[^\0-~]|<(?=!--|\/?script[\s/>])/gi, escape);
}
