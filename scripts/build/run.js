// Writes dist: standalone/, which needs nothing else to run, types/ and custom-elements.json.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { OLDEST_BROWSERS } from '../oldest-browsers.js';
import { ROOT, STANDALONE } from '../paths.js';
import { readManifest } from '../reference/manifest.js';
import { builtModules, writeAssets } from './assets.js';
import { features } from './features.js';
import { litPolicy } from './lit-policy.js';
import { pdfjsSeam } from './pdfjs-seam/open-seam.js';
import { fewChunks, polyfillsApart, tightMarkup, tightStyles } from './quick-start.js';
import { thirdPartyNotices } from './third-party-notices.js';

const TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
const PLUGINS = [pdfjsSeam, features, litPolicy, builtModules(await writeAssets())];

const bundle = (options) =>
  build({
    absWorkingDir: ROOT,
    outdir: STANDALONE,
    bundle: true,
    format: 'esm',
    target: TARGETS,
    minify: true,
    legalComments: 'none',
    banner: {
      js: '/*! secure-pdf, MIT licence. It includes work by others: see THIRD-PARTY-NOTICES.txt. */',
    },
    metafile: true,
    plugins: PLUGINS,
    ...options,
  });

const ELEMENTS = 'src/loader/elements.ts';
const PAGE_HALF = {
  entryPoints: { 'secure-pdf': 'src/loader/index.ts', elements: ELEMENTS, helper: 'src/helper/index.ts' },
  inject: ['src/helper/base/browser/server-globals.ts'],
  // Chunks stay beside the entries, because any of them finds the assets from its own address.
  splitting: true,
  chunkNames: '[name]-[hash]',
};
const results = await Promise.all([
  bundle({ ...PAGE_HALF, plugins: [...PLUGINS, polyfillsApart], write: false }).then(({ metafile }) =>
    bundle({
      ...PAGE_HALF,
      plugins: [...PLUGINS, polyfillsApart, tightStyles, fewChunks(metafile, ELEMENTS), tightMarkup],
    }),
  ),
  bundle({
    entryPoints: {
      worker: 'src/helper/pdfjs/worker/main.ts',
      decrypt: 'src/decrypt/index.ts',
      polyfills: 'src/helper/base/browser/polyfills.ts',
    },
  }),
]).catch(() => process.exit(1)); // esbuild has printed the errors.

cpSync(join(ROOT, 'LICENSE'), join(STANDALONE, 'LICENSE.txt'));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(STANDALONE, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs));
writeFileSync(join(ROOT, 'dist', 'custom-elements.json'), JSON.stringify(readManifest(), null, 2));

const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { cwd: ROOT, stdio: 'inherit' });
