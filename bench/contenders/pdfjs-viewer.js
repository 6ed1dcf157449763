// The scrolling viewer that comes with pdfjs-dist, as it is set up by default.
import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';

GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';

export async function prepare(source) {
  // It reads a global that the import above sets.
  const { EventBus, PDFViewer } = await import('/pdfjs/web/pdf_viewer.mjs');
  const styles = { rel: 'stylesheet', href: '/pdfjs/web/pdf_viewer.css' };
  document.head.append(Object.assign(document.createElement('link'), styles));
  document.body.innerHTML = `<div style="position: absolute; width: 390px; height: 844px; overflow: auto; scrollbar-width: none">
    <div class="pdfViewer"></div></div>`;
  const container = document.body.firstChild;
  const eventBus = new EventBus();
  const viewer = new PDFViewer({ container, eventBus, removePageBorders: true });
  eventBus.on('pagesinit', () => (viewer.currentScaleValue = 'page-width'));

  const task = getDocument({
    data: await source.arrayBuffer(),
    wasmUrl: '/pdfjs/wasm/',
    standardFontDataUrl: '/pdfjs/standard_fonts/',
  });
  const givePassword = await new Promise((resolve) => (task.onPassword = resolve));
  return {
    scroller: () => container,
    async submit(password) {
      givePassword(password);
      viewer.setDocument(await task.promise);
      return new Promise((resolve) => eventBus.on('pagerendered', ({ source }) => resolve(source.canvas)));
    },
  };
}
