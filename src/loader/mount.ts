import { onAbort } from '../helper/base/cancellation.js';
import type { Registry } from '../helper/renderers/renderer.js';
import { closedError } from '../helper/base/secure-pdf-error.js';
import type { Sources } from '../helper/source/source.js';
import { defineElements } from './elements/define-elements.js';
import type { Translate } from './ui/language/words.js';
import type { SecurePdf } from './elements/secure-pdf.js';
import type { ElementProperties } from './elements/element-props.js';

export interface MountOptions {
  source: Sources;
  /** The viewer is added at its end. */
  container: ParentNode;
  registry?: Registry | undefined;
  /** Any properties of the element, such as `toolbar` or `password`. */
  options?: (ElementProperties<SecurePdf> & { lang?: string }) | undefined;
  rendererId?: string | undefined;
  /** Destroys the viewer, before or after it has opened. */
  signal?: AbortSignal | undefined;
  t?: Translate | undefined;
}

export interface MountHandle {
  readonly element: SecurePdf;
  /** 0 while the document is locked. */
  readonly pageCount: number;
  scrollToPage(page: number): void;
  /** Safe to repeat. */
  destroy(): void;
}

/**
 * Puts a viewer in a container. It resolves once the document is open or there is something for the user to do, such
 * as typing a password, and so never waits for them. If it rejects, nothing is left in the container.
 */
export async function mount({
  source,
  container,
  registry,
  options,
  rendererId,
  signal,
  t,
}: MountOptions): Promise<MountHandle> {
  signal?.throwIfAborted();
  if (!(container as ParentNode | null)?.isConnected)
    throw new TypeError('mount needs a container that is in the page.');
  defineElements();
  const element = document.createElement('secure-pdf');
  // A misspelt protection, such as `no-download` for `noDownload`, must not go unnoticed.
  const unknown = Object.keys(options ?? {}).find((name) => !(name in element));
  if (unknown)
    throw new TypeError(`mount's options are the element's properties, and ${unknown} is not one.`);
  Object.assign(element, options, registry && { registry }, rendererId && { rendererId }, t && { t }, {
    source,
  });
  container.append(element);
  return handleOf(element, signal);
}

/** Separate from `mount`, so that its closures do not keep a password in the options alive. */
function handleOf(element: SecurePdf, signal: AbortSignal | undefined): Promise<MountHandle> {
  const destroy = () => {
    stopWaiting();
    element.close();
    element.remove();
  };
  const handle = {
    element,
    get pageCount() {
      return element.pageCount;
    },
    scrollToPage: (page: number) => element.goToPage(page),
    destroy,
  };
  let stopWaiting = (): void => undefined;
  return new Promise((resolve, reject) => {
    const settled = new AbortController();
    const fail = (reason: Error) => {
      settled.abort();
      reject(reason);
      destroy();
    };
    if (element.status === 'empty') return fail(new TypeError('mount needs a source.'));
    const succeed = () => {
      settled.abort();
      resolve(handle);
    };
    for (const type of ['pdf-load', 'pdf-password', 'pdf-lock'])
      element.addEventListener(type, succeed, settled);
    // In a browser that is too old, the viewer offers the file.
    const onError = () =>
      element.error && (element.error.code === 'unsupported-browser' ? succeed() : fail(element.error));
    element.addEventListener('pdf-error', onError, settled);
    // No event is sent when the element is closed or removed, so watch its status.
    element.addController({
      hostUpdated: () => !settled.signal.aborted && element.status === 'empty' && fail(closedError()),
    });
    stopWaiting = onAbort(signal, () => fail(signal?.reason as Error));
  });
}
