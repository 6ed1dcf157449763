/** Reports each page that has lost something, before its drawing ends. */
import type { PageFault } from '../../protocol.js';
import { mainThread } from '../core/main-thread.js';
import { readName } from '../core/pdf-objects.js';
import { seam, type Page } from '../core/seam.js';

const reported = new Set<string>();

export function reportFault(pageIndex: number, fault: PageFault = 'damaged'): void {
  const key = `${pageIndex} ${fault}`;
  if (!reported.has(key)) mainThread.send({ kind: 'page-fault', pageIndex, fault });
  reported.add(key);
}

export function reportTextFault(pageIndex: number): void {
  mainThread.send({ kind: 'text-fault', pageIndex });
}

export function installPageFaults(): void {
  seam.onContentSkipped = (_code, pageIndex) => reportFault(pageIndex);
  seam.onTextSkipped = (_code, pageIndex) => reportTextFault(pageIndex);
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
  return ![parts].flat().every((part) => part instanceof seam.BaseStream && !part.isImageStream);
}

function watchText(): void {
  const { extractTextContent } = seam.Page.prototype;
  seam.Page.prototype.extractTextContent = async function (request) {
    if (await hasLostContent(this)) reportTextFault(this.pageIndex);
    return extractTextContent.call(this, request);
  };
}
