// Runs in the browser: what a user would get from each page of a file.
import { openDocument } from '/secure-pdf/helper.js';

const WIDTH = 600;

/** Resolves to `undefined` if the file is refused, or has a notice as a whole. A picture or a text is `null` where we say that it is damaged. */
export async function readPages({ base64, password }) {
  const document = await openDocument(base64, { password }).catch(() => undefined);
  try {
    if (!document || document.damage) return undefined;
    const pages = [];
    for (let page = 1; page <= document.pageCount; page++) {
      // The text comes first, so that it must detect the damage without help from drawing.
      const text = await document.getText(page).catch(() => null);
      pages.push({
        text,
        picture: await document.renderPage(page, { width: WIDTH }).then(digestOf, () => null),
      });
    }
    return pages;
  } finally {
    document?.close();
  }
}

async function digestOf(bitmap) {
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return String(
    new Uint32Array(await crypto.subtle.digest('SHA-1', context.getImageData(0, 0, width, height).data)),
  );
}
