// What every measure shares: the server, fresh pages, interleaved runs and the rows of the report.
import { join } from 'node:path';
import { launchBrowser } from '../scripts/browser.js';
import { PDFJS, ROOT, STANDALONE } from '../scripts/paths.js';
import { startServer } from './server.js';

export const OURS = 'secure-pdf';
export const PEERS = ['pdfjs', 'pdfium'];
const PHONE = { viewport: { width: 390, height: 844 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export class Lab {
  static async open(documents, runs) {
    const server = await startServer({
      '/secure-pdf/': STANDALONE,
      '/pdfjs/': PDFJS,
      '/pdfium/': join(ROOT, 'node_modules/@embedpdf/pdfium/dist'),
      '/documents/': documents,
      '/': join(ROOT, 'bench'),
    });
    return Object.assign(new Lab(), {
      server,
      documents,
      runs,
      browser: await launchBrowser({ isLean: false }),
    });
  }

  /** Each in a context of its own, so that no cache or compiled code carries over. */
  async withPage(use, { path = '/index.html', browser = this.browser } = {}) {
    const page = await browser.newPage(PHONE);
    try {
      await page.goto(this.server.origin + path, { waitUntil: path === '/index.html' ? 'load' : 'commit' });
      return await use(page);
    } finally {
      await page.close();
    }
  }

  /** Calls an export of in-page.js. */
  call(page, name, argument) {
    return page.evaluate(
      async ([name, argument]) => (await import('/in-page.js'))[name](argument),
      [name, argument],
    );
  }

  /** Calls one in a fresh page. */
  once(name, argument) {
    return this.withPage((page) => this.call(page, name, argument));
  }

  /** Resolves to the median of `measure` for each subject. They take turns, and each run starts with another. */
  async interleave(subjects, measure) {
    const results = subjects.map(() => []);
    for (let run = 0; run < this.runs; run++) {
      for (let turn = 0; turn < subjects.length; turn++) {
        const at = (run + turn) % subjects.length;
        results[at].push(await measure(subjects[at]));
      }
    }
    return results.map(median);
  }

  async close() {
    await this.browser.close();
    this.server.close();
  }
}

/** A row of the report. `value` is held against `must` and `aim`, where less is better. */
export function row(measure, figures, value, unit, must, aim) {
  const show = (number) =>
    `${unit === '×' ? number.toFixed(2) : Number(number.toFixed(unit === '%' ? 1 : 0))}${/^\w/.test(unit) ? ' ' : ''}${unit}`;
  const verdict = value <= aim ? 'aim met' : value <= must ? 'must met' : '**short**';
  const limits = must === undefined ? ['', ''] : [`${show(must)}, ${show(aim)}`, verdict];
  return `| ${[measure, figures, show(value), ...limits].join(' | ')} |`;
}

/** Such as "80 ms; pdf.js 300, PDFium 190". */
export function against([ours, ...peers], unit = 'ms', names = ['pdf.js', 'PDFium']) {
  return `${ours.toFixed(0)} ${unit}; ${peers.map((value, index) => `${names[index]} ${value.toFixed(0)}`).join(', ')}`;
}
