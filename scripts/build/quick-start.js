// Ways to make the dialog arrive sooner.
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { minify } from 'terser';
import { ROOT } from '../paths.js';

const tighten = (css) =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) /g, '$1')
    .replace(/([:,]) /g, '$1')
    .replaceAll(';}', '}')
    .replaceAll(' !important', '!important')
    .replace(/\b0\.(?=\d)/g, '.');

/** A minifier leaves what is inside a template alone, and in ours indentation means nothing. */
const readUnindented = async (path) =>
  (await readFile(path, 'utf8')).replace(/^ +/gm, '').replace(/(?<=\s)css`[^`]*`/g, tighten);

export const tightMarkup = {
  name: 'tight-markup',
  setup(build) {
    build.onLoad({ filter: /src[\\/]loader[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: await readUnindented(path),
      loader: 'ts',
    }));
  },
};

/** The source files that an entry of an earlier build needs before it can run. */
function eagerInputs({ inputs }, entry) {
  const found = new Set([entry]);
  for (const path of found) {
    for (const imported of inputs[path].imports)
      if (imported.kind === 'import-statement' && !imported.external) found.add(imported.path);
  }

  return [...found].filter((path) => path.startsWith('src/'));
}

/**
 * esbuild makes a chunk for each set of parts that share a file, which would be a dozen requests before the dialog.
 * Having every part import all that the element starts with leaves two: the helper's and the element's.
 */
export function fewChunks(metafile, entry) {
  const eager = eagerInputs(metafile, entry);
  const parts = Object.values(metafile.outputs).filter(
    ({ entryPoint, imports }) => entryPoint && imports.length > 0,
  );
  const additions = new Map(
    parts.map(({ entryPoint }) => {
      const shared = eager.filter(
        (path) => entryPoint.startsWith('src/loader/') || !path.startsWith('src/loader/'),
      );
      return [
        resolve(ROOT, entryPoint),
        shared.map((path) => `import ${JSON.stringify(resolve(ROOT, path))};`).join(''),
      ];
    }),
  );
  return {
    name: 'few-chunks',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        additions.has(path)
          ? { contents: (await readUnindented(path)) + additions.get(path), loader: 'ts' }
          : undefined,
      );
    },
  };
}

/** core-js is CommonJS, and the code to run that would otherwise go into the first chunk. */
export const polyfillsApart = {
  name: 'polyfills-apart',
  setup(build) {
    build.onResolve({ filter: /\/polyfills\.js$/ }, () => ({ path: './polyfills.js', external: true }));
  },
};

/**
 * Terser's output gzips better than esbuild's. It may inline no function, because that
 * could make a closure keep a password.
 */
export async function shortenNames({ outputs }, entry) {
  const { imports } = Object.values(outputs).find(({ entryPoint }) => entryPoint === entry);
  for (const { path } of imports.filter(({ kind }) => kind === 'import-statement')) {
    const file = resolve(ROOT, path);
    const { code } = await minify(await readFile(file, 'utf8'), {
      module: true,
      // The entries that import these have the banner.
      format: { comments: false },
      ecma: 2020,
      compress: { inline: false, reduce_funcs: false, passes: 3 },
    });
    await writeFile(file, code);
  }
}
