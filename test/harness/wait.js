// For Node and the browser alike.

/** Shorter than a test's own timeout, which would say nothing of the cause. A slow machine must still pass. */
const LIMIT_MS = 90_000;

/** Settles as `promise` does, or fails with what it was waiting for. `what` is text, or a function that is asked then. */
export function waitFor(what, promise, limit = LIMIT_MS) {
  // Made now, so that its stack has the line of the test.
  const error = new Error();
  let timer;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(() => {
      error.message = `Timed out waiting for ${typeof what === 'function' ? what() : what}.`;
      reject(error);
    }, limit);
  });
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}
