import { expect } from 'chai';
import { ENGLISH } from '../../../src/loader/ui/language/tables/en.ts';
import { USER_PASSWORD } from '../../fixtures/target.js';
import { drive } from '../../harness/input.js';
import { expectColor, Pixels } from '../../harness/pixels.js';
import { host, until, Viewer } from '../../harness/viewer.js';

const title = (viewer) => viewer.find('#dialog-title').innerText;

describe('languages', () => {
  for (const language of ['es', 'pt', 'fr', 'de', 'id', 'hi', 'ar', 'ja', 'zh']) {
    it(`${language} is what the dialog first shows`, async () => {
      const { default: table } = await import(`/src/loader/ui/language/tables/${language}.ts`);
      const viewer = await Viewer.asking({ lang: `${language.toUpperCase()}-x` });
      expect(title(viewer)).to.equal(table.dialogTitle).and.not.equal(ENGLISH.dialogTitle);
    });
  }

  it('follows the nearest lang through a shadow root, as it changes', async () => {
    const outer = host('<div lang="fr"><div lang="de"></div></div>');
    const viewer = await Viewer.showing('plain', { parent: outer.firstChild.attachShadow({ mode: 'open' }) });
    const label = () => viewer.find('[data-page="1"]').ariaLabel;
    await until(() => label() === 'Seite 1 von 3');
    outer.firstChild.removeAttribute('lang');
    await until(() => label() === 'Page 1 sur 3');
    viewer.element.lang = 'tlh';
    await until(() => label() === 'Page 1 of 3');
  });

  it('lays Arabic out from the right', async () => {
    const viewer = await Viewer.showing('plain', { lang: 'ar', toolbar: true, sidebar: 'thumbnails' });
    const box = async (selector) => (await viewer.shown(selector)).getBoundingClientRect();
    expect((await box('[data-command=sidebar]')).x).to.be.above((await box('[data-command=more]')).x);
    expect((await box('[part=sidebar]')).right).to.equal(viewer.element.getBoundingClientRect().right);
  });

  it("takes the host's words as text, and ours where it has none", async () => {
    const t = (key, fallback) => ({ dialogTitle: `<b>${fallback}</b>`, attemptsLeft: '{count} to go' })[key];
    const viewer = await Viewer.asking({ lang: 'es', t, maxAttempts: 3 });
    await viewer.next('pdf-password-error', () => viewer.submit('no'));
    expect([
      title(viewer),
      viewer.find('#attempts-left').innerText,
      viewer.part('submit-button').innerText,
    ]).to.eql(['<b>Introduce la contraseña del PDF</b>', '2 to go', 'Aceptar']);
  });

  it('explains an error in that language, and keeps the exact cause for the host', async () => {
    const viewer = new Viewer({ lang: 'de', base64: 'undefined' });
    const { message } = await viewer.next('pdf-error');
    expect(viewer.part('error-message').innerText).to.match(
      /^Die Datei ist kein lesbares PDF\. Melden Sie sich/,
    );
    expect(viewer.find('.card').innerText).not.to.include(message);
  });
});

describe('theme', () => {
  afterEach(() => drive('emulateMedia', { colorScheme: 'light' }));

  for (const [theme, device, isDark] of [
    ['auto', 'dark', true],
    ['auto', 'light', false],
    ['light', 'dark', false],
    ['dark', 'light', true],
  ]) {
    it(`${theme} on a ${device} device`, async () => {
      const viewer = await Viewer.asking({ attributes: { theme }, toolbar: true });
      await drive('emulateMedia', { colorScheme: device });
      await Pixels.ofScreen();
      const screen = await Pixels.ofScreen();
      for (const part of ['toolbar', 'dialog']) {
        const { x, y } = viewer.part(part).getBoundingClientRect();
        expectColor(screen.at({ x: x + 60, y: y + 2 }), isDark ? [35, 39, 47] : [255, 255, 255], part);
      }
      await viewer.sharp(1, () => viewer.element.unlock(USER_PASSWORD));
      expectColor((await Pixels.ofScreen()).at(viewer.pointOn(1, { x: 0.9, y: 0.4 })), [255, 255, 255]);
    });
  }
});
