// Runs in the browser: opens one file in the element as a host would, and reports what came of it.
import { isEncrypted } from '/secure-pdf/helper.js';
import { toBase64 } from '../base64.js';
import { showsEachLetterOnce } from './letters.js';

const REFLOWED_PAGES = 14;
const WRONG_PASSWORD = 'certainly-not-it';

/** The pages on which the reader mode loses or repeats a letter. */
async function checkReflow(element) {
  const wrong = [];
  element.mode = 'reader';
  for (let page = 1; page <= Math.min(element.pageCount, REFLOWED_PAGES); page++) {
    element.goToPage(page);
    const flow = () => element.shadowRoot.querySelector(`.flow[data-page="${page}"]`);
    const text = await element.getText(page);
    while (!flow()) await new Promise(requestAnimationFrame);
    if (!showsEachLetterOnce(flow(), text)) wrong.push(page);
  }
  return wrong;
}

export async function tryFile({ base64, password, width }) {
  const element = Object.assign(document.createElement('secure-pdf'), { base64 });
  const next = (...types) =>
    new Promise((resolve) => types.forEach((type) => element.addEventListener(type, resolve)));
  const settled = next('pdf-password', 'pdf-load', 'pdf-error');
  const shown = next('pdf-page-render');
  document.body.append(element);
  try {
    await settled;
    const report = { asked: element.status === 'locked', isEncrypted: await isEncrypted(base64) };
    const accessBefore = element.encryption?.unlockedAs;
    await element.unlock(WRONG_PASSWORD);
    report.refusedWrong =
      element.encryption?.unlockedAs === accessBefore && report.asked === (element.status === 'locked');
    if (password) await element.unlock(password);
    const { status, error, pageCount, encryption, permissions } = element;
    Object.assign(report, {
      status,
      error: error && { code: error.code, message: error.message },
      pageCount,
      encryption,
      permissions,
    });
    if (status !== 'ready') return report;

    await shown;
    report.text = await element.getText(1);
    report.faults = [];
    const onFault = ({ message }) => report.faults.push(message);
    for (let page = 1; page <= pageCount; page++)
      await element.renderPage(page, { width: 40, onFault }).then((drawn) => drawn.close(), onFault);
    element.ignorePermissions = true;
    report.copy = await toBase64(await element.getUnlockedCopy());
    const { width: across, height: down } = await element.renderPage(1, { onFault() {} });
    element.addHighlight({
      page: 1,
      color: '#ff0000',
      opacity: 1,
      rects: [{ x: 0, y: 0, width: 0.375 * across, height: 0.375 * down }],
    });
    report.highlighted = await toBase64(await element.getHighlightedCopy());
    report.reflow = await checkReflow(element);
    report.keepsOriginal = (await toBase64(await element.getOriginal())) === base64;
    const bitmap = await element.renderPage(1, { width, onFault() {} });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: bitmap.width,
      height: bitmap.height,
    });
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    return { ...report, png: canvas.toDataURL().split(',')[1] };
  } finally {
    element.remove();
  }
}
