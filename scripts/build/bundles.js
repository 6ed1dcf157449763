// The esbuild options that the release build and the watch mode share.
import { rmSync } from 'node:fs';
import { OLDEST_BROWSERS } from '../oldest-browsers.js';
import { ROOT, STANDALONE } from '../paths.js';
import { builtModules, writeAssets } from './assets.js';
import { features } from './features.js';
import { litPolicy } from './lit-policy.js';
import { pdfjsSeam } from './pdfjs-seam/open-seam.js';
import { pkijsShaking } from './pkijs-shaking.js';

export const ELEMENTS = 'src/loader/elements.ts';

/** What the worker imports on demand, in start.ts and core/modules.ts of src/helper/engine/worker. */
const WORKER_MODULES = {
  polyfills: 'src/helper/base/browser/polyfills.ts',
  signatures: 'src/helper/signatures/worker-entry.ts',
  'signature-algorithms': 'src/helper/signatures/more-algorithms-entry.ts',
  forms: 'src/helper/forms/worker-entry.ts',
  'font-subset': 'src/helper/forms/acroform/font-subset.ts',
  copies: 'src/helper/copies/worker-entry.ts',
};

/** The page imports the same polyfills.js as the worker, so a browser that needs it downloads it once. */
const sharedPolyfills = {
  name: 'shared-polyfills',
  setup(build) {
    build.onResolve({ filter: /\/polyfills\.js$/ }, () => ({ path: './polyfills.js', external: true }));
  },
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
    // A page with an opaque origin can start only a classic worker. Other pages run the same file as a module.
    worker: { ...classic, entryPoints: { worker: 'src/helper/engine/worker/start.ts' } },
    page: {
      ...shared,
      entryPoints: { 'secure-pdf': 'src/loader/index.ts', elements: ELEMENTS, helper: 'src/helper/index.ts' },
      inject: ['src/helper/base/browser/server-globals.ts'],
      // Chunks stay beside the entries, because any of them finds the assets from its own address.
      splitting: true,
      chunkNames: '[name]-[hash]',
      plugins: [...plugins, sharedPolyfills],
    },
    modules: {
      ...shared,
      entryPoints: { decrypt: 'src/decrypt/index.ts', ...WORKER_MODULES },
    },
  };
}
