import { launchChromium } from './chromium.js';
import { launchFirefox } from './firefox.js';
import { launchWebKit } from './webkit.js';

const ENGINES = { chrome: launchChromium, firefox: launchFirefox, safari: launchWebKit };

/** How to launch each engine that `ENGINES` names, or all three. */
export const CHOSEN_ENGINES = Object.fromEntries(
  (process.env.ENGINES?.split(',') ?? Object.keys(ENGINES)).map((name) => [name, ENGINES[name]]),
);
