import { expect } from 'chai';
import { featured, ROWS, tagged } from '../../../fixtures/features.js';
import { pageText } from '../../../fixtures/target.js';
import { handmade, line } from '../../../harness/pdf/handmade.js';
import { centreOf, click, drive, press, useClipboard } from '../../../harness/input.js';
import { Pixels } from '../../../harness/pixels.js';
import { host, until, Viewer } from '../../../harness/viewer.js';

const LINES = ROWS.map((row) => row.join(' '));

async function copied() {
  await drive('clipboard', '');
  await press('Control+c');
  return drive('clipboard');
}

async function dragOver(viewer, from, to) {
  await viewer.shown('.run');
  const [start, end] = [from, to].map((point) => viewer.pointOn(1, point));
  await drive('mouse', 'move', start.x, start.y);
  await drive('mouse', 'down');
  await drive('mouse', 'move', end.x, end.y, { steps: 5 });
  await drive('mouse', 'up');
}

/** The box around all that is dark inside an element. */
async function inkIn(element) {
  const screen = await Pixels.ofScreen();
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const ink = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (screen.at({ x, y })[0] > 20) continue;
      Object.assign(ink, {
        left: Math.min(ink.left, x),
        right: Math.max(ink.right, x),
        top: Math.min(ink.top, y),
        bottom: y,
      });
    }
  }
  return ink;
}

describe('the text layer', () => {
  useClipboard();

  for (const [zoom, rotation, own] of [
    [1, 0, 0],
    [3, 0, 0],
    [1, 90, 0],
    [2, 180, 0],
    [1, 270, 90],
    [2.5, 0, 270],
  ]) {
    it(`lies on its picture at zoom ${zoom}, turned by ${rotation} and ${own}`, async () => {
      const source = handmade([{ content: line('Hjelp 1,234', 70, 97), entries: `/Rotate ${own}` }]);
      const viewer = new Viewer({
        source,
        rotation,
        style: 'width: 400px; height: 400px; letter-spacing: 3px; font: bold 9px serif',
      });
      await viewer.sharp(1);
      if (zoom > 1) await viewer.sharp(1, () => (viewer.element.zoom = zoom));
      const run = await viewer.shown('.run');
      const [box, ink] = [run.getBoundingClientRect(), await inkIn(viewer.element)];
      // The letters are 23 pixels high at zoom 1.
      for (const side of Object.keys(ink)) expect(box[side], side).to.be.closeTo(ink[side], 3.2 * zoom);
    });
  }

  it('copies rows one to a line, inside another shadow root and beside a second viewer', async () => {
    const parent = host('<div></div>').attachShadow({ mode: 'open' });
    const [, viewer] = [0, 1].map(
      () => new Viewer({ source: featured(), parent, style: 'width: 400px; height: 300px' }),
    );
    await dragOver(viewer, { x: 0.02, y: 0.13 }, { x: 0.9, y: 0.33 });
    expect(await copied()).to.equal(LINES.join('\n'));
  });

  it('selects no further than the pointer when that is between the words', async () => {
    const viewer = new Viewer({ source: featured() });
    await dragOver(viewer, { x: 0.02, y: 0.13 }, { x: 0.6, y: 0.27 });
    expect((await copied()).trim()).to.equal(`${LINES[0]}\n02 Nov Rent`);
  });

  it('selects a word on a double click, and does not zoom', async () => {
    const viewer = await Viewer.showing('plain');
    const { x, y } = centreOf(await viewer.shown('.run'));
    await drive('mouse', 'dblclick', x + 20, y);
    expect([await copied(), viewer.element.zoom]).to.eql(['page', 1]);
  });

  it('keeps a selection whose page has scrolled away', async () => {
    const viewer = await Viewer.showing('pages-20');
    await dragOver(viewer, { x: 0.09, y: 0.23 }, { x: 0.6, y: 0.23 });
    await viewer.sharp(15, () => viewer.element.goToPage(15));
    expect([await copied(), viewer.find('[data-page="1"] canvas')]).to.eql([pageText(1), null]);
  });

  it('copies every page after Select All', async () => {
    const viewer = await Viewer.showing('pages-20');
    await viewer.shown('.run');
    await click(viewer.element);
    await press('Control+a');
    await copied();
    const all = Array.from({ length: 20 }, (_, index) => pageText(index + 1)).join('\n');
    await until(async () => (await drive('clipboard')) === all);
  });

  it("gives a screen reader a tagged page's structure, and still copies rows", async () => {
    const viewer = new Viewer({ source: tagged() });
    await dragOver(viewer, { x: 0.02, y: 0.13 }, { x: 0.9, y: 0.33 });
    expect(await copied()).to.equal(LINES.join('\n'));
    const tree = (await drive('accessibilityTree')).map((node) => node.trim());
    expect(tree).to.include.members([
      'heading: November',
      'table:',
      'columnheader: 4.20',
      'cell: 1,234.56',
      'image: A chart',
      'listitem:',
      'StaticText: Footer',
    ]);
    expect(viewer.find('[role=heading]').ariaLevel).to.equal('2');
  });
});
