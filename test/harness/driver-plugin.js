// The runner's half of input.js: real input and screenshots, through Playwright and the DevTools protocol.

export function driverPlugin() {
  const devtools = new WeakMap();
  const send = async (page, ...message) => {
    if (!devtools.has(page)) devtools.set(page, await page.context().newCDPSession(page));
    return devtools.get(page).send(...message);
  };
  const actions = {
    keyboard: (page, method, ...rest) => page.keyboard[method](...rest),
    mouse: (page, method, ...rest) => page.mouse[method](...rest),
    emulateMedia: (page, features) => page.emulateMedia(features),
    screenshot: async (page) => (await page.screenshot()).toString('base64'),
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
