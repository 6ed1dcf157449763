// pdfjs-dist as it is published, drawing page 1 across the screen and nothing else.
import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';

GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';

export async function prepare(url, password) {
  const task = getDocument({
    data: await (await fetch(url)).arrayBuffer(),
    wasmUrl: '/pdfjs/wasm/',
    standardFontDataUrl: '/pdfjs/standard_fonts/',
  });
  const givePassword = await new Promise((resolve) => (task.onPassword = resolve));

  return async function submit() {
    givePassword(password);
    const page = await (await task.promise).getPage(1);
    const viewport = page.getViewport({
      scale: (innerWidth * devicePixelRatio) / page.getViewport({ scale: 1 }).width,
    });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: Math.round(viewport.width),
      height: viewport.height,
    });
    canvas.style.width = '100%';
    document.body.append(canvas);
    await page.render({ canvas, viewport }).promise;
    return canvas;
  };
}
