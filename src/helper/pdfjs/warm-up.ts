import type { PDFDocumentProxy } from 'pdfjs-dist';
import { unlessAborted } from '../base/cancellation.js';
import { nextTask } from '../base/time-slicing.js';
import { streamObject, writePdf } from '../document/write-pdf.js';
import { drawPage } from './draw-page.js';
import type { EngineWorker } from './engine-worker.js';

/** Each font is parsed anew, and it takes several before that code is compiled for speed. */
const PAGES = 10;
const ROWS = 100;
const SIZE = { width: 150, height: 24 };
/** The font that statements most often leave out, so the real document is likely to use this download. */
const FONT = 'Helvetica';

const ROW =
  'BT 1 0 0 1 4 9 Tm /F 9 Tf 9 TL (2026-01-31 Balance 1,234.56) Tj T* [(a) 5 (b)] TJ ET q 0.2 w 0 0 1 RG 4 6 m 140 6 l S Q 0 0 0 rg 0 0 3 3 re f\n';

/** Draws made-up pages while the person types, so that the real one meets compiled code. */
export async function warmUp(
  worker: EngineWorker,
  open: (file: Uint8Array) => Promise<PDFDocumentProxy>,
  signal: AbortSignal,
): Promise<void> {
  try {
    await nextTask();
    const hasFont = prefetchFont(worker);
    const file = await madeUpFile();
    signal.throwIfAborted();
    const pdf = await open(file);
    // A page that is drawn without its font would report it missing, for a document that may not need it.
    if (!(await unlessAborted(hasFont, signal))) return;
    for (let number = 1; number <= PAGES; number++) {
      const page = await pdf.getPage(number);
      (await drawPage(page, { scale: 1, region: { x: 0, y: 0, ...SIZE }, signal })).close();
      page.cleanup();
    }
    // The document itself is left: cleaning it up would empty caches that the whole worker shares.
  } catch {
    // The real document meets any lasting fault again, and reports it.
  }
}

/** Not a `request`, because a slow download here must not count as a stuck worker. */
function prefetchFont({ channel }: EngineWorker): Promise<boolean> {
  channel.send({ kind: 'prefetch-font', name: FONT });
  return new Promise((resolve) => channel.on('font-prefetched', ({ isLoaded }) => resolve(isLoaded)));
}

async function madeUpFile(): Promise<Uint8Array> {
  const packed = new Blob([ROW.repeat(ROWS)]).stream().pipeThrough(new CompressionStream('deflate'));
  const content = new Uint8Array(await new Response(packed).arrayBuffer());
  const page =
    `<</Type/Page/Parent 2 0 R/MediaBox[0 0 ${SIZE.width} ${SIZE.height}]/Contents 3 0 R/Resources<</Font<</F` +
    `<</Type/Font/Subtype/Type1/BaseFont/${FONT}/Encoding/WinAnsiEncoding/ToUnicode 4 0 R>>>>>>>>`;
  const pages = new Array<string>(PAGES).fill(page);
  return writePdf(
    pages.map((_, index) => 5 + index),
    [
      streamObject(content, '/Filter/FlateDecode'),
      streamObject(
        `1 begincodespacerange<00><ff>endcodespacerange 99 beginbfchar${'<61><0061>'.repeat(99)}endbfchar`,
      ),
      ...pages,
    ],
  );
}
