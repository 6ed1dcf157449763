// On the narrowest phone, no language has a word broken across lines or cut off.
import { expect } from 'chai';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { press } from '../../harness/input.js';
import { nextFrame, Viewer } from '../../harness/viewer.js';

/** These are written without spaces, and may break between any two characters. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;

function spoiltWords(root) {
  const { left, right } = root.getBoundingClientRect();
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const spoilt = [];
  let count = 0;
  for (let node; (node = texts.nextNode());) {
    if (node.parentElement.closest('.unseen') || !node.parentElement.checkVisibility()) continue;
    for (const { 0: word, index } of node.data.matchAll(/[\p{L}\p{M}]+/gu)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const boxes = [...range.getClientRects()];
      const isBroken = !UNSPACED.test(word) && boxes.some(({ top }) => top >= boxes[0].bottom - 8);
      if (isBroken || boxes.some((box) => box.left < left || box.right > right)) spoilt.push(word);
      count++;
    }
  }
  expect(count).to.be.above(0);
  return spoilt;
}

describe('at 320 px', () => {
  for (const lang of ['en', 'es', 'pt', 'fr', 'de', 'id', 'hi', 'ar', 'ja', 'zh'])
    for (const size of [16, 32])
      it(`${lang} keeps its words whole, with ${size} px text`, async () => {
        const style = `width: 320px; height: 590px; font-size: ${size}px`;
        const viewer = await Viewer.asking(
          { lang, style, maxAttempts: 2, toolbar: true, allowUnlockedDownload: true },
          'restricted',
        );
        const { element } = viewer;
        const check = (selector) => expect(spoiltWords(viewer.findAll(selector)[0]), selector).to.eql([]);
        await viewer.next('pdf-password-error', () => viewer.submit('wrong'));
        check('[part=dialog]');
        element.dialogCloseText = lang === 'de' ? 'Abbrechen' : null;
        await press('Enter');
        check('[part=dialog]');
        await viewer.next('pdf-dismiss', () => press('Escape'));
        check('.card');
        await element.unlock(USER_PASSWORD);
        // The row is measured again for the page count, which closes the menu.
        await viewer.shown('.run');
        await nextFrame().then(nextFrame);
        await viewer.command('viewOptions');
        check('[part=menu]');
        element.lock();
        await viewer.next('pdf-error', () => Promise.all([element.unlock('a'), element.unlock('b')]));
        check('.card');
      });
});
