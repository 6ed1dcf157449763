// Every way in which a user or a host gets a document's words out of the element.
import { waitFor } from '../wait.js';

/** Runs in the page. Shows the file, and waits until each page has its text. */
async function show(element, base64) {
  const loaded = new Promise((resolve, reject) => {
    element.addEventListener('pdf-load', resolve, { once: true });
    element.addEventListener('pdf-error', ({ detail }) => reject(new Error(detail.message)), { once: true });
  });
  Object.assign(element, { mode: 'pages', base64 });
  await loaded;
  const pages = [];
  for (let page = 1; page <= element.pageCount; page++) {
    pages.push({ text: await element.getText(page), tables: await element.getTables(page) });
    while (!element.shadowRoot.querySelector(`[part~=page][data-page="${page}"] .run`))
      await new Promise(requestAnimationFrame);
  }
  return pages;
}

/** Runs in the page. Selects from the first word to the last, as a drag does. */
async function selectText(element) {
  await navigator.clipboard.writeText('');
  const runs = [...element.shadowRoot.querySelectorAll('.run')];
  getSelection().setBaseAndExtent(runs[0], 0, runs.at(-1), runs.at(-1).childNodes.length);
}

/** Runs in the page. The reader mode's text, with a line for each block and cell, and without its buttons and page numbers. */
async function readReader(element) {
  const INLINE = ['span', 'b', 'mark', 'sup', 'a'];
  const textOf = (node) => {
    if (node instanceof Text) return node.data;
    if (node instanceof Comment || node.matches('button, summary, div.page-end')) return '';
    const inside = [...node.childNodes].map(textOf).join('');
    return INLINE.includes(node.localName) ? inside : `\n${inside}\n`;
  };
  element.mode = 'reader';
  const texts = [];
  for (let page = 1; page <= element.pageCount; page++) {
    const flow = () => element.shadowRoot.querySelector(`.flow[data-page="${page}"]:has([data-start])`);
    while (!flow()) await new Promise(requestAnimationFrame);
    texts.push(textOf(flow()));
  }
  return texts.join('\n');
}

/** Reads one file after another in a `Site`, whose element must be tall enough to show every page. */
export class Readings {
  #site;
  #devtools;

  static async of(site) {
    const readings = new Readings();
    readings.#site = site;
    readings.#devtools = await site.page.context().newCDPSession(site.page);
    await site.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    return readings;
  }

  /** Resolves to each page's `text` and `tables`. */
  open(pdf) {
    return this.#site.with(show, pdf.toString('base64'));
  }

  /** The matches of each query. */
  search(queries) {
    return this.#site.with(async (element, queries) => {
      const matches = [];
      for (const query of queries) matches.push(await element.search(query));
      await element.search('');
      return matches;
    }, queries);
  }

  async copied() {
    const { page } = this.#site;
    await this.#site.with(selectText);
    await page.keyboard.press('Control+c');
    return waitFor(
      'the clipboard',
      page.evaluate(() => navigator.clipboard.readText()),
    );
  }

  /** The text that a screen reader is given for the pages, with a line for each node. */
  async spoken() {
    const { result } = await this.#devtools.send('Runtime.evaluate', {
      expression: `document.querySelector('secure-pdf').shadowRoot.querySelector('[part~=page]').parentElement`,
    });
    const pages = await this.#devtools.send('DOM.describeNode', { objectId: result.objectId, depth: 1 });
    const { nodes } = await this.#devtools.send('Accessibility.getFullAXTree');
    const byId = new Map(nodes.map((each) => [each.nodeId, each]));
    const textsOf = ({ ignored, role, name, childIds = [] }) =>
      role?.value === 'StaticText' && !ignored
        ? [name.value]
        : childIds.flatMap((id) => textsOf(byId.get(id) ?? {}));
    return pages.node.children
      .flatMap(({ backendNodeId }) => nodes.filter((each) => each.backendDOMNodeId === backendNodeId))
      .flatMap(textsOf)
      .join('\n');
  }

  /** It leaves the element in the reader mode. */
  reader() {
    return this.#site.with(readReader);
  }
}
