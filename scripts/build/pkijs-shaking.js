// pkijs names each class in a static block. esbuild takes that for a side effect, and would keep every class,
// which adds 16 KB gzipped to the download for a signed file. This turns each block into a static field.
import { readFile } from 'node:fs/promises';

export const pkijsShaking = {
  name: 'pkijs-shaking',
  setup(build) {
    build.onLoad({ filter: /[\\/]pkijs[\\/]build[\\/]index\.js$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8')).replace(
        /static \{\s*this\.(CLASS_NAME = "\w+";)\s*\}/g,
        'static $1',
      ),
    }));
  },
};
