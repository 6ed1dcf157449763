import { packItems, type PackedText, type PlacedText } from '../../protocol/packed-text.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { openFiles } from '../core/open-files.js';
import type { PdfDocument, TextChunk, TextRequest } from '../core/seam.js';
import { sinkInto } from './text-hooks.js';

/** How many pages are read at once, so that one is parsed while the browser decrypts another. */
const AT_ONCE = 4;

/** pdf.js's own way takes several messages for each page, and they cost more than reading it. */
export function serveTexts(): void {
  answerInOrder('read-texts', async ({ id, pages }) => {
    const document = openFiles.get(id)?.document;
    const texts: (PackedText | undefined)[] = [];
    const waiting = pages.entries();
    const readOn = async () => {
      for (const [index, page] of waiting) {
        texts[index] = document && (await readText(document, page).catch(() => undefined));
        sendHeartbeat();
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, readOn));
    mainThread.send({ kind: 'texts', texts });
  });
}

export async function readText(
  document: PdfDocument,
  number: number,
  hooks?: TextRequest['task'],
): Promise<PackedText> {
  const page = await document.getPage(number - 1);
  const placed: PlacedText[] = [];
  const allStyles: TextChunk['styles'] = {};
  const enqueue = ({ items, styles }: TextChunk) => {
    Object.assign(allStyles, styles);
    for (const item of items) {
      // Half of the items are single spaces.
      if (item.str === ' ' || !item.str?.trim()) continue;
      const { str, dir = '', transform = [], width = 0, height = 0, fontName = '' } = item;
      placed.push({ str, dir, transform, width, height, isVertical: allStyles[fontName]?.vertical === true });
    }
  };
  const ensure = <T>(read: () => T) => page.pdfManager.ensure({ read }, 'read');
  const shape = await ensure(() => ({ view: page.view, rotate: page.rotate, userUnit: page.userUnit }));
  // Damaged annotations must not stop the page's own text from being read.
  const hasAnnotations = await ensure(() => page.annotations.length > 0).catch(() => false);
  await page.extractTextContent({
    handler: document.pdfManager.handler,
    task: { terminated: false, ensureNotTerminated: () => undefined, ...hooks },
    // Marked content ends a run. Ask for it, so that the runs match those of the text layer.
    includeMarkedContent: true,
    sink: sinkInto(enqueue),
  });
  return { ...packItems(placed), ...shape, hasAnnotations };
}
