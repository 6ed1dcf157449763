// pdfjs-dist as it is published, drawing pages across the screen and nothing else.
import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';
import { addCanvas } from './screen.js';

GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';

export async function prepare(source) {
  const task = getDocument({
    data: await source.arrayBuffer(),
    wasmUrl: '/pdfjs/wasm/',
    standardFontDataUrl: '/pdfjs/standard_fonts/',
  });
  const asked = () => new Promise((resolve) => (task.onPassword = resolve));
  const givePassword = await asked();

  async function show(number) {
    const page = await (await task.promise).getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const canvas = addCanvas(width, height);
    await page.render({ canvas, viewport: page.getViewport({ scale: canvas.width / width }) }).promise;
    page.cleanup();
    return canvas;
  }
  return {
    show,
    submit(password) {
      const refused = asked().then(() => null);
      givePassword(password);
      return Promise.race([show(1), refused]);
    },
  };
}
