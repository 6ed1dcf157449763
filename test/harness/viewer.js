// Puts the built element on the page and drives it. Everything is taken away after each test.
import '../../dist/standalone/secure-pdf.js';
import { BAND_HEIGHT } from '../fixtures/target.js';
import { bytesOf } from './files.js';
import { click, press, type } from './input.js';
import { waitFor } from './wait.js';

const EVENTS = [
  'progress',
  'password',
  'password-error',
  'dismiss',
  'load',
  'page-render',
  'page-change',
  'zoom-change',
  'lock',
  'search',
  'signatures',
  'link',
  'download',
  'print',
  'page-tap',
  'overlay-move',
  'form-change',
  'reading-state-change',
  'error',
];
/** Away from the window's corner, where a slip between window and element coordinates would not show. */
const BOX = 'width: 400px; height: 600px; margin: 70px 0 0 90px';

document.body.style.margin = '0';
let stage;
beforeEach(() => (stage = document.body.appendChild(document.createElement('div'))));
afterEach(() => stage.remove());

/** Adds a host's own markup to the page, and returns its first element. */
export function host(html) {
  stage.insertAdjacentHTML('beforeend', html);
  return stage.lastElementChild;
}

export const nextFrame = () => new Promise(requestAnimationFrame);

/** Looks once a frame, for a state that no event announces. */
export async function until(isSo, what = `${isSo} to be true`) {
  let isWaiting = true;
  const poll = async () => {
    while (isWaiting && !(await isSo())) await nextFrame();
  };
  await waitFor(what, poll()).finally(() => (isWaiting = false));
}

export class Viewer {
  element = document.createElement('secure-pdf');
  #events = [];

  constructor({ attributes = {}, parent = stage, style = BOX, ...properties } = {}) {
    for (const name of EVENTS)
      this.element.addEventListener(`pdf-${name}`, (event) => this.#events.push(event));
    for (const [name, value] of Object.entries({ style, ...attributes }))
      this.element.setAttribute(name, value);
    parent.append(Object.assign(this.element, properties));
  }

  /** With a page on the screen. */
  static async showing(fixture, options) {
    const viewer = new Viewer({ source: await bytesOf(fixture), ...options });
    await viewer.next('pdf-page-render');
    return viewer;
  }

  /** With the dialog showing. */
  static async asking(options, fixture = 'qpdf-r6') {
    const viewer = new Viewer({ source: await bytesOf(fixture), ...options });
    await viewer.next('pdf-password');
    return viewer;
  }

  /** The `detail` of each such event so far. */
  heard(type) {
    return this.#events.filter((event) => event.type === type).map(({ detail }) => detail);
  }

  /** The `detail` of the next such event, which `action` may cause. An error that is not awaited rejects. */
  async next(type, action, isWanted) {
    const listening = new AbortController();
    const event = new Promise((resolve, reject) => {
      this.element.addEventListener(
        type,
        ({ detail }) => (isWanted?.(detail) ?? true) && resolve(detail),
        listening,
      );
      this.element.addEventListener(
        'pdf-error',
        ({ detail }) => reject(new Error(detail.message)),
        listening,
      );
    });
    const what = () =>
      `${type}${isWanted ? ` where ${isWanted}` : ''}. The status is ${this.element.status}, and the last events were ` +
      JSON.stringify(this.#events.slice(-4).map(({ type, detail }) => [type, detail]));
    const [detail] = await waitFor(what, Promise.all([event, action?.()])).finally(() => listening.abort());
    return detail;
  }

  sharp(page, action) {
    return this.next('pdf-page-render', action, (detail) => detail.page === page);
  }

  async submit(password) {
    await type(password);
    await press('Enter');
  }

  find(selector) {
    return this.element.shadowRoot.querySelector(selector);
  }

  part(name) {
    return this.find(`[part~=${name}]`);
  }

  /** In the element and in each shadow root inside it. */
  findAll(selector, root = this.element) {
    const inside = [root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }) =>
      shadowRoot ? this.findAll(selector, shadowRoot) : [],
    );
    return [...root.querySelectorAll(selector), ...inside];
  }

  /** The first such element that is on the screen, once there is one. */
  async shown(selector, root) {
    const look = () => this.findAll(selector, root).find((element) => element.checkVisibility());
    await until(look, `${selector} to be visible`);
    return look();
  }

  /** Clicks a command of a toolbar, through its menu if need be. */
  async command(key, root) {
    const more = await this.shown('[data-command=more]', root);
    await nextFrame();
    const [button] = this.findAll(`[data-command=${key}]`, root);
    if (this.findAll('[part=menu][open]', root).some((menu) => !menu.contains(button))) await press('Escape');
    if (button.closest('dialog:not([open])')) await click(more);
    if (!button.checkVisibility()) await click(this.findAll('[data-command=viewOptions]', root)[0]);
    await click(button);
  }

  get canvases() {
    return [...this.element.shadowRoot.querySelectorAll('canvas')];
  }

  get canvasPixels() {
    return this.canvases.reduce((sum, { width, height }) => sum + width * height, 0);
  }

  pageBox(page) {
    return this.find(`[data-page="${page}"]`).getBoundingClientRect();
  }

  /** A point of a page in the window, from shares of the page's width. */
  pointOn(page, { x, y }) {
    const box = this.pageBox(page);
    return { x: box.x + x * box.width, y: box.y + y * box.width };
  }

  bandOf(page) {
    return this.pointOn(page, { x: 0.5, y: BAND_HEIGHT / 2 });
  }

  /** Resolves once no gesture or glide is moving the pages. */
  atRest() {
    return until(() => !this.find('.moving'), 'the pages to stop moving');
  }
}
