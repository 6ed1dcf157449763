import { expect } from 'chai';
import { OWNER_PASSWORD, USER_PASSWORD } from '../../../fixtures/target.js';
import { bytesOf, edited, failureOf, latin1 } from '../../../harness/files.js';
import { press } from '../../../harness/input.js';
import { until, Viewer } from '../../../harness/viewer.js';

const missing = () => edited('qpdf-r6', '/Perms', '/Other');
async function spoiled() {
  const [entry] = /\/Perms <\w{8}/.exec(latin1(await bytesOf('qpdf-r6')));
  return edited('qpdf-r6', entry, '/Perms <00000000');
}

async function opened(source, options) {
  const viewer = new Viewer({ source: await source, password: USER_PASSWORD, ...options });
  await viewer.sharp(1);
  return viewer;
}
const goes = (viewer) => until(() => !viewer.part('notice'));
const comes = (viewer) => viewer.shown('[part=notice]');

describe('a file whose permissions are damaged', () => {
  for (const [name, make] of Object.entries({ missing, spoiled })) {
    it(`stays restricted, and says why to the user and to a program, if /Perms is ${name}`, async () => {
      const viewer = await opened(make());
      const { element } = viewer;
      expect((await comes(viewer)).innerText).to.include('permission settings are damaged');
      expect(element.permissions).to.include({ print: false, copy: false, fillForms: false });
      expect(element.encryption.hasDamagedPermissions).to.equal(true);
      for (const copy of [() => element.getUnlockedCopy(), () => element.getHighlightedCopy()])
        expect((await failureOf(copy())).message).to.include('permission settings are damaged');
    });
  }

  it('has no notice while nothing is withheld for that reason', async () => {
    const viewer = await opened(missing());
    const { element } = viewer;
    for (const names of [['ignorePermissions'], ['noPrint', 'noCopy']]) {
      await comes(viewer);
      for (const name of names) element[name] = true;
      await goes(viewer);
      for (const name of names) element[name] = false;
    }
    await comes(viewer);
    await element.unlock(OWNER_PASSWORD);
    await goes(viewer);
    expect(element.permissions.print).to.equal(true);
  });

  it('loses its notice on a lock, and for good once it is dismissed', async () => {
    const viewer = await opened(missing(), { attributes: { lang: 'de' } });
    const { element } = viewer;
    expect((await comes(viewer)).innerText).to.include('Berechtigungen');
    element.lock();
    await goes(viewer);
    await element.unlock(USER_PASSWORD);
    (await comes(viewer)).querySelector('button').focus();
    await press('Enter');
    await goes(viewer);
    expect(document.activeElement).to.equal(element);

    element.lock();
    await viewer.sharp(1, () => element.unlock(USER_PASSWORD));
    expect(viewer.part('notice')).to.equal(null);
    Object.assign(element, { source: await spoiled(), password: USER_PASSWORD });
    await comes(viewer);
  });

  it('is not one that its author has restricted', async () => {
    const { element } = await opened(bytesOf('restricted'));
    expect(element.encryption).not.to.have.property('hasDamagedPermissions');
    expect((await failureOf(element.getUnlockedCopy())).message).to.include('author');
  });
});
