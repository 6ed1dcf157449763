/** Calls `listener` once the signal is aborted, at once if it already is. Returns a way to stop waiting. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  // Chromium holds a removed listener until its next full collection, and with it all that the listener refers to.
  let waiting: (() => void) | undefined = listener;
  const notify = () => waiting?.();
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', notify, { once: true });
  return () => {
    waiting = undefined;
    signal?.removeEventListener('abort', notify);
  };
}

/** Settles as `work` does, unless the signal is aborted first: then it rejects with the signal's reason. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const stopWaiting = onAbort(signal, () => reject(signal?.reason as Error));
    work.then(resolve, reject).finally(stopWaiting);
  });
}
