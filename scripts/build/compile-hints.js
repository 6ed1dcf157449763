import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { ROOT } from '../paths.js';

/** Has Chromium compile a whole script as it downloads, and not each function at its first call (V8's explicit compile hints). */
const HINT = '//# allFunctionsCalledOnLoad\n';
/** The code that runs between Submit and page 1, beside the element's own. */
const ON_THE_WAY = ['src/loader/elements/open-view.ts', 'src/helper/engine/client/pdfjs-file.ts'];

/** Puts the hint in those chunks, and in the chunks that they import. */
export async function hintEagerCompilation({ outputs }, entry) {
  const paths = Object.entries(outputs)
    .filter(([, { entryPoint }]) => [entry, ...ON_THE_WAY].includes(entryPoint))
    .flatMap(([path, { imports }]) => [
      path,
      ...imports.filter(({ kind }) => kind === 'import-statement').map(({ path }) => path),
    ]);
  for (const path of new Set(paths)) {
    const file = resolve(ROOT, path);
    await writeFile(file, HINT + (await readFile(file, 'utf8')));
  }
}
