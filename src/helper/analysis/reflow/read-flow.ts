import type { PageSurvey, TextRun } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import { readLayout, readTablesIn } from '../tables/read-tables.js';
import type { PageFlow, Word } from './flow.js';
import { reflowPage } from './reflow-page.js';

/** A page as paragraphs, headings, lists, tables and pictures, with its runs and the words that are left out: watermarks, and OCR text. */
export async function readFlow(
  document: PagedDocument,
  page: number,
): Promise<PageFlow & Pick<PageSurvey, 'fault'> & { runs: TextRun[]; leftOut: Word[] }> {
  // Books have one header on left-hand pages, and another on right-hand ones.
  const others = [page - 1, page + 1, page - 2, page + 2]
    .filter((other) => other >= 1 && other <= document.pageCount)
    .slice(0, 3);
  const reading = readLayout(document, page);
  const [survey, layout, found, runs, structure, ...neighbours] = await Promise.all([
    document.surveyPage(page),
    reading,
    reading.then((layout) => readTablesIn(layout, document, page)),
    document.getTextRuns(page),
    document.getStructure(page).catch(() => null),
    ...others.map((other) => document.getTextRuns(other).catch(() => [])),
  ]);
  return {
    ...reflowPage({ layout, found, structure, survey, neighbours, isFirst: page === 1 }),
    runs,
    leftOut: layout.words.filter(
      ({ source }) => source === 'watermark' || (source === 'ocr' && !layout.isScan),
    ),
    fault: survey.fault,
  };
}
