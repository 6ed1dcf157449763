// esbuild makes a chunk for each set of entries that share a file, which would be over 40 requests before the dialog.
// If every entry imports all that the element needs at its start, those files fall into two chunks: helper's and loader's.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { ROOT } from '../paths.js';

/** An esbuild plugin that adds those imports. `metafile` is from a first build, and `entry` is the element's source file. */
export function fewChunks(metafile, entry) {
  const eager = staticImports(metafile, entry);
  const additions = new Map();
  // These include the targets of import(). One that shares no code, such as a language table, is left alone.
  for (const { entryPoint, imports } of Object.values(metafile.outputs)) {
    if (!entryPoint || imports.length === 0) continue;
    // secure-pdf/helper must not bring the element with it.
    const shared = isInLoader(entryPoint) ? eager : eager.filter((path) => !isInLoader(path));
    const lines = shared.map((path) => `import ${JSON.stringify(resolve(ROOT, path))};`);
    additions.set(resolve(ROOT, entryPoint), lines.join(''));
  }
  return {
    name: 'few-chunks',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, async ({ path }) =>
        additions.has(path)
          ? { contents: (await readFile(path, 'utf8')) + additions.get(path), loader: 'ts' }
          : undefined,
      );
    },
  };
}

const isInLoader = (path) => path.startsWith('src/loader/');

/** The entry, and each of our files that it reaches through `import` statements. */
function staticImports({ inputs }, entry) {
  const found = new Set([entry]);
  for (const path of found) {
    for (const imported of inputs[path].imports)
      if (imported.kind === 'import-statement' && !imported.external) found.add(imported.path);
  }
  return [...found].filter((path) => path.startsWith('src/'));
}
