// PDFium as WebAssembly, called directly on the main thread, which is its quickest way to a page.
import { init } from '/pdfium/index.browser.js';
import { addCanvas } from './screen.js';

/** FPDF_ANNOT and FPDF_REVERSE_BYTE_ORDER, which gives RGBA. */
const FLAGS = 0x01 | 0x10;

export async function prepare(source) {
  const api = await init({ wasmBinary: await (await fetch('/pdfium/pdfium.wasm')).arrayBuffer() });
  const { pdfium } = api;
  api.PDFiumExt_Init();
  const address = pdfium.wasmExports.malloc(source.size);
  pdfium.HEAPU8.set(new Uint8Array(await source.arrayBuffer()), address);
  let pdf = api.FPDF_LoadMemDocument(address, source.size, '');

  async function show(number) {
    const page = api.FPDF_LoadPage(pdf, number - 1);
    const canvas = addCanvas(api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page));
    const { width, height } = canvas;
    const bitmap = api.FPDFBitmap_Create(width, height, 0);
    api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
    api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, FLAGS);
    const pixels = new Uint8ClampedArray(
      pdfium.HEAPU8.buffer,
      api.FPDFBitmap_GetBuffer(bitmap),
      4 * width * height,
    );
    canvas.getContext('2d').putImageData(new ImageData(pixels, width, height), 0, 0);
    api.FPDFBitmap_Destroy(bitmap);
    api.FPDF_ClosePage(page);
    return canvas;
  }
  return {
    show,
    async submit(password) {
      pdf = api.FPDF_LoadMemDocument(address, source.size, password);
      return pdf ? show(1) : null;
    },
  };
}
