import { build } from 'esbuild';
import { ROOT } from '../../scripts/paths.js';

/** Imports a TypeScript module that needs no browser into Node. `path` is from the project's root. */
export async function importSource(path) {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: [path],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
