// Libraries and browsers that rewrite the page around the element, or inside it.
import { expect } from 'chai';
import { Idiomorph } from '../../../node_modules/idiomorph/dist/idiomorph.esm.js';
import morphdom from '../../../node_modules/morphdom/dist/morphdom-esm.js';
import { drive } from '../../harness/input.js';
import { Pixels } from '../../harness/pixels.js';
import { until, Viewer } from '../../harness/viewer.js';

describe('a page that is morphed to the server’s HTML', () => {
  for (const [name, morph] of Object.entries({ idiomorph: Idiomorph.morph, morphdom }))
    it(`gets the element’s own attributes back after ${name}`, async () => {
      const style = 'width: 400px; height: 600px;';
      const viewer = await Viewer.showing('plain', { style, attributes: { theme: 'dark' } });
      const { element } = viewer;
      const read = () => ['status', 'data-dark', 'tabindex'].map((name) => element.getAttribute(name));
      for (const stale of ['', 'status="loading"']) {
        morph(element, `<secure-pdf style="${style}" theme="dark" ${stale}></secure-pdf>`);
        expect(read()).not.to.include('ready');
        await until(() => String(read()) === 'ready,,0' && element.hasAttribute('data-dark'));
      }
      expect(viewer.heard('pdf-load')).to.have.length(1);
    });
});

describe('under a browser’s page translation', () => {
  /** As Chromium does, it replaces each text node with its translation in a `<font>`. */
  function translate(viewer) {
    for (const element of viewer.findAll('*'))
      for (const node of [...element.childNodes])
        if (node instanceof Text && node.data.trim())
          node.replaceWith(
            Object.assign(document.createElement('font'), { textContent: node.data.toUpperCase() }),
          );
  }

  it('the attempts left go on counting', async () => {
    const viewer = await Viewer.asking({ maxAttempts: 5 });
    await viewer.next('pdf-password-error', () => viewer.submit('a'));
    translate(viewer);
    await viewer.next('pdf-password-error', () => viewer.submit('b'));
    expect(viewer.find('#attempts-left').innerText).to.equal('Attempts left: 3');
  });

  it('the search count and the zoom level follow', async () => {
    const viewer = await Viewer.showing('plain', { toolbar: true, searchBar: true });
    await viewer.element.search('Target');
    const count = await viewer.shown('[role=search] [role=status]');
    await viewer.shown('[data-command=more]');
    translate(viewer);
    viewer.element.nextMatch();
    viewer.element.zoom = 2;
    await until(() => count.innerText === '2 of 3' && viewer.findAll('output')[0].textContent === '200%');
  });
});

describe('in forced colours', () => {
  afterEach(() => drive('emulateMedia', { forcedColors: 'none' }));

  it('the reader’s current match has another colour than the others', async () => {
    await drive('emulateMedia', { forcedColors: 'active' });
    const viewer = await Viewer.showing('plain');
    viewer.element.mode = 'reader';
    await viewer.element.search('a');
    const marks = [
      await viewer.shown('.flow [part~=current-match]:not(:empty)'),
      await viewer.shown('.flow [part=match]:not(:empty)'),
    ];
    const screen = await Pixels.ofScreen();
    const [current, other] = marks
      .map((mark) => mark.getBoundingClientRect())
      .map(({ x, y }) => screen.at({ x: x + 2, y: y + 2 }));
    expect(Math.max(...current.map((value, channel) => Math.abs(value - other[channel])))).to.be.above(100);
  });
});
