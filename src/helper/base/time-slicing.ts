/** Long work, written as a generator that yields wherever it may be paused. */
export type Steps<T> = Generator<void, T>;

/** How many characters of encoded text to handle between two chances to pause. */
export const STEP_LENGTH = 1 << 18;

const SLICE_MS = 6;
const COPY_STEP = 1 << 19;
const LONGEST_FRAME_MS = 100;

/** Runs the steps a few milliseconds at a time, so the page keeps painting and answering input. */
export async function runInSlices<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  for (const pause = timeSlicer(); ; await pause()) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Returns a function to await in a loop. It lets the page run whenever a time slice is used up. */
export function timeSlicer(): () => Promise<void> {
  let deadline = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < deadline) return;
    await nextTask();
    deadline = performance.now() + SLICE_MS;
  };
}

/** Joins bytes into a buffer of their own. */
export function* copySteps(parts: readonly Uint8Array[]): Steps<Uint8Array<ArrayBuffer>> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    for (let at = 0; at < part.length; at += COPY_STEP) {
      joined.set(part.subarray(at, at + COPY_STEP), filled + at);
      yield;
    }
    filled += part.length;
  }
  return joined;
}

export function afterNextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    // A tab in the background has no frames.
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** Unlike a timer or an animation frame, a message is neither clamped nor held back in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
