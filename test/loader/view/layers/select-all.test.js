import { expect } from 'chai';
import { pageText } from '../../../fixtures/target.js';
import { click, drive, press, type, useClipboard } from '../../../harness/input.js';
import { nextFrame, until, Viewer } from '../../../harness/viewer.js';

async function focused() {
  const viewer = await Viewer.showing('pages-20', { toolbar: true });
  await viewer.shown('.run');
  await viewer.shown('[data-command=more]');
  viewer.element.focus();
  return viewer;
}
const selectionOf = (viewer) => viewer.element.shadowRoot.getSelection();
const hasBar = (viewer) => viewer.findAll('.context-bar').length > 0;
const selectWord = (viewer) => {
  const text = document.createTreeWalker(viewer.find('.run'), NodeFilter.SHOW_TEXT).nextNode();
  getSelection().setBaseAndExtent(text, 0, text, 6);
};

describe('Select All', () => {
  useClipboard();

  it('leaves the toolbar free, and ends at Escape', async () => {
    const viewer = await focused();
    await press('Control+a');
    await nextFrame().then(nextFrame);
    expect([selectionOf(viewer).type, hasBar(viewer)]).to.eql(['Range', false]);
    await press('Escape');
    expect(selectionOf(viewer).type).to.equal('None');
  });

  it('does not make a later, smaller selection copy everything', async () => {
    const viewer = await focused();
    await press('Control+a');
    selectWord(viewer);
    const { write } = navigator.clipboard;
    let laterWrites = 0;
    navigator.clipboard.write = async () => laterWrites++;
    await press('Control+c').finally(() => (navigator.clipboard.write = write));
    expect([await drive('clipboard'), laterWrites]).to.eql(['Target', 0]);
  });
});

describe('the highlight bar', () => {
  const WAYS = {
    Escape: () => press('Escape'),
    'its button': (viewer) => click(viewer.findAll('.context-bar > :last-child')[0]),
  };
  for (const [name, close] of Object.entries(WAYS))
    it(`closes with ${name}`, async () => {
      const viewer = await focused();
      selectWord(viewer);
      await viewer.shown('.context-bar');
      await close(viewer);
      await until(() => !hasBar(viewer));
      expect(selectionOf(viewer).type).to.equal('None');
    });
});

describe('a search', () => {
  /** The text that follows the caret. */
  function afterCaret(viewer) {
    const { type, anchorNode, anchorOffset } = selectionOf(viewer);
    const range = new Range();
    range.selectNodeContents(anchorNode.parentElement.closest('.run, .flow > *'));
    range.setStart(anchorNode, anchorOffset);
    return [type, range.toString().trim().slice(0, 7)];
  }

  for (const mode of [undefined, 'reader'])
    it(`leaves the caret at its match as the bar closes${mode ? ', in the reader mode' : ''}`, async () => {
      const viewer = await focused();
      viewer.element.mode = mode;
      await press('Control+f');
      await viewer.shown('[type=search]:focus');
      await type(pageText(12).slice('Target '.length));
      await until(() =>
        viewer
          .findAll(`${mode ? '.flow' : '.run'} [part~=current-match]`)
          .some((mark) => mark.textContent === 'page 12'),
      );
      await press('Escape');
      await until(() => !viewer.part('current-match')?.checkVisibility());
      expect(afterCaret(viewer)).to.eql(['Caret', 'page 12']);
    });

  it('by the host replaces Select All with the caret at its match', async () => {
    const viewer = await focused();
    await press('Control+a');
    await viewer.element.search('page 12');
    await viewer.shown('[part~=current-match]');
    expect(afterCaret(viewer)).to.eql(['Caret', 'page 12']);
  });
});
