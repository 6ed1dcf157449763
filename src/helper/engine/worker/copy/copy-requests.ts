import { DecryptError } from '../../../../decrypt/index.js';
import type { Highlight } from '../../../document/reading-state/format.js';
import { answerInOrder, mainThread, sendHeartbeat } from '../core/main-thread.js';
import { wholeFile, type OpenFile } from '../core/open-files.js';
import { highlightObject } from './highlight-objects.js';
import { IncrementalUpdate } from './incremental-update.js';
import { UnlockedCopy } from './unlocked-copy.js';

export function serveCopies(): void {
  answerInOrder('write-copy', async ({ id, highlights }) => {
    try {
      const file = await wholeFile(id);
      const bytes = await (highlights
        ? writeHighlighted(file, highlights)
        : new UnlockedCopy(file).write(sendHeartbeat));
      mainThread.send({ kind: 'copy', result: bytes }, [bytes.buffer]);
    } catch (error) {
      const needsPassword = error instanceof DecryptError && error.code === 'locked';
      mainThread.send({ kind: 'copy', result: needsPassword ? 'locked' : 'damaged-pdf' });
    }
  });
}

async function writeHighlighted(file: OpenFile, highlights: readonly Highlight[]) {
  const update = new IncrementalUpdate(file);
  const byPage = new Map<number, Highlight[]>();
  for (const highlight of highlights) {
    if (!byPage.has(highlight.page)) byPage.set(highlight.page, []);
    byPage.get(highlight.page)?.push(highlight);
  }
  for (const [number, own] of byPage) {
    const page = await file.document.getPage(number - 1);
    if (!page.ref) throw new Error('The page is not an object of its own.');
    const annotations = own.map((highlight) => {
      sendHeartbeat();
      return highlightObject(highlight, page, (dict, content) => update.add(dict, content));
    });
    const dict = update.edit(page.ref);
    // The list may be shared with other pages, so the page gets a copy of it.
    const others = dict.get('Annots');
    dict.set('Annots', [...(Array.isArray(others) ? (others as unknown[]) : []), ...annotations]);
  }
  return update.write();
}
