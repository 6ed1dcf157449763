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

  /** Draws the page with its corner and its size at these pixels of the canvas. */
  function draw(page, canvas, ...place) {
    const { width, height } = canvas;
    const bitmap = api.FPDFBitmap_Create(width, height, 0);
    api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0xffffffff);
    api.FPDF_RenderPageBitmap(bitmap, page, ...place, 0, FLAGS);
    const pixels = new Uint8ClampedArray(
      pdfium.HEAPU8.buffer,
      api.FPDFBitmap_GetBuffer(bitmap),
      4 * width * height,
    );
    canvas.getContext('2d').putImageData(new ImageData(pixels, width, height), 0, 0);
    api.FPDFBitmap_Destroy(bitmap);
    return canvas;
  }

  function drawWhole(page) {
    const canvas = addCanvas(api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page));
    return draw(page, canvas, 0, 0, canvas.width, canvas.height);
  }

  async function show(number) {
    const page = api.FPDF_LoadPage(pdf, number - 1);
    const canvas = drawWhole(page);
    api.FPDF_ClosePage(page);
    return canvas;
  }

  /** Keeps a page loaded and drawn once, as a viewer would. Returns a function that draws the screen with the page in `box`. */
  function hold(number) {
    const page = api.FPDF_LoadPage(pdf, number - 1);
    drawWhole(page);
    return ({ x, y, width }) => {
      const height = (width * api.FPDF_GetPageHeightF(page)) / api.FPDF_GetPageWidthF(page);
      const place = [x, y, width, height].map((length) => Math.round(length * devicePixelRatio));
      return draw(page, addCanvas(innerWidth, innerHeight), ...place);
    };
  }

  /** The page of each match. */
  function search(query) {
    const wanted = pdfium.wasmExports.malloc(2 * query.length + 2);
    pdfium.stringToUTF16(query, wanted, 2 * query.length + 2);
    const pages = [];
    for (let index = 0; index < api.FPDF_GetPageCount(pdf); index++) {
      const page = api.FPDF_LoadPage(pdf, index);
      const text = api.FPDFText_LoadPage(page);
      const find = api.FPDFText_FindStart(text, wanted, 0, 0);
      while (api.FPDFText_FindNext(find)) pages.push(index + 1);
      api.FPDFText_FindClose(find);
      api.FPDFText_ClosePage(text);
      api.FPDF_ClosePage(page);
    }
    return pages;
  }

  return {
    show,
    hold,
    search,
    async submit(password) {
      pdf = api.FPDF_LoadMemDocument(address, source.size, password);
      return pdf ? show(1) : null;
    },
  };
}
