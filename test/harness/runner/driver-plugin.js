// The runner's half of input.js: real input and screenshots, through Playwright and the DevTools protocol.

import { readFileSync } from 'node:fs';
import { countListeners } from './heap.js';

export function driverPlugin() {
  const tabs = new WeakMap();
  const downloads = new WeakMap();
  const devtools = new WeakMap();
  let clipboardQueue = Promise.resolve();
  const clipboardReleases = new WeakMap();
  const send = async (page, ...message) => {
    if (!devtools.has(page)) devtools.set(page, await page.context().newCDPSession(page));
    return devtools.get(page).send(...message);
  };
  const actions = {
    keyboard: (page, method, ...rest) => page.keyboard[method](...rest),
    mouse: (page, method, ...rest) => page.mouse[method](...rest),
    emulateMedia: (page, features) => page.emulateMedia(features),
    screenshot: async (page) => (await page.screenshot()).toString('base64'),
    printToPdf: async (page, options) =>
      (await page.pdf({ preferCSSPageSize: true, printBackground: true, ...options })).toString('base64'),
    countListeners: (page) => countListeners({ send: (...message) => send(page, ...message) }),
    /** Each role and name that a screen reader is given. */
    async accessibilityTree(page) {
      const { nodes } = await send(page, 'Accessibility.getFullAXTree');
      return nodes
        .filter(({ ignored }) => !ignored)
        .map(({ role, name }) => `${role?.value}: ${name?.value}`);
    },
    /** The same as a tree. A node keeps its `id` for as long as the browser takes it to be the same. */
    async accessibilityNodes(page) {
      const { nodes } = await send(page, 'Accessibility.getFullAXTree');
      const byId = new Map(nodes.map((node) => [node.nodeId, node]));
      const read = (id) => {
        const { ignored = true, role, name, childIds = [] } = byId.get(id) ?? {};
        if (role?.value === 'InlineTextBox') return [];
        const children = childIds.flatMap(read);
        return ignored ? children : [{ id, role: role?.value, name: name?.value ?? '', children }];
      };
      return read(nodes[0].nodeId)[0];
    },
    /** The browser has one clipboard, so the files that run at the same time take turns. */
    takeClipboard(page) {
      const turn = clipboardQueue;
      clipboardQueue = new Promise((release) => clipboardReleases.set(page, release));
      return turn;
    },
    releaseClipboard: (page) => clipboardReleases.get(page)(),
    async clipboard(page, text) {
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      if (text !== undefined) await page.evaluate((text) => navigator.clipboard.writeText(text), text);
      return page.evaluate(() => navigator.clipboard.readText());
    },
    /** Answers every address of a made-up site, and notes how the next tab that opens came to it. */
    async expectTab(page) {
      await page
        .context()
        .route('https://elsewhere.test/**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
      tabs.set(page, page.context().waitForEvent('page'));
    },
    async takeTab(page) {
      const tab = await tabs.get(page);
      await tab.waitForURL('https://elsewhere.test/**');
      const facts = await tab.evaluate(() => ({
        url: location.href,
        hasOpener: opener !== null,
        referrer: document.referrer,
      }));
      await tab.close();
      await page.bringToFront();
      return facts;
    },
    expectDownload: (page) => void downloads.set(page, page.waitForEvent('download')),
    async takeDownload(page) {
      const download = await downloads.get(page);
      return { name: download.suggestedFilename(), base64: readFileSync(await download.path(), 'base64') };
    },
    /** An input method's unfinished word. `keyboard.insertText` finishes it. */
    compose: (page, text) =>
      send(page, 'Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
    async touch(page, events) {
      for (const event of events) await send(page, 'Input.dispatchTouchEvent', event);
    },
  };
  return {
    name: 'driver',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(actions, command)) return undefined;
      return (await actions[command](session.browser.getPage(session.id), ...payload)) ?? true;
    },
  };
}
