import { expect } from 'chai';
import { createRegistry, pdfRenderer } from '../../../dist/standalone/helper.js';
import { SPELLINGS } from '../../fixtures/encrypted.js';
import { pageText, USER_PASSWORD } from '../../fixtures/target.js';
import { bytesOf } from '../../harness/files.js';
import { click } from '../../harness/input.js';
import { until, Viewer } from '../../harness/viewer.js';
import { hideTab } from '../../harness/visibility.js';
import { liveWorkers } from '../../harness/workers.js';

const OTHER = { file: 'password-added-spaces', password: SPELLINGS['added-spaces'].typed };
const SMALL = 'width: 400px; height: 360px';

/** Each test has a group of its own. */
let name;
beforeEach(() => (name = crypto.randomUUID()));

const member = async (file, options) =>
  new Viewer({ source: await bytesOf(file), passwordGroup: name, style: SMALL, ...options });

async function opened(options) {
  const viewer = await member('qpdf-r6', options);
  await viewer.next('pdf-password');
  await viewer.next('pdf-load', () => viewer.submit(USER_PASSWORD));
  return viewer;
}

/** Whether a document opens or asks. */
async function outcome(viewer) {
  await until(() => viewer.element.status === 'ready' || viewer.part('dialog'));
  return viewer.element.status;
}

const show = async (viewer, file) => {
  viewer.element.source = await bytesOf(file);
  await viewer.element.updateComplete;
  return outcome(viewer);
};

