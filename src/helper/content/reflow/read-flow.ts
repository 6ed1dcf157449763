import type { PageSurvey, TextRun } from '../../document/page-content.js';
import type { PagedDocument } from '../../document/paged-document.js';
import type { PageFlow } from './flow.js';
import { reflowPage } from './reflow-page.js';

/** A page as paragraphs, headings, lists, tables and pictures, with the runs that they were made of. */
export async function readFlow(
  document: PagedDocument,
  page: number,
): Promise<PageFlow & Pick<PageSurvey, 'fault'> & { runs: TextRun[] }> {
  // Drawing the page is what tells which of its fonts are bold.
  const survey = await document.surveyPage(page);
  // Books have one header on left-hand pages, and another on right-hand ones.
  const others = [page - 1, page + 1, page - 2, page + 2]
    .filter((other) => other >= 1 && other <= document.pageCount)
    .slice(0, 3);
  const [runs, structure, ...neighbours] = await Promise.all([
    document.getTextRuns(page),
    document.getStructure(page).catch(() => null),
    ...others.map((other) => document.getTextRuns(other).catch(() => [])),
  ]);
  return {
    ...reflowPage({ runs, structure, survey, neighbours, isFirst: page === 1 }),
    runs,
    fault: survey.fault,
  };
}
