/** Answers the main thread's requests for the words and shapes of pages. */
import { readWords } from '../../../analysis/layout/read-words.js';
import { packPage, type PackedPage } from '../../protocol/packed-page.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { openFiles } from '../core/open-files.js';
import { asDict } from '../core/pdf-objects.js';
import { seam, type Dict, type Page, type PdfDocument, type Stream } from '../core/seam.js';
import { isTextDamaged } from '../damage/page-dependencies.js';
import { ContentReader } from './content-reader.js';
import { initialState, type GraphicsState } from './graphics-state.js';
import { layersOf, type IsShown } from './layers.js';
import { UNMARKED } from './marks.js';
import { readAnnotations, RESOURCE_KINDS } from './read-annotations.js';
import { viewOf } from './transform.js';

/** How many pages are read at once, so that one is parsed while the browser decrypts another. */
const AT_ONCE = 6;

const layers = new WeakMap<PdfDocument, IsShown>();

export function servePages(): void {
  answerInOrder('read-pages', async ({ id, pages: numbers }) => {
    const document = openFiles.get(id)?.document;
    const pages: (PackedPage | undefined)[] = [];
    const waiting = numbers.entries();
    const readOn = async () => {
      for (const [index, number] of waiting) {
        pages[index] = document && (await readPage(document, number).catch(() => undefined));
        sendHeartbeat();
      }
    };
    await Promise.all(Array.from({ length: AT_ONCE }, readOn));
    mainThread.send(
      { kind: 'pages', pages },
      pages.flatMap((page) => page?.numbers.buffer ?? []),
    );
  });
}

async function readPage(document: PdfDocument, number: number): Promise<PackedPage> {
  const page = await document.getPage(number - 1);
  const isShown =
    layers.get(document) ?? (await ensure(page, () => layersOf(document.catalog.optionalContentConfig)));
  layers.set(document, isShown);
  const { size, transform } = await ensure(page, () => viewOf(page));
  const start = () => initialState(transform, { left: 0, right: size.width, top: 0, bottom: size.height });
  const reader = await readContent(page, start(), isShown);
  const fields = await readAnnotations(page, reader, start, isShown);
  const { text, graphics, streams } = reader;
  const { runs, glyphs, hasAccents } = text;
  const hasLostText =
    reader.hasLostContent || text.hasLostText || (await isTextDamaged(document, page, streams));
  return packPage(
    readWords({ size, runs, glyphs, hasAccents, shapes: graphics.shapes }),
    fields,
    hasLostText,
  );
}

/** Reads a page's own content, without its annotations. */
export async function readContent(
  page: Page,
  state: GraphicsState,
  isShown: IsShown,
): Promise<ContentReader> {
  const [content] = await Promise.all([page.getContentStream(), page.loadResources(RESOURCE_KINDS)]);
  const reader = new ContentReader(page._createPartialEvaluator(page.pdfManager.handler), isShown);
  await reader.read(content, await ensure(page, () => resourcesOf(page, content)), state, UNMARKED);
  return reader;
}

/** Where a file is read in ranges, this waits for the parts that `read` needs. */
const ensure = <T>({ pdfManager }: Page, read: () => T) => pdfManager.ensure({ read }, 'read');

/** Some writers put resources in the dictionary of the content stream, and pdf.js draws with them. */
function resourcesOf({ resources }: Page, { dict }: Stream): Dict {
  const own = asDict(dict?.get('Resources'));
  return own
    ? seam.Dict.merge({ xref: own.xref, dictArray: [own, resources], mergeSubDicts: true })
    : resources;
}
