// What a script could still reach in a page and its workers, read through the DevTools protocol.

/** Resolves to the text of the page's heap. Taking it collects the garbage. */
export async function pageHeapOf(page) {
  const session = await page.context().newCDPSession(page);
  let heap = '';
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => (heap += chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  await session.detach();
  return heap;
}

/** The page's heap, then each worker's. Wait first for any worker that is ending, since it cannot be read. */
export async function heapsOf(page) {
  const session = await page.context().newCDPSession(page);
  const { targetInfo } = await session.send('Target.getTargetInfo');
  const { targetInfos } = await session.send('Target.getTargets');
  const workers = targetInfos.filter(
    ({ type, browserContextId }) => type === 'worker' && browserContextId === targetInfo.browserContextId,
  );
  const heaps = [await pageHeapOf(page)];
  for (const { targetId } of workers) heaps.push(await workerHeap(session, targetId));
  await session.detach();
  return heaps;
}

async function workerHeap(session, targetId) {
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  let heap = '';
  return new Promise((resolve) => {
    session.on('Target.receivedMessageFromTarget', (event) => {
      if (event.sessionId !== sessionId) return;
      const { id, params } = JSON.parse(event.message);
      if (id === 1) resolve(heap);
      else heap += params?.chunk ?? '';
    });
    const message = JSON.stringify({ id: 1, method: 'HeapProfiler.takeHeapSnapshot' });
    session.send('Target.sendMessageToTarget', { sessionId, message });
  });
}

/** How many listeners the window, the document and its root have. */
export async function countListeners(session) {
  let count = 0;
  for (const expression of ['window', 'document', 'document.documentElement', 'document.body']) {
    const { result } = await session.send('Runtime.evaluate', { expression });
    count += (await session.send('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners
      .length;
  }
  return count;
}
