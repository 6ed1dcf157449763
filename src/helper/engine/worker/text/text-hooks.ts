/** What a caller of pdf.js's text extraction passes to it. */
import type { TextRequest } from '../core/seam.js';

type Sink = NonNullable<TextRequest['sink']>;

/** A sink that never makes pdf.js wait. */
export function sinkInto(enqueue: Sink['enqueue']): Sink {
  return { desiredSize: Infinity, ready: Promise.resolve(), enqueue };
}

/** A copy of `task` with these callbacks. Ending `task` ends the copy too. */
export function withHooks(task: TextRequest['task'], hooks: TextRequest['task']): TextRequest['task'] {
  return Object.assign(Object.create(task) as typeof task, hooks);
}