describe('password-group', () => {
  it('opens the next document on the same element, and on another, with no dialog', async () => {
    const first = await opened();
    expect(await show(first, 'qpdf-r3')).to.equal('ready');
    const second = await member('mutool-r4');
    expect(await second.element.getText(1)).to.equal(pageText(1));
    expect([first.heard('pdf-password').length, second.heard('pdf-password').length]).to.eql([1, 0]);
  });

  it('is opt-in, and keeps names apart', async () => {
    const alone = await opened({ passwordGroup: null });
    expect(await show(alone, 'qpdf-r3')).to.equal('locked');
    alone.element.remove();
    await opened();
    for (const passwordGroup of [null, 'another'])
      expect(await outcome(await member('qpdf-r3', { passwordGroup }))).to.equal('locked');
  });

  it('tries silently, counts no attempt, and then keeps both passwords', async () => {
    const viewer = await opened({ maxAttempts: 1 });
    expect(await show(viewer, OTHER.file)).to.equal('locked');
    expect([viewer.heard('pdf-password-error'), viewer.part('dialog').innerText]).to.satisfy(
      ([errors, text]) => errors.length === 0 && !/Incorrect|Attempts/.test(text),
    );
    expect(await viewer.element.unlock(OTHER.password)).to.equal(true);
    for (const file of ['qpdf-r3', OTHER.file]) expect(await show(viewer, file)).to.equal('ready');
  });

  it('opens the others that are asking, but not one whose dialog was closed, until its button is pressed', async () => {
    const closed = await member('qpdf-r2');
    await closed.next('pdf-password');
    await closed.next('pdf-dismiss', () => click(closed.part('close-button')));
    const [asking, typed] = [await member('qpdf-r3'), await member('qpdf-r6')];
    await Promise.all([asking, typed].map(outcome));
    await asking.next('pdf-load', () => typed.element.unlock(USER_PASSWORD));
    expect(closed.element.status).to.equal('locked');
    await closed.next('pdf-load', () => click(closed.part('unlock-button')));
    expect(closed.heard('pdf-password')).to.have.length(1);
  });

  const FORGETS = {
    'a member with no document locks': () => new Viewer({ passwordGroup: name }).element.lock(),
    'a member with no document is idle for its lock-after': (viewer) =>
      viewer.next(
        'pdf-lock',
        () => new Viewer({ passwordGroup: name, lockAfter: 0.05, style: 'display: none' }),
      ),
    'the last member leaves the page': async ({ element }) => {
      element.remove();
      await element.updateComplete;
    },
    'the last member takes another name': ({ element }) => (element.passwordGroup = 'another'),
    'the page is hidden for good': () => dispatchEvent(new PageTransitionEvent('pagehide')),
  };
  for (const [when, forget] of Object.entries(FORGETS)) {
    it(`forgets when ${when}`, async () => {
      await forget(await opened());
      expect(await outcome(await member('qpdf-r3'))).to.equal('locked');
    });
  }

  const LOCKS = {
    request: (element) => element.lock(),
    hidden: (element) => {
      element.lockOnHide = true;
      hideTab();
    },
    idle: (element) => (element.lockAfter = 0.01),
  };
  for (const [reason, lock] of Object.entries(LOCKS)) {
    it(`locks every member, and no other element, and each says so once (${reason})`, async () => {
      const members = [await opened(), await member('qpdf-r3'), await member('plain')];
      const outsider = await member('plain', { passwordGroup: 'another' });
      await Promise.all([...members, outsider].map(({ element }) => element.getText(1)));
      // What a host did to lock them all by itself.
      for (const { element } of members)
        element.addEventListener('pdf-lock', () => members[0].element.lock());
      await members[2].next('pdf-lock', () => lock(members[1].element));
      await outsider.element.getMetadata();
      expect(members.map((each) => [each.element.status, each.heard('pdf-lock')])).to.eql(
        Array(3).fill(['locked', [{ reason }]]),
      );
      expect([outsider.element.status, liveWorkers.size]).to.eql(['ready', 1]);
    });
  }

  it('asks again for the document that was locked', async () => {
    const viewer = await opened();
    await viewer.next('pdf-lock', () => viewer.element.lock());
    await viewer.next('pdf-password', () => click(viewer.part('unlock-button')));
  });

  it('keeps the password when a framework replaces the element in one step', async () => {
    const [{ element }, source] = [await opened(), await bytesOf('qpdf-r3')];
    element.remove();
    expect(await outcome(new Viewer({ source, passwordGroup: name }))).to.equal('ready');
  });

  it('neither uses nor keeps a password that was still being checked when a member locked', async () => {
    const viewer = await member('qpdf-r6');
    await viewer.next('pdf-password');
    const unlocking = viewer.element.unlock(USER_PASSWORD);
    new Viewer({ passwordGroup: name }).element.lock();
    expect(await unlocking).to.equal(false);
    expect(await show(viewer, 'qpdf-r3')).to.equal('locked');
  });

  it('does not open a document whose try was under way when a member locked', async () => {
    const first = await opened();
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      postMessage.apply(this, message);
      if (!Object.values(message[0]).some((part) => (part?.password ?? part) === USER_PASSWORD)) return;
      Object.assign(Worker.prototype, { postMessage });
      queueMicrotask(() => first.element.lock());
    };
    const second = await member('qpdf-r3');
    await second.next('pdf-lock');
    await second.next('pdf-password', () => click(second.part('unlock-button')));
    expect([second.heard('pdf-load'), first.element.status]).to.eql([[], 'locked']);
  });

  it("opens a document for which the host's own password was wrong", async () => {
    await opened();
    const { element } = await member('qpdf-r3', { password: 'wrong' });
    expect(await element.getText(1)).to.equal(pageText(1));
  });

  it("gives the password to no host's renderer, and to no other worker script", async () => {
    await opened();
    const given = [];
    const open = async (_, { requestPassword }) => given.push(await requestPassword());
    const registry = createRegistry([{ ...pdfRenderer, open }]);
    expect([await outcome(await member('qpdf-r3', { registry })), given]).to.eql(['locked', []]);
    const assetsUrl = '/dist//standalone';
    const elsewhere = await member('qpdf-r3', { assetsUrl });
    expect([await outcome(elsewhere), await elsewhere.element.unlock(USER_PASSWORD)]).to.eql([
      'locked',
      true,
    ]);
  });
});
