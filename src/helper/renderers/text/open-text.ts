import { describeCount, LIMITS, tooLarge } from '../../base/limits.js';
import { unsupportedType } from '../../base/secure-pdf-error.js';
import { runInSlices, type Steps } from '../../base/time-slicing.js';
import { createSurface } from '../../drawing/drawing.js';
import type { TextRun } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { decodeText } from '../../base/decode-text.js';
import { describeBytes, hasBinaryData, withoutPadding } from '../../source/sniff/describe-bytes.js';
import type { SourceFile } from '../../source/source.js';
import { createDocument } from '../create-document.js';
import type { RendererOptions, SourceFiles } from '../renderer.js';
import { chooseColumns, phrasesOf, rowsOf } from './typeset.js';

const PAGE = { width: 595, height: 842 };
const MARGIN = 36;
/** In cell widths. */
const LINE_HEIGHT = 2.1;
/** Text is measured and drawn at this size and then scaled, since a browser may round a font's size. */
const FONT_SIZE = 100;
const FONT = `${FONT_SIZE}px monospace`;
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}]/u;

export async function openText(files: SourceFiles, { signal }: RendererOptions): Promise<PagedDocument> {
  const text = readText(files[0]);
  const columns = await runInSlices(chooseColumns(text), signal);
  const cell = (PAGE.width - 2 * MARGIN) / columns;
  const starts = await runInSlices(
    paginate(text, columns, Math.floor((PAGE.height - 2 * MARGIN) / (LINE_HEIGHT * cell))),
    signal,
  );
  const ruler = Object.assign(createSurface(1, 1).context, { font: FONT });
  const shrink = cell / ruler.measureText('0').width;

  const getTextRuns = (page: number): TextRun[] => {
    const onPage = text.slice(starts[page - 1], starts[page]);
    const runs = [...rowsOf(onPage, columns)].flatMap(({ start, end, after }, row) =>
      phrasesOf(onPage.slice(start, end)).map((phrase, index, all): TextRun => ({
        text: phrase.text,
        after: index < all.length - 1 ? ' ' : after,
        x: MARGIN + phrase.column * cell,
        y: MARGIN + (row + 0.75) * LINE_HEIGHT * cell,
        length: Math.min(phrase.cells * cell, ruler.measureText(phrase.text).width * shrink),
        angle: 0,
        fontSize: FONT_SIZE * shrink,
        family: 'monospace',
        isRightToLeft: RIGHT_TO_LEFT.test(phrase.text),
      })),
    );
    return runs.map((run, index) => (index < runs.length - 1 ? run : { ...run, after: '' }));
  };

  return createDocument(files, {
    pageCount: starts.length,
    getPageSize: () => ({ ...PAGE }),
    getTextRuns,
    drawPage(page, context) {
      Object.assign(context, { font: FONT, textAlign: 'left' }).scale(shrink, shrink);
      for (const { text, x, y, length, isRightToLeft } of getTextRuns(page)) {
        context.direction = isRightToLeft ? 'rtl' : 'ltr';
        context.fillText(text, x / shrink, y / shrink, length / shrink);
      }
    },
  });
}

function readText({ bytes, charset }: SourceFile): string {
  const text = withoutPadding(decodeText(bytes, charset)).replace(/\r\n?/g, '\n').trimEnd();
  if (hasBinaryData(text))
    throw unsupportedType(`it is ${describeBytes(bytes) ?? 'not text, since it has control characters'}`);
  if (text === '') throw unsupportedType('it is empty');
  return text;
}

/** Where each page starts. None starts with a blank row, so none is blank. */
function* paginate(text: string, columns: number, rowsOnPage: number): Steps<number[]> {
  const starts: number[] = [];
  let room = 0;
  for (const { start, cells, endsPage } of rowsOf(text, columns)) {
    if (room <= 0 && cells > 0) {
      if (starts.push(start) > LIMITS.pages)
        throw tooLarge(`it has more than ${describeCount(LIMITS.pages)} pages`);
      room = rowsOnPage;
    }
    room = endsPage ? 0 : room - 1;
    yield;
  }
  return starts;
}
