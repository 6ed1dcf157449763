// The esbuild options that the release build and the watch mode share.
import { rmSync } from 'node:fs';
import { OLDEST_BROWSERS } from '../oldest-browsers.js';
import { ROOT, STANDALONE } from '../paths.js';
import { builtModules, writeAssets } from './assets.js';
import { features } from './features.js';
import { litPolicy } from './lit-policy.js';
import { pdfjsSeam } from './pdfjs-seam/open-seam.js';
import { polyfillsApart } from './quick-start.js';

export const ELEMENTS = 'src/loader/elements.ts';

/** Empties dist/standalone and writes the assets. Returns the options for the page's chunks, and for the files that stand alone. */
export async function prepareBundles() {
  rmSync(STANDALONE, { recursive: true, force: true });
  const plugins = [pdfjsSeam, features, litPolicy, builtModules(await writeAssets())];
  const shared = {
    absWorkingDir: ROOT,
    outdir: STANDALONE,
    bundle: true,
    format: 'esm',
    target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version),
    plugins,
  };
  return {
    page: {
      ...shared,
      entryPoints: { 'secure-pdf': 'src/loader/index.ts', elements: ELEMENTS, helper: 'src/helper/index.ts' },
      inject: ['src/helper/base/browser/server-globals.ts'],
      // Chunks stay beside the entries, because any of them finds the assets from its own address.
      splitting: true,
      chunkNames: '[name]-[hash]',
      plugins: [...plugins, polyfillsApart],
    },
    single: {
      ...shared,
      entryPoints: {
        worker: 'src/helper/pdfjs/worker/main.ts',
        decrypt: 'src/decrypt/index.ts',
        polyfills: 'src/helper/base/browser/polyfills.ts',
      },
    },
  };
}
