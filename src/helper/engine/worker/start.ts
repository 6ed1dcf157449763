/** The entry of `worker.js`. It runs `main.ts`, which the build puts in the same file, after any polyfills that it needs. */
import { assetMissing } from '../../base/assets/missing-assets.js';
import { needsPolyfills } from '../../base/browser/support.js';
import { mainThread } from './core/main-thread.js';

// The page cannot decide this for the worker, since a host may have polyfilled the page.
(needsPolyfills() ? startWithPolyfills() : import('./main.js')).catch(reportError);

async function startWithPolyfills(): Promise<void> {
  // Messages that arrive before main.ts listens are kept, and dispatched again afterwards.
  const early: Event[] = [];
  const keep = (event: Event) => early.push(event);
  addEventListener('message', keep);

  // A bundler may have renamed the file, so its address comes from the page.
  const url = await new Promise<string>((resolve) =>
    mainThread.on('assets', ({ urls }) => resolve(urls['polyfills.js'] ?? 'polyfills.js')),
  );
  try {
    await import(/* webpackIgnore: true */ /* @vite-ignore */ url);
  } catch {
    const { code, message } = assetMissing(url);
    return mainThread.send({ kind: 'failure', code, message });
  }

  await import('./main.js');
  removeEventListener('message', keep);
  for (const event of early) dispatchEvent(event);
}
