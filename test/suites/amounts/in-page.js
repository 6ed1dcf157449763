// Runs in the browser: reads the text of one file as a host would.
import { openDocument } from '/secure-pdf/helper.js';

/** The text of each page. It is empty where the page is damaged, and there are no pages if the file is refused. */
export async function readTexts({ base64, password }) {
  const document = await openDocument(base64, { password }).catch(() => undefined);
  if (!document) return [];
  try {
    const texts = [];
    for (let page = 1; page <= document.pageCount; page++)
      texts.push(await document.getText(page).catch(() => ''));
    return texts;
  } finally {
    document.close();
  }
}
