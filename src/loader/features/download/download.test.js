import { expect } from 'chai';
import { base64Of, bytesOf, fixtureUrl } from '../../../../test/harness/files.js';
import { savedBy } from '../../../../test/harness/output.js';
import { Viewer } from '../../../../test/harness/viewer.js';

describe('download()', () => {
  it('saves the original, byte for byte, even while it is locked', async () => {
    const { element } = new Viewer({ base64: await base64Of('qpdf-r6') });
    expect(await savedBy(() => element.download())).to.eql({
      name: 'document.pdf',
      bytes: await bytesOf('qpdf-r6'),
    });
  });

  const NAMES = {
    'plain.pdf': async () => ({ src: `${fixtureUrl('plain.pdf')}?token=1` }),
    'Mai.PDF': async () => ({ source: new File([await bytesOf('plain')], 'Mai.PDF') }),
    '_etc_fdp.exe.pdf': async () => ({ source: await bytesOf('plain'), filename: '../etc/\u202efdp.exe' }),
  };
  for (const [name, options] of Object.entries(NAMES)) {
    it(`names a file ${name}`, async () => {
      const { element } = new Viewer(await options());
      expect((await savedBy(() => element.download())).name).to.equal(name);
    });
  }
});
