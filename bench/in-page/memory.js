import { blobOf, nextPaint, PASSWORD, prepare, sleep } from './shared.js';

let open;
export async function load({ contender, name }) {
  const source = await blobOf(name);
  await import(`../contenders/${contender}.js`);
  open = async () => {
    const reader = await prepare(contender, source);
    await reader.submit(PASSWORD);
    return reader;
  };
}

/** Shows each of these pages of the loaded document, and resolves to the milliseconds that it all took. */
export async function readThrough({ pages }) {
  const start = performance.now();
  const { show } = await open();
  for (const page of pages) await show(page).then(nextPaint);
  return performance.now() - start;
}

/** Exports the tables of the loaded document. The file stays in the page, for `exportedText`. */
let exported;
export async function exportTables() {
  const { element } = await open();
  const start = performance.now();
  exported = await element.exportTables();
  return performance.now() - start;
}

export async function exportedText() {
  if (exported.unreadPages.length > 0) throw new Error(`These pages were not read: ${exported.unreadPages}.`);
  return exported.blob.text();
}

export async function canvasMegabytes({ name, pages }) {
  const canvases = new Set();
  const { getContext } = HTMLCanvasElement.prototype;
  let most = 0;
  const count = () =>
    (most = Math.max(
      most,
      [...canvases].reduce((sum, { width, height }) => sum + 4 * width * height, 0),
    ));
  HTMLCanvasElement.prototype.getContext = function (...options) {
    canvases.add(this);
    count();
    return getContext.apply(this, options);
  };
  const { submit, element, sharp } = await prepare('secure-pdf', await blobOf(name));
  await submit(PASSWORD);
  for (const zoom of [1, 1.2, 2, 5]) {
    element.zoom = zoom;
    for (const page of pages) {
      element.goToPage(page);
      await sharp(page);
      // With two pages in view, each has a close-up.
      element.shadowRoot.querySelector('[part=viewport]').scrollBy(0, -innerHeight / 2);
      await sleep(500);
      count();
    }
  }
  return most / 1e6;
}
