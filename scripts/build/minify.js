// What esbuild's minifier leaves undone.
import { readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { transformSync } from 'esbuild';
import { minify } from 'terser';
import { ROOT } from '../paths.js';

/** The text of a Lit `css` template that is plain CSS, with no `${}` and no backslash. */
const CSS_TEMPLATE = /(?<=\bcss`)[^`$\\]+(?=`)/g;

/** To esbuild, a template is only a string. This plugin passes our style sheets through its CSS minifier. */
export const minifyCss = {
  name: 'minify-css',
  setup(build) {
    const options = { loader: 'css', minify: true, target: build.initialOptions.target };
    build.onLoad({ filter: /\.styles\.ts$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        CSS_TEMPLATE,
        (css) => transformSync(css, options).code,
      ),
      loader: 'ts',
    }));
  },
};

/** Minifies the chunks that load before the dialog again, with Terser, whose output gzips 2% smaller. */
export async function minifyFirstChunks({ outputs }, entry) {
  const { imports } = Object.values(outputs).find(({ entryPoint }) => entryPoint === entry);
  for (const { path } of imports.filter(({ kind }) => kind === 'import-statement')) {
    const file = resolve(ROOT, path);
    const { code } = await minify(await readFile(file, 'utf8'), {
      module: true,
      // The entries that import these chunks keep the licence banner.
      format: { comments: false },
      ecma: 2020,
      // Inlining a function could make a closure keep a password in memory.
      compress: { inline: false, reduce_funcs: false, passes: 3 },
    });
    await writeFile(file, code);
  }
}
