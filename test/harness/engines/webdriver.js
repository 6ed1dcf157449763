/** A browser window, driven by the commands of WebDriver. `send(name, parameters)` carries them to the browser. */
export class WebDriverWindow {
  #send;

  constructor(send, { version, close }) {
    this.#send = send;
    Object.assign(this, { version, close });
  }

  async goto(url) {
    await this.#send('Navigate', { url });
    // WebKitGTK sometimes answers before the page's module scripts have run.
    await this.evaluate(
      () =>
        document.readyState === 'complete' || new Promise((done) => addEventListener('load', () => done())),
    );
  }

  async evaluate(use, argument = null) {
    const script = `const [argument, done] = arguments;
      Promise.resolve(argument).then(${use}).then((value) => done({ value }), (error) => done({ error: error + '\\n' + error.stack }));`;
    const { value, error } = await this.#send('ExecuteAsyncScript', { script, args: [argument] }).catch(
      (cause) => ({ error: `${cause.message}, while waiting for the result of ${use}` }),
    );
    if (error) throw new Error(error);
    return value;
  }

  /** A line break is Enter. */
  type(text) {
    const keys = [...text.replaceAll('\n', '\uE007')];
    return this.#act({
      type: 'key',
      id: 'keys',
      actions: keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value }))),
    });
  }

  pressWithControl(key) {
    return this.#pressWith('\uE009', key);
  }

  pressTab(isBack) {
    return isBack ? this.#pressWith('\uE008', '\uE004') : this.type('\uE004');
  }

  pressDown() {
    return this.type('\uE015');
  }

  pressEscape() {
    return this.type('\uE00C');
  }

  #pressWith(modifier, key) {
    const actions = [
      ['keyDown', modifier],
      ['keyDown', key],
      ['keyUp', key],
      ['keyUp', modifier],
    ];
    return this.#act({ type: 'key', id: 'keys', actions: actions.map(([type, value]) => ({ type, value })) });
  }

  /** Presses the mouse's button at the first point, and lets go at the last. */
  drag(...points) {
    const [first, ...rest] = points.map(({ x, y }) => ({
      type: 'pointerMove',
      x: Math.round(x),
      y: Math.round(y),
    }));
    const actions = [first, { type: 'pointerDown', button: 0 }, ...rest, { type: 'pointerUp', button: 0 }];
    return this.#act({ type: 'pointer', id: 'mouse', actions });
  }

  async screenshot() {
    return Buffer.from(await this.#send('TakeScreenshot', { full: false }), 'base64');
  }

  /** The page as it prints, as a PDF. */
  async printToPdf() {
    const margin = { top: 0, right: 0, bottom: 0, left: 0 };
    return Buffer.from(await this.#send('Print', { margin, background: true }), 'base64');
  }

  #act(source) {
    return this.#send('PerformActions', { actions: [source] });
  }
}
