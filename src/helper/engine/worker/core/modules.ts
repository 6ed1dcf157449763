/** The parts of the worker that it imports when a document needs them. `scripts/build/bundles.js` names their entries. */
import { STAMP } from 'built:stamp';
import type * as copies from '../../../copies/worker-entry.js';
import type * as forms from '../../../forms/worker-entry.js';
import type * as subsetter from '../../../forms/acroform/font-subset.js';
import type * as signatures from '../../../signatures/worker-entry.js';
import type * as algorithms from '../../../signatures/more-algorithms-entry.js';
import { MissingAsset, untilRequestsAllowed, urlOf } from './asset-loading.js';

interface Modules {
  'signatures.js': typeof signatures;
  'signature-algorithms.js': typeof algorithms;
  'forms.js': typeof forms;
  'font-subset.js': typeof subsetter;
  'copies.js': typeof copies;
}

type Loaders = { [Path in keyof Modules]: () => Promise<Modules[Path]> };

let embedded: Loaders | undefined;
/** Browsers cache a failed import, so each retry adds a different fragment to the URL. */
let failures = 0;

/** For the single-file build, whose worker has the modules bundled in. */
export function useEmbeddedModules(loaders: Loaders): void {
  embedded = loaders;
}

/** Rejects with `MissingAsset` if it does not arrive, or is from another version. */
export async function importModule<Path extends keyof Modules>(path: Path): Promise<Modules[Path]> {
  await untilRequestsAllowed();
  const url = urlOf(path) + (failures ? `#${failures}` : '');
  const loading =
    embedded?.[path]() ??
    (import(/* webpackIgnore: true */ /* @vite-ignore */ url) as Promise<Modules[Path]>);
  const loaded = await loading.catch(() => undefined);
  if (loaded?.STAMP === STAMP) return loaded;
  failures++;
  throw new MissingAsset(path);
}
