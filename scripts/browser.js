// Finds a Chromium for the tests, the corpus run and the benchmark, and installs one if there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright';
import { ROOT } from './paths.js';

const SETTING = 'CHROME_PATH';
const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** The first two are pages that Chromium loads for each window's address bar. This list replaces Playwright's, so the rest keep what that does for tests. */
const UNUSED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'ThirdPartyStoragePartitioning',
];
/** Without a graphics card, Chromium emulates one, which is slower than compositing in software. */
const LEAN = ['--disable-gpu-compositing', `--disable-features=${UNUSED_FEATURES}`];

/** A lean browser does the same for a page in about half the processor time. The benchmark, the corpus run and the three-engine tests use a plain one. */
export function launchOptions({ isLean = true } = {}) {
  return {
    executablePath: findBrowser() ?? installBrowser(),
    args: ['--disable-quic', ...(isLean ? LEAN : [])],
    // Scroll bars take up room on most desktops, so they should in tests too.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

export const launchBrowser = (options) => chromium.launch(launchOptions(options));

/** The setting, then PATH, then Playwright's own download. */
export function findBrowser(env = process.env) {
  if (env[SETTING]) {
    if (!existsSync(env[SETTING])) throw new Error(`${SETTING} names ${env[SETTING]}, which does not exist.`);
    return env[SETTING];
  }
  return findProgram(NAMES, env) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

/** The first of these names that is on PATH. */
export function findProgram(names, env = process.env) {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find((path) => existsSync(path));
}

function installBrowser() {
  const run = (command, ...args) =>
    spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } })
      .status === 0;
  console.log('No Chromium was found, so one will be installed.');
  // Debian's package brings its system libraries along, which Playwright's download does not.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update', '-qq');
    run(
      'apt-get',
      'install',
      '-y',
      '-qq',
      '--no-install-recommends',
      'chromium',
      'fonts-liberation',
      'fonts-dejavu-core',
    );
  }
  if (!findBrowser())
    run(process.execPath, join(ROOT, 'node_modules/playwright/cli.js'), 'install', '--no-shell', 'chromium');
  const path = findBrowser();
  if (!path)
    throw new Error(`Chromium could not be installed. Install it or Chrome, and name it in ${SETTING}.`);
  return path;
}
