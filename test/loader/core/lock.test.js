import { expect } from 'chai';
import { bandColor, OWNER_PASSWORD, USER_PASSWORD } from '../../fixtures/target.js';
import { bytesOf, failureOf } from '../../harness/files.js';
import { click, type } from '../../harness/input.js';
import { expectColor, expectNear, Pixels } from '../../harness/pixels.js';
import { host, until, Viewer } from '../../harness/viewer.js';
import { hideTab } from '../../harness/visibility.js';
import { liveWorkers } from '../../harness/workers.js';

const unlocked = (options) => Viewer.showing('qpdf-r6', { password: USER_PASSWORD, ...options });

describe('locking', () => {
  const WAYS = {
    request: [{}, (element) => element.lock()],
    hidden: [{ lockOnHide: true }, hideTab],
    idle: [{}, (element) => (element.lockAfter = 0.01)],
  };
  for (const [reason, [options, lock]] of Object.entries(WAYS)) {
    it(`leaves no worker, pixel, word or font (${reason})`, async () => {
      const viewer = await unlocked(options);
      await until(() => viewer.find('.text span'));
      const { canvases, element } = viewer;
      const band = viewer.bandOf(1);
      expect(document.fonts.size).to.be.above(0);
      expect(await viewer.next('pdf-lock', () => lock(element))).to.eql({ reason });
      expect([element.status, element.pageCount, liveWorkers.size, document.fonts.size]).to.eql([
        'locked',
        0,
        0,
        0,
      ]);
      expect(canvases.map(({ width }) => width)).to.eql(canvases.map(() => 0));
      expect(element.shadowRoot.textContent).not.to.include('Target');
      expectColor((await Pixels.ofScreen()).at(band), [236, 238, 241]);
    });
  }

  it('takes the pages away before lock() returns, since a hidden tab may get no later turn', async () => {
    const viewer = await unlocked();
    viewer.element.lock();
    expect([viewer.canvases.length, liveWorkers.size]).to.eql([0, 0]);
  });

  for (const [reason, [options, lock]] of Object.entries(WAYS)) {
    it(`clears a password that was typed and not submitted (${reason})`, async () => {
      const viewer = await Viewer.asking(options);
      await type(USER_PASSWORD);
      lock(viewer.element);
      await until(() => viewer.part('password-input').value === '');
    });
  }

  it('wins over a password that was given before the element was added', async () => {
    const element = Object.assign(document.createElement('secure-pdf'), { source: await bytesOf('qpdf-r6') });
    const check = element.unlock(USER_PASSWORD);
    host('<div></div>').append(element);
    element.lock();
    expect([await check, element.status]).to.eql([false, 'locked']);
  });

  it('leaves a hidden tab open without lock-on-hide', async () => {
    const { element } = await unlocked();
    hideTab();
    expect(element.status).to.equal('ready');
  });

  it('rejects content methods with locked, those under way too', async () => {
    const { element } = await unlocked();
    const callAll = () =>
      ['renderPage', 'getText', 'getMetadata', 'getOutline', 'getUnlockedCopy', 'print'].map((name) =>
        failureOf(element[name](3)),
      );
    const underWay = callAll();
    element.lock();
    for (const { code } of await Promise.all([...underWay, ...callAll()])) expect(code).to.equal('locked');
  });

  it('returns to the same place and zoom', async () => {
    const viewer = await unlocked({ zoom: 2.5, page: 2 });
    viewer.part('viewport').scrollBy(137, 411);
    await viewer.sharp(2);
    const before = viewer.pageBox(2);
    await viewer.next('pdf-lock', () => viewer.element.lock());
    await viewer.next('pdf-password', () => click(viewer.part('unlock-button')));
    await viewer.sharp(2, () => viewer.submit(USER_PASSWORD));
    expectNear(viewer.pageBox(2), before, 1);
    expect([viewer.element.page, viewer.element.zoom]).to.eql([2, 2.5]);
  });

  it('forgets the owner password', async () => {
    const { element } = await Viewer.showing('restricted', { password: OWNER_PASSWORD });
    element.lock();
    expect([element.encryption.unlockedAs, await element.unlock('')]).to.eql([null, false]);
    await element.unlock(USER_PASSWORD);
    expect(element.permissions.print).to.equal(false);
  });

  it('wins over a password that is being checked', async () => {
    const { element } = await Viewer.asking();
    const check = element.unlock(USER_PASSWORD);
    element.lock();
    expect([await check, element.status, liveWorkers.size]).to.eql([false, 'locked', 0]);
  });

  it('is safe at any time, and says so once', async () => {
    const viewer = new Viewer();
    viewer.element.lock();
    const source = await bytesOf('plain');
    await viewer.sharp(1, () => (viewer.element.source = source));
    await viewer.next('pdf-lock', () => [1, 2, 3].forEach(() => viewer.element.lock()));
    await viewer.element.updateComplete;
    expect(viewer.heard('pdf-lock')).to.have.length(1);
  });

  for (const fixture of ['plain', 'no-user-password']) {
    it(`covers ${fixture} until the user asks to see it`, async () => {
      const viewer = await Viewer.showing(fixture, { page: 3 });
      await viewer.next('pdf-lock', () => viewer.element.lock());
      expect((await failureOf(viewer.element.getOriginal())).code).to.equal('locked');
      expect([viewer.part('unlock-button').innerText, liveWorkers.size]).to.eql(['Show document', 0]);
      await viewer.sharp(3, () => click(viewer.part('unlock-button')));
      expectColor((await Pixels.ofScreen()).at(viewer.bandOf(3)), bandColor(3));
      expect(viewer.heard('pdf-password')).to.eql([]);
    });
  }
});

describe('max-attempts', () => {
  it('counts down, and ends in too-many-attempts with no way round', async () => {
    const viewer = await Viewer.asking({ attributes: { 'max-attempts': 2 } });
    const { element } = viewer;
    await viewer.next('pdf-password-error', () => viewer.submit('one'));
    expect(viewer.find('#attempts-left').innerText).to.equal('Attempts left: 1');
    element.lock();
    expect((await viewer.next('pdf-error', () => viewer.submit('two'))).code).to.equal('too-many-attempts');
    element.retry();
    expect([await element.unlock(USER_PASSWORD), element.status]).to.eql([false, 'error']);
    expect([viewer.part('retry-button'), viewer.part('dialog'), liveWorkers.size]).to.eql([null, null, 0]);
  });

  it('holds against passwords that are sent all at once', async () => {
    const { element } = await Viewer.asking({ maxAttempts: 2 });
    const results = await Promise.all(
      ['a', 'b', 'c', USER_PASSWORD].map((password) => element.unlock(password)),
    );
    expect([results, element.error.code]).to.eql([[false, false, false, false], 'too-many-attempts']);
  });

  it('starts again after the right password', async () => {
    const { element } = await Viewer.asking({ maxAttempts: 2 });
    for (let round = 0; round < 2; round++) {
      expect([await element.unlock('wrong'), await element.unlock(USER_PASSWORD)]).to.eql([false, true]);
      element.lock();
    }
  });
});
