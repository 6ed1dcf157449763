// The esbuild options that the release build and the watch mode share.
import { rmSync } from 'node:fs';
import { OLDEST_BROWSERS } from '../oldest-browsers.js';
import { ROOT, STANDALONE } from '../paths.js';
import { builtModules, writeAssets } from './assets.js';
import { features } from './features.js';
import { litPolicy } from './lit-policy.js';
import { pdfjsSeam } from './pdfjs-seam/open-seam.js';
import { pkijsShaking } from './pkijs-shaking.js';
import { polyfillsApart } from './quick-start.js';

export const ELEMENTS = 'src/loader/elements.ts';

/** What the worker imports on demand, as src/helper/engine/worker/core/modules.ts lists it. */
const WORKER_MODULES = {
  signatures: 'src/helper/signatures/worker-entry.ts',
  'signature-algorithms': 'src/helper/signatures/more-algorithms-entry.ts',
  forms: 'src/helper/forms/worker-entry.ts',
  'font-subset': 'src/helper/forms/acroform/font-subset.ts',
  copies: 'src/helper/copies/worker-entry.ts',
};

/** Empties dist/standalone and writes the assets. Returns their paths, the options for each group of files, and those that classic scripts share. */
export async function prepareBundles() {
  rmSync(STANDALONE, { recursive: true, force: true });
  const assetPaths = await writeAssets();
  const modulePaths = Object.keys(WORKER_MODULES).map((name) => `${name}.js`);
  const plugins = [
    pdfjsSeam,
    features,
    litPolicy,
    pkijsShaking,
    builtModules([...assetPaths, ...modulePaths]),
  ];
  const shared = {
    absWorkingDir: ROOT,
    outdir: STANDALONE,
    bundle: true,
    format: 'esm',
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
    plugins,
  };
  const classic = {
    ...shared,
    format: 'iife',
    banner: { js: '"use strict";' },
    define: { 'import.meta.url': 'undefined' },
  };
  return {
    assetPaths,
    classic,
    // It runs as a module too. A page with an opaque origin can start only a classic worker.
    worker: { ...classic, entryPoints: { worker: 'src/helper/engine/worker/main.ts' } },
    page: {
      ...shared,
      entryPoints: { 'secure-pdf': 'src/loader/index.ts', elements: ELEMENTS, helper: 'src/helper/index.ts' },
      inject: ['src/helper/base/browser/server-globals.ts'],
      // Chunks stay beside the entries, because any of them finds the assets from its own address.
      splitting: true,
      chunkNames: '[name]-[hash]',
      plugins: [...plugins, polyfillsApart],
    },
    modules: {
      ...shared,
      entryPoints: {
        decrypt: 'src/decrypt/index.ts',
        ...WORKER_MODULES,
        polyfills: 'src/helper/base/browser/polyfills.ts',
      },
    },
  };
}
