// A page for any engine: a viewer, the fixtures, and a few functions for a test to call there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { ROOT, STANDALONE } from '../../../scripts/paths.js';
import { serveFolders } from '../../../scripts/static-server.js';
import { noteEvents } from '../node/site.js';

/** `prelude` runs first, in the page and in the worker. */
export function serveEngineSite(prelude = '') {
  const page = (attributes) => `<!doctype html><meta charset="utf-8"><body style="margin: 0">
    <script>${prelude}</script><script>(${noteEvents})(); (${addTools})();</script>
    <secure-pdf style="width: 500px; height: 600px; margin: 40px" ${attributes}></secure-pdf>
    <textarea></textarea><script type="module" src="/viewer/secure-pdf.js"></script>`;
  const intercept = ({ url }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://site');
    const send = (type, body) => response.writeHead(200, { 'content-type': type }).end(body);
    if (pathname === '/')
      send('text/html', page([...searchParams].map(([name, value]) => `${name}="${value}"`).join(' ')));
    if (pathname === '/viewer/worker.js')
      send('text/javascript', prelude + readFileSync(join(STANDALONE, 'worker.js')));
  };
  const folders = {
    '/viewer/': STANDALONE,
    '/files/': join(ROOT, 'test/fixtures/files'),
    '/samples/': join(ROOT, 'demo/samples'),
    '/signed/': join(ROOT, 'test/fixtures/signed'),
  };
  return serveFolders(folders, { intercept });
}

/** Returns a function from a point in the window to its colour. */
export async function readScreen(browser) {
  const { data, width } = PNG.sync.read(await browser.screenshot());
  return ({ x, y }) => [...data.subarray(4 * (Math.floor(y) * width + Math.floor(x))).subarray(0, 3)];
}

function addTools() {
  window.faults = [];
  addEventListener('error', ({ message }) => window.faults.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
  window.viewer = () => document.querySelector('secure-pdf');
  /** The first such element in the viewer, once there is one. */
  window.inViewer = async (selector) => {
    for (;;) {
      await new Promise(requestAnimationFrame);
      const found = window.viewer().shadowRoot?.querySelector(selector);
      if (found) return found;
    }
  };
  window.boxOf = async (selector) => (await window.inViewer(selector)).getBoundingClientRect().toJSON();
  window.pixelsOf = (image) => {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: image.width,
      height: image.height,
    });
    canvas.getContext('2d').drawImage(image, 0, 0);
    return canvas.getContext('2d').getImageData(0, 0, image.width, image.height).data;
  };
}
