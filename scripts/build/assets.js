// The files that the worker fetches when a document needs them, and the modules that tell it where they are.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PDFJS, ROOT, STANDALONE } from '../paths.js';
import { substituteFonts } from './fonts.js';
import { brotliDictionary } from './pdfjs-seam/open-seam.js';

/** Our folder for each of pdf.js's. */
const FOLDERS = { cmaps: 'cmaps', iccs: 'iccs', fonts: 'standard_fonts', wasm: 'wasm' };
/**
 * The licences go into the notices, and QuickJS is the sandbox for a PDF's scripts, which we never run. Of the fonts,
 * we keep Symbol and ZapfDingbats.
 */
const LEFT_OUT = /^(LICENSE|quickjs|Liberation|FoxitSerif|FoxitFixed)/;
const WORKER = join(PDFJS, 'build', 'pdf.worker.mjs');

/** Writes them into dist/standalone, and returns their paths there. */
export async function writeAssets() {
  const assets = Object.entries(FOLDERS).flatMap(([ours, theirs]) =>
    readdirSync(join(PDFJS, theirs))
      .filter((name) => !LEFT_OUT.test(name))
      .map((name) => [`${ours}/${name}`, readFileSync(join(PDFJS, theirs, name))]),
  );
  assets.push(...(await substituteFonts()));
  assets.push(['wasm/brotli.json', brotliDictionary(readFileSync(WORKER, 'utf8'))]);
  for (const [path, content] of assets) {
    mkdirSync(dirname(join(STANDALONE, path)), { recursive: true });
    writeFileSync(join(STANDALONE, path), content);
  }
  return assets.map(([path]) => path);
}

/** The modules that src/helper/base/assets/built-modules.d.ts declares. */
export function builtModules(assetPaths) {
  // A bundler carries a file along only if it is named in this form. Without the query, Vite would turn a small one
  // into a data: URL, which a strict policy does not let a worker fetch.
  const entries = assetPaths.map(
    (path) => `'${path}': () => new URL('./${path}?no-inline', import.meta.url)`,
  );
  return virtualModules({
    'built:assets': `export const BUNDLED_ASSETS = { ${entries.join(', ')} };`,
    'built:stamp': `export const STAMP = '${stamp()}';`,
  });
}

/** An esbuild plugin that gives the text of some `built:` modules. */
export function virtualModules(modules) {
  return {
    name: 'built-modules',
    setup(build) {
      build.onResolve({ filter: /^built:/ }, ({ path }) => ({ path, namespace: 'built' }));
      build.onLoad({ filter: /./, namespace: 'built' }, ({ path }) =>
        path in modules ? { contents: modules[path] } : undefined,
      );
    },
  };
}

/** A hash of the worker's sources, of pdf.js, and of our edits to it. */
function stamp() {
  const sources = ['src/decrypt', 'src/helper', 'scripts/build'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true })
      .filter((name) => /\.(ts|js|json)$/.test(name))
      .map((name) => join(ROOT, folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [WORKER, ...sources.sort()]) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 12);
}
