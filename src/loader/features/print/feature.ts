import { css, nothing } from 'lit';
import { askHost } from '../../core/base/events.js';
import type { Feature } from '../../core/feature.js';
import { notPermitted } from '../../core/base/permissions.js';
import { perViewer, type Viewer } from '../../core/viewer.js';
import { html } from '../../ui/html.js';
import { OnDemand } from '../../ui/on-demand.js';

const printerOf = perViewer(
  (viewer) => new OnDemand(viewer, async () => new (await import('./printer.js')).Printer(viewer)),
);

/** Resolves to whether the print dialog was opened. */
export async function print(viewer: Viewer): Promise<boolean> {
  const document = await viewer.session.ready();
  const { signal } = viewer;
  if (!viewer.session.permissions?.print) throw notPermitted('printed');
  if (!askHost(viewer.element, 'pdf-print', null)) return false;
  const lockDelay = viewer.session.delayAutoLock();
  try {
    const printer = await printerOf(viewer).load();
    return !signal.aborted && (await printer.print(document, lockDelay));
  } finally {
    lockDelay.end();
  }
}

/**
 * The browser's own Print command sees only the pages in view. This hint, which shows only on paper, says how to print
 * them all.
 */
function renderHint({ session, options, words, document }: Viewer): unknown {
  const hint = words.localize(options.toolbar ? 'printWithToolbar' : 'printWithKeys');
  // That command cannot wait for the signature check. Once the check has ended, the signature line is printed with any
  // warning.
  const unchecked = document?.signatures?.isSettled === false ? words.localize('signatureUnchecked') : '';
  return session.permissions?.print && html`<p class="print-hint" dir="auto">${unchecked} ${hint}</p>`;
}

/** Shows the print's progress. While a lock is waiting for the print, it also hides the pages. */
function renderCover(viewer: Viewer): unknown {
  const { document, session } = viewer;
  const progress = document && !session.current?.isAsking && printerOf(viewer).value?.render();
  const screen = session.isLockDue ? html`<div class="panel lock-due"></div>` : nothing;
  return (progress || session.isLockDue) && html`${screen}${progress || nothing}`;
}

const feature: Feature = {
  styles: [
    css`
      .lock-due {
        background: linear-gradient(var(--_background), var(--_background)) Canvas;
      }
    `,
  ],
  attach: (viewer) => ({
    regions: {
      banner: () => renderHint(viewer),
      cover: () => renderCover(viewer),
    },
    shortcuts: { P: () => viewer.actions.print() },
  }),
};

export default feature;
