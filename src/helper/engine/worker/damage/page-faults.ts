/** Reports each page that has lost something, before its drawing ends. */
import type { PageFault } from '../../protocol/messages.js';
import { mainThread } from '../core/main-thread.js';
import { hooks } from '../core/hooks.js';
import { seam } from '../core/seam.js';

const reported = new Set<string>();

export function reportFault(pageIndex: number, fault: PageFault = 'damaged'): void {
  const key = `${pageIndex} ${fault}`;
  if (!reported.has(key)) mainThread.send({ kind: 'page-fault', pageIndex, fault });
  reported.add(key);
}

export function installPageFaults(): void {
  hooks.onContentSkipped = (_code, pageIndex) => reportFault(pageIndex);
  watchPages();
}

function watchPages(): void {
  const { getOperatorList } = seam.Page.prototype;
  seam.Page.prototype.getOperatorList = async function (request) {
    try {
      await getOperatorList.call(this, request);
    } catch (error) {
      // Once drawing has begun, pdf.js treats an error as the end of the page.
      if (!request.task.terminated) reportFault(this.pageIndex);
      throw error;
    }
  };
}
