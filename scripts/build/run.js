// Writes dist: standalone/, which needs nothing else to run, types/ and custom-elements.json.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { ROOT, STANDALONE } from '../paths.js';
import { readManifest } from '../reference/manifest.js';
import { ELEMENTS, prepareBundles } from './bundles.js';
import { hintEagerCompilation } from './compile-hints.js';
import { fewChunks } from './few-chunks.js';
import { minifyCss, minifyFirstChunks } from './minify.js';
import { buildSingleFile } from './single-file.js';
import { thirdPartyNotices } from './third-party-notices.js';

rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
const { page, modules, worker, classic, assetPaths } = await prepareBundles();

const bundle = (options) =>
  build({
    ...options,
    minify: true,
    legalComments: 'none',
    banner: {
      js: `/*! secure-pdf, MIT licence. It includes work by others: see THIRD-PARTY-NOTICES.txt. */${options.banner?.js ?? ''}`,
    },
    metafile: true,
  });

const results = await Promise.all([
  bundle({ ...page, write: false }).then(({ metafile }) =>
    bundle({ ...page, plugins: [...page.plugins, fewChunks(metafile, ELEMENTS), minifyCss] }),
  ),
  bundle(modules),
  bundle(worker),
  buildSingleFile(bundle, classic, assetPaths),
]).catch(() => process.exit(1)); // esbuild has printed the errors.
await minifyFirstChunks(results[0].metafile, ELEMENTS);
await hintEagerCompilation(results[0].metafile, ELEMENTS);

cpSync(join(ROOT, 'LICENSE'), join(STANDALONE, 'LICENSE.txt'));
const inputs = results.flat().flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(STANDALONE, 'THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs));
writeFileSync(join(ROOT, 'dist', 'custom-elements.json'), JSON.stringify(readManifest(), null, 2));

const tsc = join(ROOT, 'node_modules', 'typescript', 'bin', 'tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--noCheck'], { cwd: ROOT, stdio: 'inherit' });
