import { closedError } from '../../helper/base/secure-pdf-error.js';
import type { OnDemand } from '../ui/on-demand.js';
import type { Viewer } from './viewer.js';

/** Loads a feature's code if need be, and calls `use` with it. Rejects with `closed` if the source changes while it loads. */
export async function withLoaded<Code extends object, Result>(
  viewer: Viewer,
  codeOf: (viewer: Viewer) => OnDemand<Code>,
  use: (code: Code) => Promise<Result>,
): Promise<Result> {
  const session = viewer.session.require();
  const code = codeOf(viewer).value ?? (await codeOf(viewer).load());
  if (session !== viewer.session.current) throw closedError();
  return use(code);
}
