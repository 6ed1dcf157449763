import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../paths.js';

const OWN_POLICY = /\w+\.createPolicy\("lit-html",\{createHTML:\w+=>\w+\}\)/;
const OURS = JSON.stringify(join(ROOT, 'src/helper/base/browser/trusted-types.ts'));

/**
 * Lit creates a Trusted Types policy as it loads, which throws if the host's Lit or another copy of this package has already
 * created it. This makes Lit use our policy instead.
 */
export const litPolicy = {
  name: 'lit-policy',
  setup(build) {
    build.onLoad({ filter: /lit-html[\\/]lit-html\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8');
      if (!OWN_POLICY.test(source)) throw new Error(`lit-html no longer has the statement ${OWN_POLICY}.`);
      const edited = source.replace(OWN_POLICY, '{ createHTML: trustedHtml }');
      return { contents: `import { trustedHtml } from ${OURS};${edited}` };
    });
  },
};
