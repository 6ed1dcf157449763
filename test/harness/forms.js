// A viewer with a form to fill in.
import { open } from './documents.js';
import { click, press, type } from './input.js';
import { Viewer } from './viewer.js';

// Drafts outlast their elements, and the next test may open the same file.
afterEach(() => document.createElement('secure-pdf').discardChanges({ all: true }));

export class FormViewer extends Viewer {
  /** With its controls showing. */
  static async filling(source, options) {
    const viewer = new FormViewer({ source: await source, fillForms: true, ...options });
    await viewer.shown('.form-field');
    return viewer;
  }

  /** Once its form has been read, whether or not it can be filled in. */
  static async reading(source, options) {
    const viewer = new FormViewer({ source: await source, fillForms: true, ...options });
    await viewer.next('pdf-load');
    await viewer.element.getFormFields();
    return viewer;
  }

  control(label) {
    return this.findAll('.form-field > *').find(({ ariaLabel }) => ariaLabel === label);
  }

  get focused() {
    return this.element.shadowRoot.activeElement?.ariaLabel;
  }

  get notices() {
    return this.findAll('.frame > [part=notice] p').map(({ textContent }) =>
      textContent.replace(/[\u2068\u2069]/g, ''),
    );
  }

  /** A tab in the text is the Tab key. */
  async typeInto(label, text) {
    await click(this.control(label));
    for (const part of text.split(/(\t)/)) await (part === '\t' ? press('Tab') : type(part));
  }

  async pressNotice(text) {
    await click(this.findAll('[part=notice-button]').find(({ textContent }) => textContent.trim() === text));
  }

  async values() {
    return Object.fromEntries((await this.element.getFormFields()).map(({ name, value }) => [name, value]));
  }

  /** The filled copy, opened by the helper. */
  async openCopy(password) {
    return open(await this.element.getFilledCopy(), { password });
  }
}

/** How many pixels are dark in a box of x, y, width and height. */
export function inkIn(pixels, [x, y, width, height]) {
  let count = 0;
  for (let down = y; down < y + height; down += 1 / pixels.scale)
    for (let across = x; across < x + width; across += 1 / pixels.scale)
      count += Number(pixels.at({ x: across, y: down })[0] < 128);
  return count;
}
