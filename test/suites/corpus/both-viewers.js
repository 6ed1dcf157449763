// Runs in the browser: draws a file's pages with our build and with pdfjs-dist as it is published.
import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';
import { openDocument } from '/secure-pdf/helper.js';
import { fineDifference, SCALE } from './fine-difference.js';

GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';

/** pdf.js keeps its default options, apart from where its files are. */
const PUBLISHED = {
  cMapUrl: '/pdfjs/cmaps/',
  iccUrl: '/pdfjs/iccs/',
  standardFontDataUrl: '/pdfjs/standard_fonts/',
  wasmUrl: '/pdfjs/wasm/',
};
const MOST_PAGES = 8;
/** A poster is drawn at a lower scale. */
const MOST_PIXELS = 12e6;

/** Resolves to each side's refusal, or else to each page's notice and difference, with both pictures if they differ. */
export async function drawWithBoth({ base64, password, theirBase64 = base64 }) {
  const task = getDocument({ data: atob(theirBase64), password, ...PUBLISHED });
  const [ours, theirs] = await Promise.allSettled([openDocument(base64, { password }), task.promise]);
  try {
    const report = { refusal: ours.reason?.message, theirRefusal: theirs.reason?.message, pages: [] };
    if (!ours.value) return report;
    const { damage, standIn, pageCount } = ours.value;
    Object.assign(report, { damage, standIn, pageCount, theirPageCount: theirs.value?.numPages });
    for (let page = 1; page <= Math.min(pageCount, MOST_PAGES); page++)
      report.pages.push({ page, ...(await comparePage(ours.value, theirs.value, page)) });
    return report;
  } finally {
    ours.value?.close();
    await task.destroy();
  }
}

async function comparePage(document, published, page) {
  let notice;
  const onFault = ({ message }) => void (notice = message);
  const size = await document.getPageSize(page).catch(onFault);
  if (!size) return { notice };
  const scale = Math.min(SCALE, Math.sqrt(MOST_PIXELS / size.width / size.height));
  const width = Math.max(1, Math.round(scale * size.width));
  const bitmap = await document.renderPage(page, { width, onFault }).catch(onFault);
  if (!bitmap) return { notice };
  const [ours, theirs] = [contextLike(bitmap), contextLike(bitmap)];
  ours.drawImage(bitmap, 0, 0);
  bitmap.close();
  try {
    const proxy = await published.getPage(page);
    const viewport = proxy.getViewport({ scale: width / proxy.getViewport({ scale: 1 }).width });
    await proxy.render({ canvas: theirs.canvas, viewport }).promise;
  } catch {
    theirs.fillRect(0, 0, width, theirs.canvas.height);
  }
  const { worst, tiles } = fineDifference(pixelsOf(ours), pixelsOf(theirs));
  const pictures = tiles.length > 0 && [ours, theirs].map(({ canvas }) => canvas.toDataURL().split(',')[1]);
  for (const { canvas } of [ours, theirs]) canvas.width = 0;
  return { notice, worst, tiles, pictures };
}

/** With an alpha channel, as ours has, text gets no coloured fringes. */
function contextLike({ width, height }) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return Object.assign(canvas.getContext('2d', { willReadFrequently: true }), { fillStyle: 'white' });
}

const pixelsOf = (context) => context.getImageData(0, 0, context.canvas.width, context.canvas.height);
