// Firefox by Marionette, its own WebDriver server, which every version that we support has. No driver is needed.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, onScreen, requireProgram, startListener } from '../node/programs.js';
import { WebDriverWindow } from './webdriver.js';

/** It is headless, unless `screen` gives an X display and its pixel ratio. `preferences` are those of about:config. */
export async function launchFirefox(screen, preferences = {}) {
  const program = process.env.FIREFOX_PATH ?? requireProgram(['firefox-esr', 'firefox'], 'firefox-esr');
  const [port, profile] = [await freePort(), mkdtempSync(join(tmpdir(), 'secure-pdf-'))];
  const settings = Object.entries({ ...preferences, 'marionette.port': port }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
  );
  writeFileSync(join(profile, 'user.js'), settings.join('\n'));
  const { socket, stop } = await startListener(
    port,
    program,
    ['--marionette', ...(screen ? [] : ['--headless']), '--no-remote', '--profile', profile],
    onScreen(screen),
  );
  const send = marionette(socket);
  const { capabilities } = await send('NewSession', { timeouts: { script: 60_000 } });
  await send('SetWindowRect', screen?.window ?? { width: 900, height: 900 });
  return new WebDriverWindow(async (name, parameters) => (await send(name, parameters))?.value, {
    version: capabilities.browserVersion,
    async close() {
      await stop();
      rmSync(profile, { recursive: true, maxRetries: 5 });
    },
  });
}

/** Each message is its length, a colon and JSON. A command is [0, id, name, parameters], and its answer [1, id, error, result]. */
function marionette(socket) {
  const waiting = [];
  let unread = Buffer.alloc(0);
  socket.on('error', (error) => waiting.forEach(({ reject }) => reject(error)));
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (end > unread.length) return;
      // The greeting is no array, and has no id.
      const { 1: id, 2: error, 3: result } = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      if (error) waiting[id].reject(new Error(error.message));
      else waiting[id]?.resolve(result);
    }
  });
  return (name, parameters) =>
    new Promise((resolve, reject) => {
      const command = JSON.stringify([
        0,
        waiting.push({ resolve, reject }) - 1,
        `WebDriver:${name}`,
        parameters,
      ]);
      socket.write(`${Buffer.byteLength(command)}:${command}`);
    });
}
