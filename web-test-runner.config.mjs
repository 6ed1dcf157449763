import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { launchOptions } from './scripts/browser.js';
import { driverPlugin } from './test/harness/runner/driver-plugin.js';
import { mockServerPlugin } from './test/harness/runner/mock-server-plugin.js';

export default {
  files: ['test/{helper,loader}/**/!(*.unit).test.js'],
  nodeResolve: { exportConditions: ['production'] },
  plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }), driverPlugin(), mockServerPlugin()],
  browsers: [
    playwrightLauncher({
      launchOptions: launchOptions(),
      createBrowserContext: ({ browser }) =>
        browser.newContext({ viewport: { width: 600, height: 800 }, deviceScaleFactor: 2, hasTouch: true }),
    }),
  ],
  // Each file has a browser context, and so a window and a focus, of its own.
  concurrency: 2,
  // These only end a run that hangs. A slow machine must not fail a test.
  testFramework: { config: { timeout: 120_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
};
