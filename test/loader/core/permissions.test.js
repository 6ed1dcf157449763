import { expect } from 'chai';
import { OWNER_PASSWORD, pageText, USER_PASSWORD } from '../../fixtures/target.js';
import { failureOf } from '../../harness/files.js';
import { centreOf, drive, press, useClipboard } from '../../harness/input.js';
import { paper, printDialog } from '../../harness/output.js';
import { until, Viewer } from '../../harness/viewer.js';

/** The password and the host's options, and then whether printing and copying are allowed. */
const CASES = {
  'the user of a restricted file': [{ password: USER_PASSWORD }, false, false],
  'its owner': [{ password: OWNER_PASSWORD }, true, true],
  'ignore-permissions': [{ password: USER_PASSWORD, attributes: { 'ignore-permissions': '' } }, true, true],
  'the owner under no-print': [{ password: OWNER_PASSWORD, attributes: { 'no-print': '' } }, false, true],
  'no-copy beside ignore-permissions': [
    { password: USER_PASSWORD, attributes: { 'no-copy': '', 'ignore-permissions': '' } },
    true,
    false,
  ],
};

describe('permissions', () => {
  useClipboard();

  for (const [who, [options, canPrint, canCopy]] of Object.entries(CASES)) {
    it(`${who}: print is ${canPrint}`, async () => {
      const { element } = await Viewer.showing('restricted', options);
      const outcome = await element.print().catch(({ code }) => code);
      expect([element.permissions.print, outcome, printDialog.opened]).to.eql(
        canPrint ? [true, true, 1] : [false, 'not-permitted', 0],
      );
    });

    it(`${who}: copy is ${canCopy}, and a screen reader gets the text`, async () => {
      const viewer = await Viewer.showing('restricted', options);
      await until(() => viewer.find('.text span'));
      await drive('clipboard', 'as it was');
      const { x, y } = centreOf(viewer.find('.text span'));
      await drive('mouse', 'click', x, y);
      await press('Control+a');
      await press('Control+c');
      expect((await drive('clipboard')).includes(pageText(1))).to.equal(canCopy);
      expect(await drive('accessibilityTree')).to.include(`StaticText: ${pageText(1)}`);
    });
  }

  it("keep a restricted document off the paper of the browser's own Print command", async () => {
    await Viewer.showing('no-user-password');
    expect(await (await paper()).getText(1)).to.equal('This document may not be printed.');
  });

  it('no-download stops download(), and leaves getOriginal() to the host', async () => {
    const { element } = await Viewer.showing('plain', { attributes: { 'no-download': '' } });
    expect([element.permissions.download, (await failureOf(element.download())).code]).to.eql([
      false,
      'not-permitted',
    ]);
    expect((await element.getOriginal()).size).to.be.above(0);
  });
});
