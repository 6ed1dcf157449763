import { expect } from 'chai';
import { FIRST_OBJECT, handmade, line, stream } from '../../../harness/pdf/handmade.js';
import { click } from '../../../harness/input.js';
import { savedBy } from '../../../harness/output.js';
import { until, Viewer } from '../../../harness/viewer.js';

const withObject = (object, catalog) => handmade([line('Please wait')], { objects: [object], catalog });
const form = (catalog, fields, xml = '<xdp/>') =>
  withObject(stream(xml), `${catalog}/AcroForm<</Fields[${fields}]/XFA[(config)${FIRST_OBJECT} 0 R]>>`);
const attaching = (catalog) =>
  withObject(
    stream('March'),
    `${catalog}/Names<</EmbeddedFiles<</Names[(a)<</F(march.pdf)/EF<</F ${FIRST_OBJECT} 0 R>>>>]>>>>`,
  );
const REQUIRED = '<dynamicRender\n>required</dynamicRender\n>';
const DYNAMIC = form('/NeedsRendering true', '');

async function opened(source, options) {
  const viewer = new Viewer({ source, ...options });
  await viewer.sharp(1);
  return viewer;
}

describe('a page that stands in for the document', () => {
  for (const [name, source] of Object.entries({
    'says so': DYNAMIC,
    'has no fields': form('', '', REQUIRED),
  })) {
    it(`of a dynamic XFA form that ${name} leads to the download`, async () => {
      const viewer = await opened(source);
      expect((await viewer.shown('[part=notice]')).innerText).to.include('This page is not the document');
      const { bytes } = await savedBy(() => click(viewer.part('notice-button')));
      expect([viewer.element.standIn, bytes]).to.eql(['xfa-form', source]);
    });
  }

  it('of a portfolio leads to its attachments', async () => {
    const viewer = await opened(attaching('/Collection<<>>'));
    await click(await viewer.shown('[part=notice-button]'));
    const item = await viewer.shown('[part=sidebar] li button');
    expect([viewer.element.standIn, (await savedBy(() => click(item))).name]).to.eql([
      'portfolio',
      'march.pdf',
    ]);
  });

  it('offers no download that is forbidden, speaks the language, and goes on lock', async () => {
    const viewer = await opened(DYNAMIC, { attributes: { 'no-download': '', lang: 'de' } });
    expect((await viewer.shown('[part=notice]')).innerText).to.include('XFA-Formular');
    expect(viewer.part('notice-button')).to.equal(null);
    viewer.element.lock();
    await until(() => !viewer.part('notice'));
    expect(viewer.element.standIn).to.equal(null);
  });

  it('is not what a static XFA form has, or a file with attachments', async () => {
    for (const source of [form('', '<</T(a)/FT/Tx>>', REQUIRED), form('', ''), attaching('')])
      expect((await opened(source)).element.standIn).to.equal(null);
  });
});
