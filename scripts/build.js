// Writes dist/standalone, which needs nothing else to run, and dist/types.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { fewChunks, tightStyles } from './bundle-plugins.js';
import { PDFJS, ROOT, STANDALONE } from './paths.js';
import { pdfjsSeam } from './pdfjs-seam/open-seam.js';
import { brotliDictionary } from './pdfjs-seam/trim.js';
import { thirdPartyNotices } from './third-party-notices.js';

/** Our folder for each of pdf.js's. */
const ASSETS = { cmaps: 'cmaps', iccs: 'iccs', fonts: 'standard_fonts', wasm: 'wasm' };
/** The licences go into the notices, and QuickJS is the sandbox for a PDF's scripts, which we never run. */
const LEFT_OUT = /^(LICENSE|quickjs)/;

const bundle = (options) =>
  build({
    absWorkingDir: ROOT,
    outdir: STANDALONE,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'none',
    banner: {
      js: '/*! secure-pdf, MIT licence. It includes work by others: see THIRD-PARTY-NOTICES.txt. */',
    },
    metafile: true,
    plugins: [pdfjsSeam],
    ...options,
  });

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });

const ELEMENT = 'src/loader/index.ts';
const PAGE_HALF = {
  entryPoints: { 'secure-pdf': ELEMENT, helper: 'src/helper/index.ts' },
  // Chunks stay beside the entries, because any of them finds the worker from its own address.
  splitting: true,
  chunkNames: '[name]-[hash]',
};
const results = await Promise.all([
  bundle({ ...PAGE_HALF, write: false }).then(({ metafile }) =>
    bundle({ ...PAGE_HALF, plugins: [pdfjsSeam, tightStyles, fewChunks(metafile, ELEMENT)] }),
  ),
  bundle({ entryPoints: { worker: 'src/helper/pdfjs/worker/main.ts', decrypt: 'src/decrypt/index.ts' } }),
]).catch(() => process.exit(1)); // esbuild has printed the errors.

for (const [ours, theirs] of Object.entries(ASSETS)) {
  cpSync(join(PDFJS, theirs), join(STANDALONE, ours), {
    recursive: true,
    filter: (path) => !LEFT_OUT.test(basename(path)),
  });
}
writeFileSync(
  join(STANDALONE, 'wasm', 'brotli.json'),
  brotliDictionary(readFileSync(join(PDFJS, 'build', 'pdf.worker.mjs'), 'utf8')),
);
cpSync(join(ROOT, 'LICENSE'), join(STANDALONE, 'LICENSE.txt'));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(STANDALONE, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs));

const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { cwd: ROOT, stdio: 'inherit' });
