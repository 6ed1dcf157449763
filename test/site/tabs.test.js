// One statement in two tabs, which share their local storage.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser } from '../../scripts/browser.js';
import { fixture, Site } from '../harness/node/site.js';

const browser = await launchBrowser();
after(() => browser.close());

const bookmarksAre = ({ page }, pages) =>
  page.waitForFunction((pages) => {
    const { bookmarks } = document.querySelector('secure-pdf').getReadingState();
    return String(bookmarks.map(({ page }) => page)) === String(pages);
  }, pages);

test('with remember, each tab shows and keeps what the other adds and removes', async () => {
  const context = await browser.newContext();
  const visit = async () => {
    const site = await Site.visit(context, fixture('plain'), { attributes: 'remember' });
    await site.next('pdf-page-render');
    return site;
  };
  const [first, second] = [await visit(), await visit()];
  const { id } = await first.with((element) => element.addBookmark(1));
  await bookmarksAre(second, [1]);
  await second.with((element, id) => (element.addBookmark(2), element.removeMark(id)), id);
  await bookmarksAre(first, [2]);
  await first.with((element) => element.goToPage(3));
  await second.page.waitForFunction(() => JSON.parse(Object.values(localStorage)[0]).position.page > 1);
  await bookmarksAre(await visit(), [2]);
  assert.equal(await second.with(({ page }) => page), 1);
});
