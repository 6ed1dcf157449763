/** Tells the page which of a document's pages have lost something, before their drawing ends. */
import type { PageFault } from '../../protocol.js';
import { page } from '../core/page-channel.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Page } from '../core/seam.js';
import { isDamaged } from './damaged-streams.js';
import { isWarningOf } from '../core/warnings.js';

const reported = new Set<string>();

export function reportFault(pageIndex: number, fault: PageFault = 'damaged'): void {
  const key = `${pageIndex} ${fault}`;
  if (!reported.has(key)) page.send({ kind: 'page-fault', pageIndex, fault });
  reported.add(key);
}

export function installPageFaults(): void {
  seam.warnFrom = (source) => (warning) => {
    if (isWarningOf('contentLost', warning)) reportFault(source.pageIndex);
  };
  watchPages();
  watchContent();
  watchText();
}

function watchPages(): void {
  const { getOperatorList } = seam.Page.prototype;
  seam.Page.prototype.getOperatorList = async function (request) {
    try {
      if (await hasLostContent(this)) reportFault(this.pageIndex);
      await getOperatorList.call(this, request);
    } catch (error) {
      // Once drawing has begun, pdf.js takes an error for the end of the page.
      if (!request.task.terminated) reportFault(this.pageIndex);
      throw error;
    }
  };
}

/** A page may have no content, but then it names none. */
async function hasLostContent({ pageDict, pdfManager }: Page): Promise<boolean> {
  if ((pageDict.getRaw('Contents') ?? null) === null) return readName(pageDict, 'Type') !== 'Page';
  const parts = await pdfManager.ensure({ read: () => pageDict.getArray('Contents') }, 'read');
  return ![parts].flat().every((part) => part instanceof seam.BaseStream);
}

/** The content of a page, and of each form, pattern and annotation on it. */
function watchContent(): void {
  const evaluator = seam.PartialEvaluator.prototype;
  const { getOperatorList } = evaluator;
  evaluator.getOperatorList = async function (request) {
    const parts = [request.stream, ...(request.stream.streams ?? [])];
    await getOperatorList.call(this, request);
    if (parts.some(isDamaged)) reportFault(this.pageIndex);
  };
}

function watchText(): void {
  const report = ({ pageIndex }: { pageIndex: number }) => page.send({ kind: 'text-fault', pageIndex });
  const { extractTextContent } = seam.Page.prototype;
  seam.Page.prototype.extractTextContent = async function (request) {
    if (await hasLostContent(this)) report(this);
    return extractTextContent.call(this, request);
  };
  const evaluator = seam.PartialEvaluator.prototype;
  const { getTextContent } = evaluator;
  evaluator.getTextContent = async function (request) {
    const parts = [request.stream, ...(request.stream.streams ?? [])];
    await getTextContent.call(this, request);
    if (parts.some(isDamaged)) report(this);
  };
}
