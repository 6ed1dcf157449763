import { packItems, type PackedText, type PlacedText } from '../../packed-text.js';
import { mainThread, sendHeartbeat } from '../core/main-thread.js';
import { openFiles } from '../core/open-files.js';
import type { PdfDocument, TextChunk } from '../core/seam.js';

/** pdf.js's own way takes several messages for each page, and they cost more than reading it. */
export function serveTexts(): void {
  let queue = Promise.resolve();
  mainThread.on('read-texts', ({ id, pages }) => {
    queue = queue.then(async () => {
      const document = openFiles.get(id)?.document;
      const texts: (PackedText | undefined)[] = [];
      for (const page of pages) {
        texts.push(document && (await readText(document, page).catch(() => undefined)));
        sendHeartbeat();
      }
      mainThread.send({ kind: 'texts', texts });
    });
  });
}

async function readText(document: PdfDocument, number: number): Promise<PackedText> {
  const page = await document.getPage(number - 1);
  const placed: PlacedText[] = [];
  const allStyles: TextChunk['styles'] = {};
  const enqueue = ({ items, styles }: TextChunk) => {
    Object.assign(allStyles, styles);
    for (const { str, dir = '', transform = [], width = 0, height = 0, fontName = '' } of items)
      if (str?.trim()) placed.push({ str, dir, transform, width, height, isVertical: Boolean(allStyles[fontName]?.vertical) });
  };
  const { view, rotate, userUnit, annotations } = await page.pdfManager.ensure(
    { read: () => ({ view: page.view, rotate: page.rotate, userUnit: page.userUnit, annotations: page.annotations }) },
    'read',
  );
  await page.extractTextContent({
    handler: document.pdfManager.handler,
    task: { terminated: false, ensureNotTerminated: () => undefined },
    // Marks end a run, so they are asked for here as they are for the text layer.
    includeMarkedContent: true,
    sink: { desiredSize: Infinity, ready: Promise.resolve(), enqueue },
  });
  return { ...packItems(placed), view, rotate, userUnit, hasAnnotations: annotations.length > 0 };
}
