import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOWNLOAD_BUDGET_KB } from '../budgets.js';
import { against, OURS, row } from '../lab.js';

const SLOW = { bitsASecond: 1.6e6, latencyMs: 150 };
const BROADBAND = { bitsASecond: 40e6, latencyMs: 40 };

const NOTE_TIME =
  'window.asked = new Promise((resolve) => (window.note = () => requestAnimationFrame(() => resolve(performance.now()))));';
/** Each contender's page has the document in it, and calls `note` when it can ask for the password. */
const PAGES = {
  [OURS]: (base64) => `<script type="module" src="/secure-pdf/secure-pdf.js"></script>
    <script>${NOTE_TIME} addEventListener('pdf-password', note)</script><secure-pdf base64="${base64}"></secure-pdf>`,
  pdfjs: (base64) => `<script>${NOTE_TIME}</script><script type="module">
    import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';
    GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';
    getDocument({ data: Uint8Array.fromBase64('${base64}') }).onPassword = note;</script>`,
};

/** The same for a file with no password. Each calls `note` when page 1 is drawn. */
const PLAIN_PAGES = {
  [OURS]: (base64) => `<script type="module" src="/secure-pdf/secure-pdf.js"></script>
    <script>${NOTE_TIME} addEventListener('pdf-page-render', note)</script>
    <secure-pdf style="height: 100vh" base64="${base64}"></secure-pdf>`,
  pdfjs: (base64) => `<script>${NOTE_TIME}</script><body><script type="module">
    import { getDocument, GlobalWorkerOptions } from '/pdfjs/build/pdf.min.mjs';
    import { addCanvas } from '/contenders/screen.js';
    GlobalWorkerOptions.workerSrc = '/pdfjs/build/pdf.worker.min.mjs';
    const page = await (await getDocument({ data: Uint8Array.fromBase64('${base64}') }).promise).getPage(1);
    const canvas = addCanvas(...page.view.slice(2));
    page.render({ canvas, viewport: page.getViewport({ scale: canvas.width / page.view[2] }) }).promise.then(note);</script>`,
};

/** Milliseconds from navigation until the page calls `note`. */
function visit(lab, markup, name) {
  const base64 = readFileSync(join(lab.documents, `${name}.pdf`), 'base64');
  lab.server.madeUp.set(
    '/cold.html',
    `<!doctype html><meta name="viewport" content="width=device-width">${markup(base64)}`,
  );
  return lab.withPage(
    async (page) => {
      await page.waitForFunction(() => window.asked && true);
      return page.evaluate(() => window.asked);
    },
    { path: '/cold.html' },
  );
}

async function onLine(lab, line, measure) {
  lab.server.line = line;
  return measure().finally(() => (lab.server.line = undefined));
}

const kilobytesSent = ({ server }) =>
  [...server.sent].reduce((sum, [path, size]) => sum + (path.startsWith('/secure-pdf/') ? size : 0), 0) /
  1000;

export const NETWORK = {
  async 'size of dialog'(lab) {
    // With the engine held back, all that is fetched is what the dialog needs.
    const size = await lab.withPage(async (page) => {
      lab.server.sent.clear();
      await page.context().route(/\/(worker|pdfjs-file|open-view)\b/, () => {});
      await page.evaluate(async () => {
        const { prepare } = await import('/contenders/secure-pdf.js');
        await prepare(await (await fetch('/documents/statement-3.aes256.pdf')).blob());
      });
      return kilobytesSent(lab);
    });
    return row('JavaScript before the dialog, gzipped', '', size, 'KB', DOWNLOAD_BUDGET_KB.dialog, 25);
  },

  async 'size of page 1'(lab) {
    lab.server.sent.clear();
    await lab.withPage((page) =>
      lab.call(page, 'timeSubmit', { contender: OURS, name: 'statement-3.aes256' }),
    );
    return row(
      'All that page 1 fetches, gzipped',
      '',
      kilobytesSent(lab),
      'KB',
      DOWNLOAD_BUDGET_KB.firstPage,
      350,
    );
  },

  async cold(lab) {
    const times = await onLine(lab, SLOW, () =>
      lab.interleave([OURS, 'pdfjs'], (contender) => visit(lab, PAGES[contender], 'statement-3.aes256')),
    );
    return row(
      'Cold navigation → dialog, 1.6 Mbit/s, 150 ms',
      against(times),
      times[0] / times[1],
      '×',
      0.35,
      0.2,
    );
  },

  async 'cold with no password'(lab) {
    const times = await onLine(lab, SLOW, () =>
      lab.interleave([OURS, 'pdfjs'], (contender) => visit(lab, PLAIN_PAGES[contender], 'statement-3')),
    );
    return row('Cold navigation → page 1, no password, same line', against(times), times[0] / times[1], '×');
  },

  async ranges(lab) {
    const src = '/documents/scan-jpeg-20.aes256.pdf';
    const [ranged, whole] = await onLine(lab, BROADBAND, () =>
      lab.interleave([`${src}?ranges`, src], (src) =>
        lab.withPage((page) => lab.call(page, 'timeDownload', { src })),
      ),
    );
    return row(
      '24 MB `src` → page 1, 40 Mbit/s, 40 ms',
      `${ranged.toFixed(0)} ms; with no range requests ${whole.toFixed(0)}`,
      ranged / whole,
      '×',
    );
  },
};
