// A page with only the single file in it, and a check for it to run: every kind of asset, with no server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STANDALONE } from '../../../scripts/paths.js';
import { JPX_PAGES } from '../../fixtures/jpx.js';
import { bandColor, CJK_TEXT, pageText, USER_PASSWORD } from '../../fixtures/target.js';
import { fixture } from '../node/site.js';

export const SINGLE = join(STANDALONE, 'secure-pdf.single.js');
export const inlineScript = () => `<script>${readFileSync(SINGLE, 'utf8')}</script>`;

/** The page has no charset, as an app's HTML string often has none. `window.check()` resolves to `EXPECTED`. */
export function singlePage(script = inlineScript()) {
  const files = Object.fromEntries(
    ['qpdf-r6', 'jpx', 'cjk', '../signed/aes-256'].map((name) => [name, fixture(name).toString('base64')]),
  );
  return `<!doctype html><body lang="de">${script}
    <secure-pdf toolbar style="height: 500px"></secure-pdf>
    <script>window.check = () => (${check})(${JSON.stringify(files)}, ${JSON.stringify(USER_PASSWORD)})</script>`;
}

export const EXPECTED = {
  close: 'Schließen',
  text: pageText(1),
  band: bandColor(1),
  jpxPagesDrawn: JPX_PAGES.length,
  cjk: CJK_TEXT,
  encrypted: true,
  signer: 'Example Bank',
  isIntactWithWebCrypto: true,
};

async function check(files, password) {
  const viewer = document.querySelector('secure-pdf');
  const next = (type) =>
    new Promise((resolve, reject) => {
      viewer.addEventListener(type, resolve);
      viewer.addEventListener('pdf-error', ({ detail }) => reject(new Error(detail.message)));
    });
  const open = async (name) => {
    viewer.base64 = files[name];
    await viewer.unlock(password);
  };
  const result = { jpxPagesDrawn: 0 };
  viewer.base64 = files['qpdf-r6'];
  await next('pdf-password');
  result.close = viewer.shadowRoot.querySelector('[part=close-button]').innerText;
  await Promise.all([next('pdf-page-render'), viewer.unlock(password)]);
  result.text = await viewer.getText(1);
  const context = document.createElement('canvas').getContext('2d');
  context.drawImage(await viewer.renderPage(1, { width: 100 }), 0, 0);
  result.band = [...context.getImageData(50, 5, 1, 1).data.subarray(0, 3)];
  await open('jpx');
  // A page whose image cannot be decoded rejects.
  for (let page = 1; page <= viewer.pageCount; page++, result.jpxPagesDrawn++)
    await viewer.renderPage(page, { width: 50 });
  await open('cjk');
  result.cjk = await viewer.getText(1);
  await open('../signed/aes-256');
  const [{ signer, integrity }] = await viewer.getSignatures();
  result.signer = signer.name;
  result.isIntactWithWebCrypto = integrity === (crypto.subtle ? 'intact' : 'unchecked');
  result.encrypted = await window.securePdf.isEncrypted(files.jpx);
  return result;
}
