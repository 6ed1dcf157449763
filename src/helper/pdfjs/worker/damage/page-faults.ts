/** Reports each page that has lost something, before its drawing ends. */
import type { PageFault } from '../../protocol.js';
import { mainThread } from '../core/main-thread.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Evaluator, type Page, type Wrapper } from '../core/seam.js';
import { isDamaged } from './damaged-streams.js';

const reported = new Set<string>();

export function reportFault(pageIndex: number, fault: PageFault = 'damaged'): void {
  const key = `${pageIndex} ${fault}`;
  if (!reported.has(key)) mainThread.send({ kind: 'page-fault', pageIndex, fault });
  reported.add(key);
}

function reportTextFault(pageIndex: number): void {
  mainThread.send({ kind: 'text-fault', pageIndex });
}

export function installPageFaults(): void {
  seam.onContentSkipped = (_code, pageIndex) => reportFault(pageIndex);
  watchPages();
  watchText();
}

function watchPages(): void {
  const { getOperatorList } = seam.Page.prototype;
  seam.Page.prototype.getOperatorList = async function (request) {
    try {
      if (await hasLostContent(this)) reportFault(this.pageIndex);
      await getOperatorList.call(this, request);
    } catch (error) {
      // Once drawing has begun, pdf.js treats an error as the end of the page.
      if (!request.task.terminated) reportFault(this.pageIndex);
      throw error;
    }
  };
}

/** A page without `/Contents` is empty. One whose `/Contents` is not a stream has lost it. */
async function hasLostContent({ pageDict, pdfManager }: Page): Promise<boolean> {
  if ((pageDict.getRaw('Contents') ?? null) === null) return readName(pageDict, 'Type') !== 'Page';
  const parts = await pdfManager.ensure({ read: () => pageDict.getArray('Contents') }, 'read');
  return ![parts].flat().every((part) => part instanceof seam.BaseStream);
}

function watchText(): void {
  const { extractTextContent } = seam.Page.prototype;
  seam.Page.prototype.extractTextContent = async function (request) {
    if (await hasLostContent(this)) reportTextFault(this.pageIndex);
    return extractTextContent.call(this, request);
  };
}

/** Checks the content streams of a page, and of each form, pattern and annotation on it. */
export const reportDamagedContent: Wrapper<Evaluator['getOperatorList']> = (getOperatorList) =>
  async function (request) {
    const parts = [request.stream, ...(request.stream.streams ?? [])];
    await getOperatorList.call(this, request);
    if (parts.some(isDamaged)) reportFault(this.pageIndex);
  };

export const reportDamagedText: Wrapper<Evaluator['getTextContent']> = (getTextContent) =>
  async function (request) {
    const parts = [request.stream, ...(request.stream.streams ?? [])];
    await getTextContent.call(this, request);
    if (parts.some(isDamaged)) reportTextFault(this.pageIndex);
  };
