// Finds the features, so that adding one changes nothing outside its folder. src/loader/core/feature.ts has their types.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths.js';

const FEATURES = join(ROOT, 'src/loader/features');

/** `features:NAME` is a list of the default export of each feature's `NAME.ts`. */
export const features = {
  name: 'features',
  setup(build) {
    build.onResolve({ filter: /^features:/ }, ({ path }) => ({
      path: path.split(':')[1],
      namespace: 'features',
    }));
    build.onLoad({ filter: /./, namespace: 'features' }, ({ path: name }) => {
      const candidates = readdirSync(FEATURES)
        .sort()
        .map((folder) => join(FEATURES, folder, `${name}.ts`));
      const files = candidates.filter(existsSync);
      const imports = files.map((file, index) => `import feature${index} from ${JSON.stringify(file)};`);
      const names = files.map((_, index) => `feature${index}`);
      return {
        contents: `${imports.join('')} export default [${names}];`,
        resolveDir: FEATURES,
        watchDirs: [FEATURES],
        watchFiles: candidates,
      };
    });
  },
};
