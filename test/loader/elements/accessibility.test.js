import 'axe-core/axe.js';
import { expect } from 'chai';
import { featured, tagged } from '../../fixtures/features.js';
import { everyKind } from '../../fixtures/forms.js';
import { ledger } from '../../fixtures/ledger.js';
import { pem, signedPdf } from '../../fixtures/signed.js';
import { bytesOf, heldDownload, mockUrl } from '../../harness/files.js';
import { handmade } from '../../harness/pdf/handmade.js';
import { click, drive } from '../../harness/input.js';
import { Pixels } from '../../harness/pixels.js';
import { host, until, Viewer } from '../../harness/viewer.js';

const then = (options, selector, act) => async (shared) => {
  const viewer = new Viewer({ ...shared, ...(await options()) });
  const shown = await viewer.shown(selector);
  await viewer.shown('[data-command=more]');
  await act?.(viewer, shown);
  return viewer;
};
const fixture = (name, rest) => async () => ({ source: await bytesOf(name), ...rest });
const features = (rest) => () => ({ source: featured(), ...rest });
const signed = (name) =>
  then(
    async () => ({ source: await signedPdf(name), trustedRoots: [await pem('root')] }),
    '[part=signature-line] button',
    (viewer, line) => (line.click(), viewer.shown('[part=signature-details]')),
  );

const STATES = {
  empty: then(() => ({}), '.frame'),
  downloading: then(async () => ({ src: (await heldDownload()).url }), 'progress'),
  asking: then(
    fixture('qpdf-r6', { maxAttempts: 3, password: 'wrong', dialogHint: 'Your PIN' }),
    '[aria-invalid=true]',
  ),
  'asking over the page': then(fixture('qpdf-r6', { dialogModal: true }), 'dialog'),
  locked: then(fixture('plain'), 'canvas', (viewer) => viewer.next('pdf-lock', () => viewer.element.lock())),
  failed: then(async () => ({ src: await mockUrl('status/404'), lang: 'ar' }), '[part=retry-button]'),
  damaged: then(() => ({ source: handmade(['/I Do']).slice(0, -200) }), '[data-page] [part=notice]'),
  'with links': then(features(), 'a'),
  tagged: then(() => ({ source: tagged(), layout: 'paged' }), '[role=table]'),
  searching: then(features({ searchBar: true }), '[role=search]', (viewer) => viewer.element.search('rent')),
  'with thumbnails': then(features({ sidebar: 'thumbnails' }), '[part=thumbnail] canvas'),
  'with the outline': then(features({ sidebar: 'outline', page: 3 }), '[aria-current]'),
  'with attachments': then(features({ sidebar: 'attachments' }), 'button.item'),
  'with the menu': then(features(), 'canvas', async (viewer) =>
    click(await viewer.shown('[data-command=more]')),
  ),
  'in the reader mode': then(
    () => ({ source: tagged(), mode: 'reader', pageTheme: 'sepia' }),
    '[part=reader] table',
  ),
  'in a stacked table': then(
    features({ mode: 'reader', pageTheme: 'dark', fontScale: 2 }),
    '[part=reader] table',
  ),
  'in screens': then(
    () => ({ source: ledger(), mode: 'reader', layout: 'paged', pageTheme: 'sepia' }),
    '.ledger',
  ),
  'in compact rows': then(() => ({ source: ledger(), mode: 'reader', pageTheme: 'sepia' }), '.ledger'),
  'in an enlarged picture': then(
    () => ({ source: ledger({ headings: [] }), mode: 'reader', pageTheme: 'dark' }),
    'figure canvas',
    (viewer) => viewer.findAll('figure button')[1].click(),
  ),
  'with marks': then(features({ sidebar: 'marks' }), '.run', (viewer) => {
    viewer.element.addBookmark();
    viewer.element.addHighlight({ page: 1, rects: [{ x: 0, y: 20, width: 200, height: 14 }] });
    getSelection().selectAllChildren(viewer.find('.run'));
    return Promise.all(['#marks', '.context-bar'].map((selector) => viewer.shown(selector)));
  }),
  'with a good signature': signed('bank'),
  'with a weak signature': signed('sha1'),
  'with an altered statement': signed('altered-and-signed'),
  'with a form': then(
    () => ({ source: everyKind(), fillForms: true, pageTheme: 'dark' }),
    '.form-field input',
    (_, input) => input.focus(),
  ),
  'with required fields empty': then(
    () => ({ source: everyKind(), fillForms: true }),
    '.form-field',
    async (viewer) => {
      await viewer.command('downloadFilled');
      await viewer.shown('.form-offer');
    },
  ),
  printing: then(
    fixture('pages-2000'),
    'canvas',
    (viewer) => (viewer.element.print(), viewer.shown('progress')),
  ),
};

describe('axe-core finds nothing', () => {
  for (const theme of ['light', 'dark']) {
    for (const [state, reach] of Object.entries(STATES)) {
      it(`${state}, ${theme}`, async () => {
        const parent = host('<main></main>');
        const { element } = await reach({
          parent,
          theme,
          toolbar: true,
          style: 'width: 320px; height: 600px',
        });
        await Pixels.ofScreen();
        for (const fade of element.shadowRoot.getAnimations())
          if (fade.animationName !== 'spin') fade.finish();
        // Held still, since contrast half way through a fade means nothing.
        element.shadowRoot.querySelector('.cues')?.classList.add('dragging');
        const { violations, passes } = await window.axe.run(element, {
          rules: { 'target-size': { enabled: true } },
        });
        expect(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        ).to.eql([]);
        expect(passes).not.to.eql([]);
      });
    }
  }
});

describe('preferences', () => {
  afterEach(() =>
    drive('emulateMedia', { forcedColors: 'none', reducedMotion: 'no-preference', colorScheme: 'light' }),
  );

  it('forced colours reach the controls, and leave the pages as they are', async () => {
    await drive('emulateMedia', { forcedColors: 'active', colorScheme: 'dark' });
    const viewer = await Viewer.showing('plain', { toolbar: true, searchBar: true });
    const button = await viewer.shown('[data-command=search]');
    expect(getComputedStyle(button).borderTopWidth).to.equal('2px');
    expect(getComputedStyle(await viewer.shown('.run')).color).to.equal('rgba(0, 0, 0, 0)');
    expect((await Pixels.ofScreen()).at(viewer.pointOn(1, { x: 0.9, y: 0.4 }))).to.eql([255, 255, 255]);
  });

  it('with reduced motion, nothing fades', async () => {
    await drive('emulateMedia', { reducedMotion: 'reduce' });
    const viewer = await Viewer.showing('plain');
    const cues = viewer.find('.cues');
    const transitions = [];
    cues.addEventListener('transitionrun', (event) => transitions.push(event));
    await until(() => getComputedStyle(cues).opacity === '0');
    expect(transitions).to.eql([]);
  });
});
