import type { PDFDocumentProxy } from 'pdfjs-dist';
import { unlessAborted } from '../../base/cancellation.js';
import { nextTask } from '../../base/time-slicing.js';
import { dictionaryOf } from '../../pdf/make-values.js';
import { PdfWriter } from '../../pdf/pdf-writer.js';
import { drawPage } from './drawing/draw-page.js';
import type { WorkerChannel } from './connection/channel.js';

/** Each page has its own font to parse, and the browser optimises that code only after several runs. */
const PAGES = 10;
const ROWS = 100;
const SIZE = { width: 150, height: 24 };
/** The font that statements most often leave out, so the real document is likely to use this download. */
const FONT = 'Helvetica';

const ROW =
  'BT 1 0 0 1 4 9 Tm /F 9 Tf 9 TL (2026-01-31 Balance 1,234.56) Tj T* [(a) 5 (b)] TJ ET q 0.2 w 0 0 1 RG 4 6 m 140 6 l S Q 0 0 0 rg 0 0 3 3 re f\n';

/** Draws sample pages while the user types the password, so that the drawing code is optimised before page 1 needs it. */
export async function warmUp(
  worker: WorkerChannel,
  open: (file: Uint8Array) => Promise<PDFDocumentProxy>,
  signal: AbortSignal,
): Promise<void> {
  try {
    await nextTask();
    // A slow download here must not count as a stuck worker.
    const font = worker.requestWithoutTimeout({ kind: 'prefetch-font', name: FONT }, 'font-prefetched');
    const file = await sampleFile();
    signal.throwIfAborted();
    const pdf = await open(file);
    // A page that is drawn without its font would report it missing, for a document that may not need it.
    if (!(await unlessAborted(font, signal)).isLoaded) return;
    for (let number = 1; number <= PAGES; number++) {
      const page = await pdf.getPage(number);
      (await drawPage(page, { scale: 1, region: { x: 0, y: 0, ...SIZE }, signal })).close();
      page.cleanup();
    }
    // The sample document stays open: cleaning it up would empty caches that the whole worker shares.
  } catch {
    // If the problem lasts, the real document runs into it too, and reports it.
  }
}

async function sampleFile(): Promise<Uint8Array> {
  const packed = new Blob([ROW.repeat(ROWS)]).stream().pipeThrough(new CompressionStream('deflate'));
  const content = new Uint8Array(await new Response(packed).arrayBuffer());
  const file = new PdfWriter();
  const ToUnicode = file.add(
    dictionaryOf({}),
    `1 begincodespacerange<00><ff>endcodespacerange 99 beginbfchar${'<61><0061>'.repeat(99)}endbfchar`,
  );
  const font = { Type: 'Font', Subtype: 'Type1', BaseFont: FONT, Encoding: 'WinAnsiEncoding', ToUnicode };
  const page = dictionaryOf({
    MediaBox: [0, 0, SIZE.width, SIZE.height],
    Contents: file.add(dictionaryOf({ Filter: 'FlateDecode' }), content),
    Resources: dictionaryOf({ Font: dictionaryOf({ F: dictionaryOf(font) }) }),
  });
  return file.finishWithPages(Array.from({ length: PAGES }, () => page));
}
